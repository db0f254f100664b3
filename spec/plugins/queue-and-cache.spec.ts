import { describe, expect, it, jest } from '@jest/globals';
import { circuitBreaker, ConsecutiveBreaker, handleAll } from 'cockatiel';
import { CookieJar } from 'tough-cookie';
import { bearer, cookies, createApi as createPlainApi, httpCache, rateLimit, send } from '../../lib/index.js';
import { defineSecurity } from '../../lib/openapi.js';
import { failure } from '../support/outcomes.js';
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

  it.each([
    ['a query key, and a hook that adds to the query', 'query', false, { url: '/a?lang=en&k=third' }],
    ['a jar, and then a cookie key', 'cookie', true, { headers: { cookie: 'c=third; k=third' } }],
    ['a cookie key, and then a jar', 'cookie', false, { headers: { cookie: 'k=third; c=third' } }],
  ])('take %s afresh after a late wait', async (_what, place, isJarFirst, sent) => {
    const { url, hold, seen } = await busy();
    let version = 'first';
    const table = { schemes: { k: { kind: 'key', in: place, name: 'k' } }, requirements: [[['k']]] };
    const both = [
      defineSecurity(table)({ k: () => version }),
      cookies({ getCookieString: () => `c=${version}`, setCookie() {} }),
    ];
    const hop = jest.fn((request, next) => next({ ...request, url: request.url.replace('?', '?lang=en&') }));
    const api = createPlainApi(url)._USE(limit(), cache(), ...(isJarFirst ? both.reverse() : both), { hop });
    await api.a;
    const release = await hold(api);
    version = 'second';
    const queued = send(api.a);
    await until(() => hop.mock.calls.length === 3).then(() => wait(30));
    version = 'third';
    await Promise.all([release(), queued]);
    expect(seen[2]).toMatchObject(sent);
  });

  it("end a late wait when a hook's own signal aborts", async () => {
    const { url, hold } = await busy();
    const api = createPlainApi(url)._USE(limit(), cache());
    await api.a._HEADERS({ user: 'ada' });
    const release = await hold(api);
    const impatient = (request, next) => next({ ...request, signal: AbortSignal.timeout(20) });
    expect((await failure(api.a._USE(impatient))).name).toBe('TimeoutError');
    await release();
    expect(await api.b).toEqual([]);
  });

  it('run the hooks after the wait when only the target of a redirect is stored', async () => {
    const release = gate();
    const { url, seen } = await serve(async (res, request) => {
      if (request.url === '/hold') await release.opened;
      if (request.url === '/a') reply(res, undefined, 302, { location: '/b', 'cache-control': 'no-store' });
      else reply(res, [], 200, FRESH);
    });
    const sign = jest.fn((request, next) => next(request));
    const api = createPlainApi(url)._USE(limit(), cache());
    await api.a;
    const holding = send(api.hold.post({}));
    await until(() => seen.length === 3);
    const queued = send(api.a._USE(sign));
    await wait(30);
    expect(sign).not.toHaveBeenCalled();
    release.open();
    await Promise.all([holding, queued]);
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
