import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Agent } from 'node:http';
import { expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { createApi, httpCache } from '../../../lib/index.js';
import { portableSha256, sha256 } from '../../../lib/util/sha256.js';
import { never, SEED } from '../../support/outcomes.js';
import { CERTIFICATES, serveSecurely } from '../../support/secure.js';
import { reply, serve, until } from '../../support/server.js';

const FRESH = { 'cache-control': 'max-age=600' };
const counting = () => serve((res, { url }, count) => reply(res, [count], 200, { ...FRESH, link: `<${url}>` }));

it.each([sha256, portableSha256])('%p agrees with OpenSSL', digest => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ size: 'large', maxLength: 200 }), fc.string({ unit: 'binary' })),
      text => digest(text) === createHash('sha256').update(text).digest('hex'),
    ),
    { ...SEED, numRuns: 2000 },
  );
});

it('two caches share a store of strings that shows no credential or query, and a write through one reaches the other', async () => {
  const { url } = await counting();
  const store = new Map();
  const set = jest.spyOn(store, 'set');
  const [a, b] = [1, 2].map(() =>
    createApi(url, { query: { key: 'SECRET' }, headers: { authorization: 'SECRET' } })._USE(httpCache({ store })),
  );
  expect([await a, await b]).toEqual([[1], [1]]);
  for (const [key, value, ttl] of set.mock.calls) {
    expect([/SECRET/.test(key + value + atob(JSON.parse(value).sealed ?? '')), ttl > 590_000]).toEqual([false, true]);
  }
  await a.post({});
  expect([await b, await a]).toEqual([[3], [3]]);
});

it('reads a store that version 1 wrote', async () => {
  const { writtenAt, store } = JSON.parse(readFileSync('spec/plugins/cache/version-1.json', 'utf8'));
  const now = jest.spyOn(Date, 'now').mockReturnValue(writtenAt + 5000);
  const api = createApi('https://api.test', {
    cache: 'only-if-cached',
    headers: { authorization: 'Bearer a', 'accept-language': 'fr' },
  });
  const result = await api.users
    .get({ page: 2 })
    ._USE(httpCache({ store: new Map(Object.entries(store)) }))
    ._AS('result')
    .finally(() => now.mockRestore());
  expect([result.body, result.headers.get('etag'), result.headers.get('age')]).toEqual([[{ name: 'Zoë' }], '"a"', '5']);
});

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('down'))],
  ['hangs', never],
])('a store that %s gives a miss, and an invalidation that it missed still counts', async (_kind, fail) => {
  const { url } = await counting();
  const map = new Map();
  let isDown = false;
  const store = Object.fromEntries(
    ['get', 'set', 'delete'].map(name => [name, (...args) => (isDown ? fail() : map[name](...args))]),
  );
  const api = createApi(url)._USE(httpCache({ store }));
  await api;
  isDown = true;
  expect([await api, await api.post({})]).toEqual([[2], [3]]);
  isDown = false;
  expect([await api, await api]).toEqual([[4], [4]]);
});

it.each([
  ['nonsense', () => 'nonsense'],
  ['null', () => 'null'],
  ['an object', () => ({})],
  ['a later version', value => value.replace('"version":1', '"version":2')],
  ['a changed byte', value => value.replace(/(?<="sealed":".{400})./, letter => (letter === 'A' ? 'B' : 'A'))],
])('an entry that is %s gives a miss, and is replaced', async (_kind, corrupt) => {
  const { url } = await counting();
  const store = new Map();
  const api = createApi(url)._USE(httpCache({ store }));
  await api;
  for (const [key, value] of store) store.set(key, corrupt(value));
  expect([await api, await api]).toEqual([[2], [2]]);
});

it('drops the least recently used first', async () => {
  const { url, seen } = await serve(res => reply(res, 'x'.repeat(40_000), 200, FRESH));
  const api = createApi(url)._USE(httpCache({ maxBytes: 100_000 }));
  for (const path of 'abacab') await api(path);
  expect(seen.map(request => request.url).join('')).toBe('/a/b/c/b');
});

it('shares nothing between client certificates or agents, and gives each caller its own bytes', async () => {
  let count = 0;
  const { ca, client } = CERTIFICATES;
  const secure = createApi((await serveSecurely((_request, res) => reply(res, [++count], 200, FRESH))).url)._USE(
    httpCache(),
  );
  expect([
    await secure({ tls: { ca } }),
    await secure({ tls: { ca, ...client } }),
    await secure({ tls: { ca } }),
  ]).toEqual([[1], [2], [1]]);
  const api = createApi((await counting()).url)._USE(httpCache());
  for (let round = 0; round < 2; round++) for await (const chunk of await api._AS('stream')) chunk.fill(0);
  expect([await api, await api({ agent: new Agent() }), await api({ agent: new Agent() })]).toEqual([[1], [2], [3]]);
});

it('does not store a reply that was on its way during a write, a thousand writes later', async () => {
  let [release, gets] = [undefined, 0];
  const hop = async ({ method, url }) => {
    const count = method === 'GET' && url.endsWith('/slow') ? ++gets : 0;
    if (count === 1) await new Promise(resolve => (release = resolve));
    return Response.json(count, { headers: FRESH });
  };
  const api = createApi('http://h')._USE(httpCache(), { last: true, innermost: true, hop });
  await api.other.post({});
  const early = api.slow.then();
  await until(() => release);
  await api.slow.post({});
  await api.other;
  for (let id = 0; id < 1000; id++) await api(id).post({});
  release();
  expect([await early, await api.slow]).toEqual([1, 2]);
});
