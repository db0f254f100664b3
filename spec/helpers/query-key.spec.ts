import { inspect } from 'node:util';
import { expect, it } from '@jest/globals';
import { QueryClient } from '@tanstack/query-core';
import { createApi, queryKey, queryOptions } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { serve } from '../support/server.js';

const BASE = 'https://api.test/v1';
const api = createApi(`${BASE}/?key=SECRET`, { query: { other: 'SECRET' }, headers: { authorization: 'SECRET' } });

const ROOT = expect.stringMatching(/^https:\/\/api\.test\/v1 #\w{16}$/);

it.each([
  [api.users, [ROOT, 'users']],
  [api.users(7).posts.get(), [ROOT, 'users', '7', 'posts']],
  [
    api.users('a b').get({ page: 2, since: new Date(0), no: undefined }),
    [ROOT, 'users', 'a b', { method: 'GET', query: { page: 2, since: '1970-01-01T00:00:00.000Z' } }],
  ],
  [api.users.post({ id: 1n }), [ROOT, 'users', { method: 'POST', body: { id: '1n' } }]],
  [api.users.delete(), [ROOT, 'users', { method: 'DELETE' }]],
  [api._URL('/v1/users?page=2'), [ROOT, 'users', { method: 'GET', query: { page: '2' } }]],
  [api._URL('/users'), [expect.stringMatching(/^https:\/\/api\.test #/), 'users']],
])('queryKey number %# is plain data', (node, key) => expect(queryKey(node)).toStrictEqual(key));

it('different requests have different keys and different JSON, which shows no secret', () => {
  const { a } = api;
  const nodes = [
    a,
    a.get({ page: 1 }),
    a.get({ page: 2 }),
    a._URL('a?page=3'),
    a.post(),
    ...[null, 'SECRET', new Blob(['a']), new Blob(['b']), new Uint8Array([1]), new URLSearchParams('a=1')].map(body =>
      a.post(body),
    ),
  ];
  for (const name of [node => JSON.stringify(node), node => JSON.stringify(queryKey(node))]) {
    expect(new Set(nodes.map(name)).size).toBe(nodes.length);
  }
  expect(JSON.stringify(nodes) + inspect(nodes)).not.toContain('SECRET');
  expect([a.toJSON(), a.get({ page: 1 }).toJSON()]).toEqual([`GET ${BASE}/a`, nodes[1].toJSON()]);
  expect(queryKey(createApi(() => BASE))).not.toEqual(queryKey(createApi(() => BASE)));
});

it("queryFn sends, under TanStack's signal and the node's own", async () => {
  const node = createApi((await serve()).url);
  const live = new AbortController().signal;
  expect(await queryOptions(node).queryFn({ signal: live })).toEqual({ ok: true });
  expect(await failure(queryOptions(node({ signal: live })).queryFn({ signal: AbortSignal.abort('theirs') }))).toBe(
    'theirs',
  );
  expect(await failure(queryOptions(node({ signal: AbortSignal.abort('own') })).queryFn({ signal: live }))).toBe('own');
});

it("fetch: 'global' is looked up at each send", async () => {
  const [node, before] = [createApi(BASE, { fetch: 'global' }), fetch];
  globalThis.fetch = async () => Response.json('stubbed');
  expect(await node.finally(() => (globalThis.fetch = before))).toBe('stubbed');
});

it('a client with no query of its own has its bare base first', () =>
  expect(queryKey(createApi(BASE).users(7))).toEqual([BASE, 'users', '7']));

const plain = createApi(BASE);

it.each([
  ["two bases' query options", lang => createApi(BASE, { query: { lang } }).a, 'en', 'de'],
  ["two bases' URLs", lang => createApi(`${BASE}?lang=${lang}`).a, 'en', 'de'],
  ["a base's key and its removal", query => api.a._QUERY(query), {}, { other: undefined }],
  ["a base URL's key and its removal", query => api.a._QUERY(query), {}, { key: undefined }],
  ['two orders in a query', sort => plain.a.get({ sort }), { a: 1, b: -1 }, { b: -1, a: 1 }],
  ['two orders in a body', sort => plain.a.post({ by: [sort] }), { a: 1, b: -1 }, { b: -1, a: 1 }],
  ['two inherited queries', lang => plain._QUERY({ lang }).a, 'en', 'de'],
])('TanStack Query tells apart %s', (_kind, nodeFor, first, second) => {
  const client = new QueryClient();
  client.setQueryData(queryKey(nodeFor(first)), 1);
  expect([first, second].map(each => client.getQueryData(queryKey(nodeFor(each))))).toEqual([1, undefined]);
  client.clear();
});

it.each([
  ['the base', api],
  ['the root', plain._QUERY({ lang: 'en' })],
  ['a segment above', plain.v2({ query: { lang: 'en' } })],
])("a key invalidates its children's, with a query on %s", async (_place, root) => {
  const client = new QueryClient();
  const keys = [root.users, root.users(7), root.users.get({ page: 2, lang: 'de' }), root.posts].map(queryKey);
  for (const key of keys) client.setQueryData(key, 1);
  await client.invalidateQueries({ queryKey: queryKey(root.users) });
  expect(keys.map(key => client.getQueryState(key).isInvalidated)).toEqual([true, true, true, false]);
  client.clear();
});
