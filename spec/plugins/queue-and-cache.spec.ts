import { describe, expect, it, jest } from '@jest/globals';
import { circuitBreaker, ConsecutiveBreaker, handleAll } from 'cockatiel';
import { CookieJar } from 'tough-cookie';
import { bearer, cookies, createApi as createPlainApi, httpCache, rateLimit, send } from '../../lib/index.js';
import { defineSecurity } from '../../lib/openapi.js';
import { reply, serve, until, wait } from '../support/server.js';
import { gate } from '../support/sign-in.js';
import { TRANSPORTS } from '../support/transports.js';

const FRESH = { 'cache-control': 'max-age=600' };

/** `hold` takes the one slot until the function that it gives is called. */
async function busy(headers: object = FRESH) {
  const release = gate();
  const server = await serve(async (res, { url }) => {
    if (url.startsWith('/hold')) await release.opened;
    reply(res, [], 200, headers);
  });
  async function hold(api) {
    const holding = send(api.hold.post({}));
    await until(() => server.seen.at(-1)?.url.startsWith('/hold'));
    return () => (release.open(), holding);
  }
  return { ...server, hold };
}

describe.each(TRANSPORTS)('a queue and a cache on %s', (_name, createApi) => {
  it("do not trip the manual's circuit breaker, and call it once for each send", async () => {
    const { url } = await serve();
    const breaker = circuitBreaker(handleAll, { halfOpenAfter: 10_000, breaker: new ConsecutiveBreaker(3) });
    const hook = jest.fn((request, next) => breaker.execute(() => next(request)));
    const api = createApi(url)._USE(rateLimit({ concurrency: 1 }), httpCache(), hook);
    expect(await Promise.all([1, 2, 3, 4, 5].map(id => api(id)))).toEqual(Array(5).fill({ ok: true }));
    expect(hook).toHaveBeenCalledTimes(5);
  });
});

describe.each([
  ['in memory', () => httpCache()],
  ['in a store', () => httpCache({ store: new Map() })],
])('a queue and a cache %s', (_where, cache) => {
  const limit = () => rateLimit({ concurrency: 1 });

  it.each([
    ['nothing', { 'cache-control': 'no-store' }],
    ['only what must be revalidated', { 'cache-control': 'no-cache', etag: '"a"' }],
    ['only what is stale', { 'cache-control': 'max-age=0', etag: '"a"' }],
  ])('run the hooks after the wait when the cache holds %s', async (_what, headers) => {
    const { url, hold } = await busy(headers);
    const sign = jest.fn((request, next) => next(request));
    const api = createPlainApi(url)._USE(limit(), cache());
    await api.a;
    const release = await hold(api);
    const queued = send(api.a._USE(sign));
    await wait(30);
    expect(sign).not.toHaveBeenCalled();
    await Promise.all([release(), queued]);
    expect(sign).toHaveBeenCalledTimes(1);
  });

  it('answer a hit with no slot, though a hook changes its URL', async () => {
    const { url, hold, seen } = await busy();
    const api = createPlainApi(url)._USE(limit(), cache(), (request, next) =>
      next({ ...request, url: `${request.url}?v=2` }),
    );
    await api.a;
    const release = await hold(api);
    await api.a;
    await release();
    expect(seen.map(request => request.url)).toEqual(['/a?v=2', '/hold?v=2']);
  });

  it("run the hooks once for a miss behind another's entry, and take our credentials after its wait", async () => {
    const { url, hold, seen } = await busy();
    let version = 'first';
    const schemes = { a: { kind: 'key', in: 'header', name: 'x-a' }, b: { kind: 'key', in: 'query', name: 'b' } };
    const security = defineSecurity({ schemes, requirements: [[['a', 'b']]] })({ a: () => version, b: () => version });
    const jar = new CookieJar();
    const calls = [];
    const hop = (request, next) => (calls.push(request.method), next(request));
    const api = createPlainApi(url)._USE(limit(), cache(), bearer({ token: () => version }), security, cookies(jar), {
      hop,
    });
    await api.a;
    const release = await hold(api);
    version = 'second';
    const queued = send(api.a);
    await until(() => calls.length === 3).then(() => wait(30));
    version = 'third';
    await jar.setCookie('c=third', url);
    await Promise.all([release(), queued]);
    expect(seen[2]).toMatchObject({
      url: '/a?b=third',
      headers: { authorization: 'Bearer third', 'x-a': 'third', cookie: 'c=third' },
    });
    await api.a;
    expect({ calls, requests: seen.length }).toEqual({ calls: ['GET', 'POST', 'GET', 'GET'], requests: 3 });
  });

  it('cannot wait for each other when there are two queues', async () => {
    const { url } = await busy();
    const api = createPlainApi(url)._USE(limit(), limit(), cache());
    const sends = Array.from({ length: 20 }, (_, index) =>
      wait(index).then(() => api(index % 3)._HEADERS({ user: index % 4 })),
    );
    expect(await Promise.all(sends)).toEqual(Array(20).fill([]));
  });
});
