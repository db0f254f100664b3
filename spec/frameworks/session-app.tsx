import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { bearer, createApi, createSession, queryOptions, type Endpoints } from 'awaitpoint';
import { useEffect, useSyncExternalStore } from 'react';

type Token = { token: string; expiresIn: number };
type Shop = Endpoints<{
  'POST /login': { json: { name: string }; result: Token };
  'POST /refresh': { result: Token };
  'POST /logout': { result: undefined };
  'GET /me': { result: string };
}>;

/** A server calls it for each visitor. */
export function appAt(url: string) {
  const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false, refetchOnWindowFocus: false } } });
  const open = createApi<Shop>(url, { credentials: 'include', retry: false });
  const session = createSession({ refresh: ({ signal }) => open.refresh.post(undefined, { signal }), tabs: 'shop' });
  const shop = open._USE(bearer(session));

  session.subscribe(() => queryClient.resetQueries());

  const signIn = async (name: string) => session.signIn(await open.login.post({ name }));

  async function signOut() {
    session.signOut();
    await open.logout.post();
  }

  function Account() {
    const state = useSyncExternalStore(session.subscribe, session.state, () => 'unknown');
    useEffect(() => void session.restore().catch(console.error), []);
    const { data, refetch } = useQuery(queryOptions(shop.me));
    return (
      <>
        <p>{`${state}: ${data ?? 'nothing'}`}</p>
        <button id="ada" onClick={() => signIn('Ada')} />
        <button id="bob" onClick={() => signIn('Bob')} />
        <button id="out" onClick={() => signOut().catch(console.warn)} />
        <button id="again" onClick={() => refetch()} />
      </>
    );
  }

  return (
    <QueryClientProvider client={queryClient}>
      <Account />
    </QueryClientProvider>
  );
}
