// Three sends meet an expired token, and share one refresh.
import { bearer, createApi } from 'awaitpoint';
import { withServer } from './with-server.js';

function guard({ url, headers }, response) {
  if (url === '/login') response.end('fresh-token');
  else response.writeHead(headers.authorization === 'Bearer fresh-token' ? 200 : 401).end(url);
}

await withServer(guard, async url => {
  const base = createApi(url);
  const refresh = () => {
    console.log('refreshing');
    return base.login.post();
  };
  const api = base._USE(bearer({ token: 'expired-token', refresh }));
  console.log(await Promise.all([api.a, api.b, api.c]));
});
