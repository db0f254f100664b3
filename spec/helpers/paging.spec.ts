import { describe, expect, it } from '@jest/globals';
import { dehydrate, hydrate, InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
import { createApi, infiniteQueryOptions, LimitError, pages, paginate, queryKey, queryOptions } from 'awaitpoint';
import { collect, failure, misuseOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';

const ALL = [1, 2, 3, 4, 5];

/** Two items a page, by whichever key the query or the body has. */
async function shop(options) {
  const { url, seen } = await serve((res, { url: path, body }) => {
    const { page, skip, after } = {
      ...Object.fromEntries(new URL(path, url).searchParams),
      ...JSON.parse(body || '{}'),
    };
    const start = Number(page ? (page - 1) * 2 : (skip ?? after ?? 0));
    const next = start + 2 < ALL.length ? start + 2 : null;
    reply(
      res,
      { data: ALL.slice(start, start + 2), next },
      200,
      next ? { link: `<?key=s3cret&skip=${next}>; rel=next` } : {},
    );
  });
  const sent = () => seen.map(({ method, url: path, body }) => `${method} ${path} ${body}`.trim());
  return { api: createApi(url, options), sent };
}

it.each([
  [{ page: 'page' }, ['', '?page=2', '?page=3', '?page=4']],
  [{ page: 'page', more: 'next' }, ['', '?page=2', '?page=3']],
  [{ offset: 'skip' }, ['', '?skip=2', '?skip=4', '?skip=5']],
  [{ cursor: { from: 'next', to: 'after' } }, ['', '?after=2', '?after=4']],
])('paging by %j', async (settings, queries) => {
  const { api, sent } = await shop();
  expect([await collect(paginate(api.a, { items: 'data', ...settings })), sent().slice(1)]).toEqual([
    ALL,
    queries.slice(1).map(query => `GET /a${query}`),
  ]);
});

it("counts on from the node's own value, in the body too", async () => {
  const { api, sent } = await shop();
  const all = await collect(
    pages(api.a.post({ q: 'x', page: 2 }), { items: 'data', page: 'page', in: 'json', more: 'next' }),
  );
  expect([all.map(({ items, body }) => [items, body.next]), sent()]).toEqual([
    [
      [[3, 4], 4],
      [[5], null],
    ],
    ['POST /a {"q":"x","page":2}', 'POST /a {"q":"x","page":3}'],
  ]);
});

it('resend follows a link with the first method and body', async () => {
  const { api, sent } = await shop();
  await collect(paginate(api.a.post({ q: 'x' }), { items: 'data', resend: true }));
  expect(sent().at(-1)).toBe('POST /a?key=s3cret&skip=4 {"q":"x"}');
});

it('an early break sends no more', async () => {
  const { api, sent } = await shop();
  for await (const item of paginate(api.a, { items: 'data', page: 'page' })) if (item === 2) break;
  expect(sent()).toHaveLength(1);
});

it('a server that ignores the key is a LimitError, before any item comes twice', async () => {
  const [{ api }, got] = [await shop(), []];
  expect([await failure(collect(paginate(api.a, { items: 'data', page: 'p' }), got)), got]).toEqual([
    expect.any(LimitError),
    [1, 2],
  ]);
});

it('bad settings, and a body without the key, are named', async () => {
  const { api } = await shop();
  expect([
    misuseOf(() => paginate(api.a, { page: 'a', offset: 'b' })),
    misuseOf(() => pages(api.a, { ofset: 'b' })),
    (await failure(collect(paginate(api.a, { items: 'results', page: 'page' })))).message,
  ]).toEqual([/page.*offset/, /ofset/, /results.*data, next/].map(each => expect.stringMatching(each)));
});

describe('in TanStack Query', () => {
  it.each([{ offset: 'skip', more: 'next' }, {}])(
    'pages by %j survive dehydration, with no credential',
    async settings => {
      const { api, sent } = await shop({ query: { key: 's3cret' } });
      const options = infiniteQueryOptions(api.a, { items: 'data', ...settings });
      const [onServer, inBrowser] = [new QueryClient(), new QueryClient()];
      await onServer.prefetchInfiniteQuery({ ...options, pages: 2 });
      const html = JSON.stringify(dehydrate(onServer));
      hydrate(inBrowser, JSON.parse(html));
      const { data, hasNextPage } = await new InfiniteQueryObserver(inBrowser, options).fetchNextPage();
      expect([data.pages.flatMap(page => page.items), hasNextPage, sent().at(-1), html]).toEqual([
        ALL,
        false,
        expect.stringContaining('key=s3cret'),
        expect.not.stringContaining('s3cret'),
      ]);
      await inBrowser.invalidateQueries({ queryKey: queryKey(api.a) });
      expect([
        inBrowser.getQueryState(options.queryKey).isInvalidated,
        inBrowser.getQueryData(queryKey(api.a)),
      ]).toEqual([true, undefined]);
      for (const client of [onServer, inBrowser]) client.clear();
    },
  );

  it('no node gives a disabled query', () => {
    expect([queryOptions(undefined).enabled, infiniteQueryOptions(undefined).enabled]).toEqual([false, false]);
  });
});
