import { readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { hydrate, InfiniteQueryObserver, QueryObserver } from '@tanstack/query-core';
import { camelCase, createApi, infiniteQueryOptions, queryOptions } from 'awaitpoint';
import { INTEGER, json, object, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { bothWays, newClient, rowsOf, scroll } from '../support/paging.js';
import { reply, serve } from '../support/server.js';
import { STORED_WAYS, storedWay } from './stored-ways.js';

const { load } = generatorIn('spec/support/generated/next-page');
const ALL = [1, 2, 3, 4, 5];
const from = (start, rows = ALL) => rows.slice(start, start + 2);
const queryOf = url => Object.fromEntries(new URL(url, 'http://h').searchParams);

/** `answer` gets the query and the request, and gives a body and perhaps the next page's link. */
async function listing(answer) {
  const { url, seen } = await serve((res, request) => {
    const [body, link] = answer(queryOf(request.url), request);
    reply(res, body, 200, link ? { link: `<${link}>; rel=next` } : {});
  });
  /** What both ways agree on. */
  async function walk(node, settings) {
    const { looped, scrolled, stored } = await bothWays(seen, node, settings);
    expect(scrolled).toEqual(looped);
    return { ...looped, urls: looped.sent.map(({ url }) => decodeURIComponent(url)), stored: stored.join() };
  }
  return { url, seen, walk, api: createApi(url) };
}

describe("a document's default", () => {
  const counting = (name, start) => ({ name, in: 'query', schema: { ...INTEGER, default: start } });
  const pageable = { name: 'pageable', in: 'query', schema: { properties: { page: counting('', 0).schema } } };

  it.each([
    [counting('page', 0), { page: 'page' }, ({ page = 0 }) => page * 2],
    [counting('offset', 1), { offset: 'offset' }, ({ offset = 1 }) => offset - 1],
    [counting('page_index', 0), { page: 'pageIndex' }, ({ page_index = 0 }) => page_index * 2],
    [pageable, { page: 'page' }, ({ page = 0 }) => page * 2],
    [
      { ...pageable, schema: { properties: { page: { minimum: 0 }, size: {}, sort: {} } } },
      { page: 'page' },
      ({ page = 0 }) => page * 2,
    ],
    [
      { name: 'page', in: 'query', schema: { anyOf: [{ default: 0 }, TEXT] } },
      { page: 'page' },
      ({ page = 0 }) => page * 2,
    ],
  ])('in %j is where the count starts', async (parameter, settings, startOf) => {
    const { url, walk } = await listing(query => [from(startOf(query))]);
    const { createClient } = await load({ paths: { '/rows': { get: { parameters: [parameter] } } } });
    expect((await walk(createClient(url)._USE(camelCase()).rows, settings)).rows).toEqual(ALL);
  });

  it('in a body is where the count starts', async () => {
    const { url, walk } = await listing((_, { body }) => [from((JSON.parse(body).page ?? 0) * 2)]);
    const requestBody = json(object({ page: counting('', 0).schema }));
    const { createClient } = await load({ paths: { '/rows': { post: { requestBody } } } });
    expect((await walk(createClient(url).rows.post({}), { page: 'page', in: 'json' })).rows).toEqual(ALL);
  });

  it("is replaced inside Spring's pageable", async () => {
    const { url, walk } = await listing(({ page }) => [from(page * 2)]);
    const { createClient } = await load({ paths: { '/rows': { get: { parameters: [pageable] } } } });
    const { urls } = await walk(createClient(url).rows.get({ pageable: { page: 0, size: 2 } }), { page: 'page' });
    expect(urls).toEqual([0, 1, 2, 3].map(page => `/rows?page=${page}&size=2`));
  });
});

describe('a key', () => {
  it('is replaced, though the query has it in an object', async () => {
    const { api, walk } = await listing(query => [from((query['page[number]'] - 1) * 2)]);
    const { urls } = await walk(api.get({ page: { number: 2, size: 2 } }), { page: 'page[number]' });
    expect(urls).toEqual([2, 3, 4].map(page => `/?page[number]=${page}&page[size]=2`));
  });

  it('with dots is a path, unless the body has that very key', async () => {
    const { api, walk } = await listing(({ at = 0 }) => [
      { data: { rows: from(+at) }, meta: { 'odata.next': +at + 2, more: true }, 'meta.more': at < 4 },
    ]);
    const settings = { items: 'data.rows', more: 'meta.more', cursor: { from: 'meta.odata.next', to: 'at' } };
    expect((await walk(api, settings)).urls).toEqual(['/', '/?at=2', '/?at=4']);
  });

  it.each([
    [{ variables: { q: 'x' } }, '{"variables":{"q":"x","after":"a"}}'],
    [{ q: 'x' }, '{"q":"x","variables.after":"a"}'],
  ])('with dots in the body %j is sent as %s', async (first, second) => {
    const { api, walk } = await listing((_, { body }) => [{ rows: [body], next: !body.includes('after') && 'a' }]);
    const settings = { items: 'rows', in: 'json', cursor: { from: 'next', to: 'variables.after' } };
    expect((await walk(api.post(first), settings)).rows).toEqual([JSON.stringify(first), second]);
  });

  it.each([
    [{}, undefined],
    [{ total: 0, meta: {} }, undefined],
    [{ meta: { results: [] } }, /no key rows .* it has meta/],
    [[], /no key rows/],
    ['gone', /no key rows/],
  ])('for the items that %j lacks gives the error %s', async (body, error) => {
    const { api, walk } = await listing(() => [body]);
    expect(await walk(api, { items: 'rows', page: 'page' })).toMatchObject({
      rows: [],
      error: error && expect.stringMatching(error),
    });
  });
});

describe('the end', () => {
  it('is an empty page that gives the cursor or the link that asked for it', async () => {
    const { api, walk } = await listing(({ at = 0 }) => [
      { rows: from(+at), next: Math.min(+at + 2, 5) },
      `?at=${Math.min(+at + 2, 5)}`,
    ]);
    for (const way of [{ cursor: { from: 'next', to: 'at' } }, {}]) {
      expect(await walk(api, { items: 'rows', ...way })).toMatchObject({ rows: ALL, error: undefined });
    }
  });

  it.each([
    [{ cursor: { from: 'meta.nxt', to: 'at' } }, /LimitError: .* more, but has no cursor at meta.nxt/],
    [{}, /LimitError: .* more, but has no Link/],
    [{ cursor: { from: () => undefined, to: 'at' } }, /LimitError: .* more, but has no cursor/],
  ])('is an error under %j, where a page says that there is more', async (way, error) => {
    const { api, walk } = await listing(() => [{ rows: [1], more: true }]);
    expect(await walk(api, { items: 'rows', more: 'more', ...way })).toMatchObject({
      rows: [1],
      error: expect.stringMatching(error),
    });
  });

  it('is not an empty page that says that there is more', async () => {
    const { api, walk } = await listing(({ page = 1 }) => [{ rows: page % 2 ? [+page] : [], more: page < 3 }]);
    expect((await walk(api, { items: 'rows', more: 'more', page: 'page' })).rows).toEqual([1, 3]);
  });

  const LOOPS = [
    ['a link', {}],
    ['a cursor', { cursor: { from: 'next', to: 'at' } }],
    ['pages that wrap round', { page: 'page' }],
  ];
  const looping = () =>
    listing(({ page = 1, at = (page - 1) % 7 }) => [
      { rows: [+at], next: at < 6 ? +at + 1 : 3 },
      `?at=${at < 6 ? +at + 1 : 3}`,
    ]);

  it.each(LOOPS)('of %s that loops is a LimitError before any row comes twice', async (_name, way) => {
    const { api, walk } = await looping();
    expect(await walk(api, { items: 'rows', ...way })).toMatchObject({
      rows: [0, 1, 2, 3, 4, 5, 6],
      error: expect.stringMatching(/LimitError: .* repeats an earlier page/),
    });
  });

  it.each(LOOPS)("of %s that loops is found under TanStack's maxPages too", async (_name, way) => {
    const { api } = await looping();
    const { error } = await scroll({ ...infiniteQueryOptions(api, { items: 'rows', ...way }), maxPages: 1 });
    expect(error.name).toBe('LimitError');
  });
});

describe('a node that next gives', () => {
  const counting = () =>
    listing((query, { body }) => [{ rows: [Number(query.at ?? /at\W+(\d)/.exec(body)?.[1] ?? 0)] }]);
  const upTo2 = make => ({ items: 'rows', next: ({ body, node }) => body.rows[0] < 2 && make(body.rows[0] + 1, node) });

  it('is sent as its generated operation says', async () => {
    const { url, walk } = await counting();
    const content = { 'application/x-www-form-urlencoded': { schema: object({ at: INTEGER, tags: { items: TEXT } }) } };
    const post = { requestBody: { content }, responses: { 200: json({}) } };
    const shop = (await load({ paths: { '/more/{id}/': { post } } })).createClient(url);
    const { sent } = await walk(
      shop.first,
      upTo2(at => shop.more(7).post({ at, tags: ['a', 'b'] })),
    );
    expect(sent[2]).toMatchObject({
      url: '/more/7/',
      body: 'at=2&tags=a&tags=b',
      headers: { accept: 'application/json' },
    });
  });

  it.each([
    ['removes a header', (at, node) => node._QUERY({ at })._HEADERS({ 'x-first': null })],
    ['has a token in a header', (at, node) => node._QUERY({ at })._HEADERS({ 'x-continuation-token': at })],
    ['has a cookie for a cursor', (at, node) => node._QUERY({ at, pagingCookie: at, authorToken: at })],
    ['starts from the root', (at, node) => node.__root.other(at).get({ at, since: new Date(0) })],
    ['follows a link', (at, node) => node._URL(`/linked?at=${at}&key=s3cret`)._QUERY({ size: 2 })],
    ['has a body of its own', (at, node) => node.post(new URLSearchParams({ at }), { timeout: 9000 })],
    ['changes the body', (at, node) => node({ json: { at, password: 's3cret' } })],
  ])('is sent alike when it %s, and no secret is stored', async (_name, make) => {
    const { url, walk } = await counting();
    const api = createApi(url, { query: { key: 's3cret' }, headers: { authorization: 's3cret', 'x-id': () => 'a' } });
    const first = api.first._HEADERS({ 'x-first': 'a' }).post({ password: 's3cret' });
    expect(await walk(first, upTo2(make))).toMatchObject({
      rows: [0, 1, 2],
      stored: expect.not.stringContaining('s3cret'),
    });
  });

  it("is read without the first one's chain, or with the same one", async () => {
    const { api, walk } = await counting();
    const marked = body => ({ rows: [...body.rows, 'chained'] });
    const lastOf = async make => (await walk(api._CHAIN(marked), upTo2(make))).rows.at(-1);
    expect([await lastOf(at => api.get({ at })), await lastOf(at => api.get({ at })._CHAIN(marked))]).toEqual([
      2,
      'chained',
    ]);
  });

  it.each([
    [/a credential, authorization/, node => node._HEADERS({ authorization: 's3cret' })],
    [/a credential, x-csrf-token/, node => node._HEADERS({ 'x-csrf-token': 's3cret' })],
    [/a credential, client_secret/, node => node.post(new URLSearchParams({ client_secret: 's3cret' }))],
    [/a credential, apiKey/, node => node._QUERY({ apiKey: 's3cret' })],
    [/a function or bytes for x-id/, node => node._HEADERS({ 'x-id': () => 'a' })],
    [/a function or bytes for body/, node => node.post(new Blob(['a']))],
    [/another origin/, () => createApi('http://127.0.0.1:1')],
    [/a _CHAIN of its own/, node => node._CHAIN(body => body)],
    [/other plugins/, node => node._USE(camelCase())],
  ])('is a TypeError in an infinite query if it has %s', async (message, make) => {
    const { api } = await counting();
    const { error } = await scroll(
      infiniteQueryOptions(
        api,
        upTo2((_at, node) => make(node)),
      ),
    );
    expect([error.name, error.message]).toEqual(['TypeError', expect.stringMatching(message)]);
  });
});

describe('a key that the server repeats in its link', () => {
  const echoing = () =>
    listing(query => [
      from(+(query.at ?? 0)),
      (query.at ?? 0) < 4 && `?${new URLSearchParams({ ...query, at: +(query.at ?? 0) + 2 })}`,
    ]);
  const adding = (request, next) => next({ ...request, url: `${request.url}&appid=s3cret` });

  it.each([
    ['a send hook', url => createApi(url)._USE(adding)],
    [
      'a hook that changes the rest',
      url =>
        createApi(url)
          ._QUERY({ q: '', limit: 500 })
          ._USE((request, next) => adding({ ...request, url: request.url.replace('q=&limit=500', 'limit=9') }, next)),
    ],
    ['a hop hook', url => createApi(url)._USE({ hop: adding })],
    [
      'a request hook',
      url => createApi(url)._USE({ request: own => ({ ...own, query: { ...own.query, appid: 's3cret' } }) }),
    ],
    ['a base function', url => createApi(() => `${url}?appid=s3cret`)],
    ['a base function under camelCase', url => createApi(() => `${url}?appid=s3cret`)._USE(camelCase())],
    ['the node under camelCase', url => createApi(url)._USE(camelCase())._QUERY({ apiKey: 's3cret' })],
  ])('is sent once and is not in a parameter, when %s adds it', async (_name, apiAt) => {
    const { url, walk } = await echoing();
    const { rows, urls, stored } = await walk(apiAt(url).rows.get({ sortBy: 'created_at' }), {});
    expect({ rows, counts: urls.map(each => each.match(/s3cret|created_at/g).length) }).toEqual({
      rows: ALL,
      counts: [2, 2, 2],
    });
    expect(stored).not.toContain('s3cret');
  });

  it('is not a cursor that has the value of a key of the base', async () => {
    const { url, walk } = await listing(({ page_token = 0 }) => [
      from(+page_token),
      page_token < 4 && `?v=2&page_token=${+page_token + 2}`,
    ]);
    expect((await walk(createApi(`${url}?v=2`), {})).rows).toEqual(ALL);
  });

  it.each([
    ['newest', { rows: ALL, error: undefined }],
    ['2026-01-02', { rows: [1, 2], error: expect.stringMatching(/added order to one page and not to the next/) }],
  ])('is kept or missed, when a hook adds %s to the first page alone', async (order, outcome) => {
    const { url, walk } = await echoing();
    const once = (request, next) =>
      next(request.url.includes('?') ? request : { ...request, url: `${request.url}?order=${order}` });
    const walked = await walk(createApi(url)._USE(once).rows, {});
    expect([walked, walked.urls.at(-1).includes(order)]).toMatchObject([outcome, !outcome.error]);
  });

  it('stays where a redirect added it', async () => {
    const { url, seen } = await serve((res, request) => {
      const { snapshot, at } = queryOf(request.url);
      if (!snapshot) return reply(res, '', 302, { location: '/?snapshot=abcdefgh' });
      reply(res, [at ?? 'first'], 200, at ? {} : { link: '<?snapshot=abcdefgh&at=second>; rel=next' });
    });
    expect((await bothWays(seen, createApi(url), {})).scrolled.rows).toEqual(['first', 'second']);
  });
});

describe('in TanStack Query', () => {
  it.each([
    [{ page: 'page' }, ({ page = 1 }) => (page - 1) * 2],
    [{ offset: 'at' }, ({ at = 0 }) => +at],
  ])("a refetch by %j gives the rows, though a page's worth was added at the front", async (settings, startOf) => {
    const rows = [1, 2, 3, 4, 5, 6, 7, 8];
    const { api } = await listing(query => [from(startOf(query), rows)]);
    const observer = new InfiniteQueryObserver(newClient(), { ...infiniteQueryOptions(api, settings), maxPages: 2 });
    for (let count = 0; count < 3; count++) await observer.fetchNextPage();
    rows.unshift(-1, 0);
    expect([rowsOf(await observer.refetch()), rowsOf(await observer.fetchNextPage())]).toEqual([
      [1, 2, 3, 4],
      [3, 4, 5, 6],
    ]);
  });

  it('a reply with no body is null', async () => {
    const { url } = await serve(res => reply(res, undefined, 204));
    expect(await newClient().fetchQuery(queryOptions(createApi(url)))).toBeNull();
  });

  it('queries with no node share no data, and each keeps its key from one render to the next', () => {
    const client = newClient();
    const [first, again] = [1, 2].map(() => ({ ...queryOptions(undefined), initialData: [1] }));
    const dataOf = options => new QueryObserver(client, options).getCurrentResult().data;
    expect([dataOf(first), again.queryKey, dataOf(queryOptions(undefined))]).toEqual([[1], first.queryKey, undefined]);
  });

  it('two queries on one node are told apart by a longer key', async () => {
    const { api } = await listing(() => [{ a: [1], b: [2] }]);
    const [client, rows] = [newClient(), []];
    for (const name of ['a', 'b']) {
      const options = infiniteQueryOptions(api, { items: body => body[name] });
      const queryKey = [...options.queryKey, name];
      rows.push(rowsOf({ data: await client.fetchInfiniteQuery({ ...options, queryKey, staleTime: Infinity }) }));
    }
    expect(rows).toEqual([[1], [2]]);
  });
});

// version-1.json is what the first release with infinite queries dehydrated after two pages, in each of these ways.
describe('pages that were stored in version 1', () => {
  const stored = JSON.parse(readFileSync('spec/helpers/version-1.json', 'utf8'));

  it.each(Object.keys(STORED_WAYS))('by %s lead on', async name => {
    const { node, settings, requests } = storedWay(createApi, name);
    const client = newClient();
    hydrate(client, stored[name]);
    const result = await new InfiniteQueryObserver(client, infiniteQueryOptions(node, settings)).fetchNextPage();
    expect([rowsOf(result), result.hasNextPage, requests]).toEqual([ALL, false, [STORED_WAYS[name].last]]);
  });
});
