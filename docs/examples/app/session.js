// A single-page app's session: a refresh, a sign-out, and caches that the next user does not see.
import { QueryClient } from '@tanstack/query-core';
import { bearer, createApi, queryOptions } from 'awaitpoint';
import { withServer } from '../with-server.js';

function sessionAt(url, queryClient) {
  const open = createApi(url, { credentials: 'include', retry: false });
  let token;

  async function refresh() {
    const renewed = await open.refresh.post();
    token = renewed.token;
    return { token, expiresIn: renewed.expiresIn };
  }

  async function signOut() {
    await open.logout.post();
    token = undefined;
    queryClient.clear();
  }

  return { api: open._USE(bearer({ token: () => token, refresh })), signOut };
}

let isSignedIn = true;
function site({ url, headers }, response) {
  isSignedIn &&= url !== '/logout';
  const isAllowed = url === '/me' ? headers.authorization === 'Bearer fresh' : isSignedIn || url === '/logout';
  response.writeHead(isAllowed ? 200 : 401, { 'content-type': 'application/json' });
  response.end(JSON.stringify(url === '/me' ? 'Ada' : { token: 'fresh', expiresIn: 900 }));
}

await withServer(site, async url => {
  const queryClient = new QueryClient();
  const { api, signOut } = sessionAt(url, queryClient);
  const me = () => queryClient.fetchQuery({ ...queryOptions(api.me), staleTime: Infinity, gcTime: Infinity });
  console.log(await me());
  await signOut();
  console.log(await me().catch(error => error.status));
});
