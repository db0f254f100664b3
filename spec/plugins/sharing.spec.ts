import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { CookieJar } from 'tough-cookie';
import { bearer, cookies, dedupe, httpCache, NetworkError, progress, rateLimit, send } from '../../lib/index.js';
import { failure, SEED } from '../support/outcomes.js';
import { reply, serve, until, wait } from '../support/server.js';
import { SOME_TRANSPORTS } from '../support/transports.js';

const numRuns = Number(process.env.RUNS ?? 15);
const current = new AsyncLocalStorage<string>();

/** Tokens are "user.number", and each lasts for `uses` requests. Number 0 has run out already. */
async function tokenServer(uses, answer = (res, _request, user) => reply(res, [user])) {
  const spent = new Map();
  const refreshes = [];
  const server = await serve((res, request) => {
    const token = request.headers.authorization?.slice('Bearer '.length) ?? '.0';
    spent.set(token, (spent.get(token) ?? 0) + 1);
    if (token.endsWith('.0') || spent.get(token) > uses) reply(res, {}, 401);
    else answer(res, request, token.split('.')[0]);
  });
  const plugin = bearer({
    token: () => `${current.getStore()}.0`,
    refresh: () => wait(2, `${current.getStore()}.${refreshes.push(current.getStore())}`),
  });
  return { ...server, refreshes, plugin };
}

const as = (user, node) => current.run(user, () => send(node));

describe.each(SOME_TRANSPORTS)('what sends share on %s', (_name, createApi) => {
  it('is never a token or a refresh between two users', async () => {
    const { url, refreshes, plugin } = await tokenServer(100);
    const api = createApi(url)._USE(plugin);
    const users = ['a', 'b', 'a', 'b', 'c'];
    for (let round = 0; round < 2; round++) {
      expect((await Promise.all(users.map(user => as(user, api)))).flat()).toEqual(users);
    }
    expect(refreshes.sort()).toEqual(['a', 'b', 'c']);
  });

  it.each([
    [303, ['POST', 'GET'], 401],
    [302, ['POST', 'GET'], 401],
    [307, ['POST', 'POST', 'POST', 'POST'], 200],
  ])('after a %i whose target answers 401, the requests are %j', async (status, methods, outcome) => {
    const { url, seen } = await serve((res, request) =>
      request.url === '/orders'
        ? reply(res, '', status, { location: '/1' })
        : reply(res, {}, request.headers.authorization === 'Bearer new' ? 200 : 401),
    );
    const api = createApi(url)._USE(bearer({ token: 'old', refresh: () => 'new' }), progress({ download() {} }));
    expect([(await api.orders.post({})._AS('result')).status, seen.map(request => request.method)]).toEqual([
      outcome,
      methods,
    ]);
  });

  it.each([1, 4, 40])(
    'fails none of 40 queued sends when a token lasts for 15, at a concurrency of %i',
    async concurrency => {
      for (const order of [list => list, list => list.reverse()]) {
        const { url, plugin } = await tokenServer(15);
        const api = createApi(url)._USE(...order([plugin, rateLimit({ concurrency })]));
        expect(await Promise.all(Array.from({ length: 40 }, () => as('a', api.post({}))))).toEqual(
          Array(40).fill(['a']),
        );
      }
    },
  );

  it('does not refresh without end for an endpoint that always refuses', async () => {
    const { url, plugin, refreshes } = await tokenServer(1000, (res, request) =>
      reply(res, {}, request.url === '/no' ? 401 : 200),
    );
    const api = createApi(url)._USE(plugin);
    let error;
    void failure(as('a', api.no)).then(reason => (error = reason));
    while (!error) await as('a', api);
    expect([error.status, refreshes.length <= 2]).toEqual([401, true]);
  });

  it('gives one who joins a flight late its own timeout', async () => {
    const held = [];
    const { url } = await serve(res => held.push(res));
    const api = createApi(url)._USE(dedupe());
    const first = failure(api({ timeout: 300 }));
    await until(() => held.length);
    const second = send(api({ timeout: 20_000 }));
    expect((await first).message).toMatch(/after 300 ms/);
    reply(held[0], [1]);
    expect([await second, held.length]).toEqual([[1], 1]);
  });

  it('gives each in a flight its own retries and its own error', async () => {
    const { url } = await serve((res, _request, count) =>
      count === 1 ? setTimeout(() => res.destroy(), 30) : reply(res, [1]),
    );
    const api = createApi(url, { retry: false })._USE(dedupe());
    const slow = api({ retry: { delay: () => 0 } })._USE((request, next) => next(request).finally(() => wait(10)));
    const [a, b, value] = await Promise.all([failure(api), failure(api), slow]);
    expect([a.name, a.message === b.message, a === b, value]).toEqual(['NetworkError', true, false, [1]]);
  });

  const sends = fc.array(
    fc.record({
      user: fc.constantFrom('a', 'b', 'c'),
      method: fc.constantFrom('GET', 'GET', 'POST'),
      path: fc.constantFrom('me', 'me', 'moved', 'cut'),
      after: fc.nat(12),
      abortsAfter: fc.option(fc.nat(6), { freq: 2 }),
    }),
    { minLength: 5, maxLength: 25 },
  );
  const stacks = fc
    .shuffledSubarray(['rateLimit', 'dedupe', 'progress', 'httpCache'])
    .chain(extra =>
      fc
        .constantFrom(['bearer'], ['cookies'], ['bearer', 'cookies'])
        .chain(auth => fc.shuffledSubarray([...extra, ...auth], { minLength: extra.length + auth.length })),
    );

  it(
    "gives every send its own user's reply or a typed error under any stack of plugins, and repeats no POST",
    async () => {
      const property = fc.asyncProperty(stacks, sends, fc.integer({ min: 2, max: 9 }), async (stack, plans, uses) => {
        const effects = [];
        const answer = (res, { method, url, body, headers }, user) => {
          const cacheable = { 'cache-control': 'max-age=60' };
          if (url === '/moved') return reply(res, '', 307, { location: '/me' });
          if (method === 'POST') return (effects.push(body), reply(res, '', 303, { location: '/me' }));
          if (url === '/cut') {
            return res.writeHead(200, { ...cacheable, 'content-length': 9 }).write('["x"]', () => res.destroy());
          }
          setTimeout(() => reply(res, [user ?? headers.cookie.slice(-1)], 200, cacheable), 2);
        };
        const { url, plugin } = stack.includes('bearer')
          ? await tokenServer(uses, answer)
          : { ...(await serve((res, request) => answer(res, request, undefined))), plugin: undefined };
        const shared = {
          bearer: plugin,
          rateLimit: rateLimit({ concurrency: 3 }),
          dedupe: dedupe(),
          httpCache: httpCache(),
          progress: progress({ upload() {}, download() {} }),
        };
        const outcomes = plans.map(async ({ user, method, path, after, abortsAfter }, id) => {
          const jar = new CookieJar();
          await jar.setCookie(`user=${user}`, url);
          await wait(after);
          const signal = abortsAfter === null ? undefined : AbortSignal.timeout(abortsAfter);
          const api = createApi(url, { signal, retry: { delay: () => 0 } })._USE(
            ...stack.map(name => shared[name] ?? cookies(jar)),
          );
          const outcome = await as(user, method === 'GET' ? api(path) : api(path).post({ id })).catch(error => error);
          // A write's result may meet a token that has run out, and a token for two uses may not last a redirect.
          const mayBeRefused = stack.includes('bearer') && (method === 'POST' || path === 'moved' || uses < 4);
          const isCut = path === 'cut' && method === 'GET' && outcome instanceof NetworkError;
          const isExcused = isCut || (mayBeRefused && outcome?.status === 401) || outcome === signal?.reason;
          if (!isExcused) expect(outcome).toEqual([user]);
          return outcome;
        });
        const values = (await Promise.all(outcomes)).filter(Array.isArray);
        expect([new Set(values).size, new Set(effects).size]).toEqual([values.length, effects.length]);
      });
      await fc.assert(property, { ...SEED, numRuns });
    },
    30_000 + numRuns * 500,
  );
});
