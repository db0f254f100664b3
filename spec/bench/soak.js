// Many sends to a failing server, on each transport in turn. Run with --expose-gc. Arguments: [sends] [seed] [transport].
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { CookieJar } from 'tough-cookie';
import { ApiError, bearer, cookies, createApi, dedupe, httpCache, progress, rateLimit } from '../../dist/index.js';
import { undiciTransport } from '../../dist/undici.js';
import { machine, printTable, start } from './measure.js';

const [SENDS = 100_000, SEED = 1] = process.argv.slice(2).map(Number);
const ONLY = process.argv[4];
const IN_FLIGHT = 64;
const MOST_GROWTH_MB = 10;

const heapMb = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed / 2 ** 20);

async function soak(name, fetch) {
  const server = await start('soak-server.js', String(SEED));
  const { signal } = new AbortController();
  const plain = createApi(server.greeting, { fetch, timeout: 250, retry: { delay: attempt => attempt } });
  const shared = [rateLimit({ concurrency: 16 }), dedupe(), progress({ download() {} })];
  let tokens = 0;
  const USERS = ['ann', 'bob'];
  const signedIn = USERS.map(user =>
    plain({ signal })._USE(bearer({ refresh: () => `${user}.${++tokens}`, token: `${user}.0` }), ...shared),
  );
  // Half of the signed-in sends also have a jar and a cache, and come back to one of a few URLs.
  const cache = httpCache({ maxBytes: 1_000_000 });
  const caching = signedIn.map(api => api._USE(cookies(new CookieJar()), cache));
  const outcomes = { ok: 0, HTTPError: 0, NetworkError: 0, TimeoutError: 0, ParseError: 0 };
  let nextId = 0;

  async function sendUntil(count) {
    while (nextId < count) {
      const id = nextId++;
      const isCached = id % 3 === 0 && id % 24 > 11;
      const item = isCached && id % 4 && id % 5 ? `kept-${id % 100}` : id;
      const node = (id % 3 ? plain : (isCached ? caching : signedIn)[id % 2]).items(item);
      try {
        assert.deepEqual(await (id % 4 ? node : node.post({ id })), {
          url: `/items/${item}`,
          ...(id % 3 ? {} : { user: USERS[id % 2] }),
        });
        outcomes.ok++;
      } catch (error) {
        if (!(error instanceof ApiError && error.name in outcomes && error.url === node.__url)) throw error;
        outcomes[error.name]++;
      }
    }
  }

  const heapAfter = async count => (
    await Promise.all(Array.from({ length: IN_FLIGHT }, () => sendUntil(count))),
    heapMb()
  );
  const early = await heapAfter(SENDS / 10);
  const growth = (await heapAfter(SENDS)) - early;
  const { requests, faults, repeatedPosts, cookies: withCookie, kept } = await server.ask('tally');
  server.child.disconnect();
  assert.ok(faults > requests / 20, 'the server made too few faults');
  assert.ok(withCookie > 0 && kept > 0, 'the jar or the cache was not used');
  assert.equal(repeatedPosts, 0, 'a POST arrived twice');
  assert.equal(getEventListeners(signal, 'abort').length, 0, 'a listener was left');
  assert.ok(growth < MOST_GROWTH_MB, `the heap grew by ${growth} MB`);
  return [
    name,
    ...[faults, ...Object.values(outcomes), repeatedPosts].map(count => count.toLocaleString('en')),
    growth.toFixed(1),
  ];
}

// An unhandled rejection ends the process by Node's default.
const rows = [];
for (const [name, transport] of Object.entries({ 'node-fetch': undefined, undici: undiciTransport(), fetch })) {
  if (!ONLY || name === ONLY) rows.push(await soak(name, transport));
}
console.log(`${SENDS} sends on each transport, seed ${SEED}. ${machine()}\n`);
printTable(
  [
    'Transport',
    'Faults',
    'Own reply',
    'HTTPError',
    'NetworkError',
    'TimeoutError',
    'ParseError',
    'Repeated POSTs',
    'Heap growth MB',
  ],
  rows,
);

// This timer fires only if something else is keeping the process alive.
setTimeout(
  () => assert.fail(`The process did not exit by itself: ${process.getActiveResourcesInfo()}`),
  10_000,
).unref();
