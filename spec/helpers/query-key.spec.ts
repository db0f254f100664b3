import { inspect } from 'node:util';
import { expect, it } from '@jest/globals';
import { createApi, queryKey, queryOptions } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { serve } from '../support/server.js';

const BASE = 'https://api.test/v1';
const api = createApi(`${BASE}/?key=SECRET`, { query: { other: 'SECRET' }, headers: { authorization: 'SECRET' } });

it.each([
  [api.users, [BASE, 'users']],
  [api.users(7).posts.get(), [BASE, 'users', '7', 'posts']],
  [
    api.users('a b').get({ page: 2, since: new Date(0), no: undefined }),
    [BASE, 'users', 'a b', { method: 'GET', query: { page: 2, since: '1970-01-01T00:00:00.000Z' } }],
  ],
  [api.users.post({ id: 1n }), [BASE, 'users', { method: 'POST', body: { id: '1n' } }]],
  [api.users.delete(), [BASE, 'users', { method: 'DELETE' }]],
  [api._URL('/v1/users?page=2'), [BASE, 'users', { method: 'GET', query: { page: '2' } }]],
  [api._URL('/users'), ['https://api.test', 'users']],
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
