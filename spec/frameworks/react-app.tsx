import { QueryClient, QueryClientProvider, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { createApi, queryKey, queryOptions, send } from 'awaitpoint';
import { Suspense, use, useState } from 'react';
import { createRoot } from 'react-dom/client';
import useSWR from 'swr';

type User = { name: string };

// TanStack Query and SWR retry by themselves.
const api = createApi('/api', { retry: false });

function Users({ page }: { page: number }) {
  const { data } = useQuery(queryOptions(api.users.get<User>({ page })));
  return <p>{data?.name}</p>;
}

function Rename() {
  const client = useQueryClient();
  const { mutate } = useMutation({
    mutationFn: (user: User) => send(api.users(7).post(user)),
    onSuccess: () => client.invalidateQueries({ queryKey: queryKey(api.users) }),
  });
  return <button onClick={() => mutate({ name: 'Grace' })}>Rename</button>;
}

function OneUser() {
  return <p>{useQuery(queryOptions(api.users(7)._AS<User>())).data?.name}</p>;
}

function NodeAsKey({ page }: { page: number }) {
  const node = api.keyed.get<User>({ page });
  return <p>{useQuery({ queryKey: [node], queryFn: () => send(node) }).data?.name}</p>;
}

function Slow() {
  return <p>{useQuery(queryOptions(api.slow)).status}</p>;
}

function Team({ id }: { id: number }) {
  const team = api.teams(id)._AS<User>();
  const { data } = useSWR(queryKey(team), () => send(team));
  return <p>{data?.name}</p>;
}

const status = api.status._AS<User>();

function Status() {
  return <p>{useSWR(status, () => send(status)).data?.name}</p>;
}

const settings = send(api.settings._AS<User>());

function Settings() {
  return <p>{use(settings).name}</p>;
}

function App() {
  const [page, setPage] = useState(1);
  return (
    <Suspense>
      <Users page={page} />
      <NodeAsKey page={page} />
      <OneUser />
      {page === 1 && <Slow />}
      <Team id={1} />
      <Status />
      <Settings />
      <Rename />
      <button onClick={() => setPage(2)}>Next</button>
    </Suspense>
  );
}

createRoot(document.getElementById('app')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <App />
  </QueryClientProvider>,
);
