// A single-page app's session: it is restored after a reload, and a sign-out clears what was cached.
import { QueryClient } from '@tanstack/query-core';
import { bearer, createApi, createSession, queryOptions } from 'awaitpoint';
import { withServer } from '../with-server.js';

let hasCookie = true;
function site({ url, headers }, response) {
  hasCookie &&= url !== '/logout';
  const isAllowed = url === '/me' ? headers.authorization === 'Bearer fresh' : hasCookie || url === '/logout';
  response.writeHead(isAllowed ? 200 : 401, { 'content-type': 'application/json' });
  response.end(JSON.stringify(url === '/me' ? 'Ada' : { token: 'fresh', expiresIn: 900 }));
}

await withServer(site, async url => {
  const queryClient = new QueryClient();
  const open = createApi(url, { credentials: 'include', retry: false });
  const session = createSession({ refresh: ({ signal }) => open.refresh.post(undefined, { signal }), tabs: 'shop' });
  const shop = open._USE(bearer(session));
  session.subscribe(() => queryClient.resetQueries());

  const me = () => queryClient.fetchQuery({ ...queryOptions(shop.me), staleTime: Infinity, gcTime: Infinity });
  console.log(await session.restore(), await me());

  session.signOut();
  await open.logout.post();
  console.log(session.state(), await me().catch(error => error.status));
});
