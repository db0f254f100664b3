import { useInfiniteQuery, useQueries, useQuery, useQueryClient } from '@tanstack/react-query';
import { createApi, infiniteQueryOptions, queryKey, queryOptions, type Endpoints } from 'awaitpoint';
import { useState } from 'react';

type Post = { id: number; title: string };
type Blog = Endpoints<{
  'GET /posts': { query?: { after?: number }; result: { data: Post[]; next: number | null } };
  'GET /posts/{id}': { result: Post };
}>;

export const blogAt = (url: string) => createApi<Blog>(url, { retry: false });
type Api = ReturnType<typeof blogAt>;

export const feedOf = (api: Api) =>
  infiniteQueryOptions(api.posts, { items: 'data', cursor: { from: 'next', to: 'after' } });

export function Feed({ api }: { api: Api }) {
  const client = useQueryClient();
  const [id, setId] = useState<number>();
  // It would render for ever if the key changed each time.
  useQueries({ queries: [queryOptions(undefined)] });
  const { data, fetchNextPage } = useInfiniteQuery(feedOf(api));
  const chosen = useQuery(queryOptions(id ? api.posts(id) : undefined));
  const posts = data?.pages.flatMap(page => page.items) ?? [];

  return (
    <>
      {posts.map(post => (
        <p key={post.id} onClick={() => setId(post.id)}>
          {post.title}
        </p>
      ))}
      <h1>{chosen.data?.title}</h1>
      <button onClick={() => fetchNextPage()}>More</button>
      <button onClick={() => client.invalidateQueries({ queryKey: queryKey(api.posts) })}>Reload</button>
    </>
  );
}
