import { describe, expect, it, jest } from '@jest/globals';
import { CookieJar } from 'tough-cookie';
import {
  bearer,
  cookies,
  createApi as createPlainApi,
  debounce,
  dedupe,
  httpCache,
  rateLimit,
  send,
} from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { reply, serve, until, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const FRESH = { 'cache-control': 'max-age=600' };
const STALE = { 'cache-control': 'max-age=0, stale-while-revalidate=600' };
const COVERED = { 'cache-control': 'max-age=0, stale-if-error=600' };
const inBothOrders = make => [make(), make().reverse()];
const copyingOptions = (request, next) => next({ ...request, options: { ...request.options } });

describe.each(TRANSPORTS)('plugins together on %s', (_name, createApi) => {
  it.each([
    ['dedupe', () => [dedupe()]],
    ['httpCache, dedupe', () => [httpCache(), dedupe()]],
    ['dedupe, httpCache', () => [dedupe(), httpCache()]],
    ['a cache that alone sees the write', () => [httpCache(), dedupe()], 1],
  ])('a read after a write sees it under %s', async (_stack, make, onWrite = 2) => {
    let [value, release] = ['old', undefined];
    const { url } = await serve((res, { method }, count) => {
      const answer = [(value = method === 'PUT' ? 'new' : value)];
      if (count === 1) release = () => reply(res, answer, 200, FRESH);
      else reply(res, answer, 200, FRESH);
    });
    const plugins = make();
    const api = createApi(url)._USE(...plugins);
    const early = send(api);
    await until(() => release);
    await createApi(url)
      ._USE(...plugins.slice(0, onWrite))
      .put({});
    const late = send(api);
    await wait(20);
    release();
    expect([await early, await late, await api]).toEqual([['old'], ['new'], ['new']]);
  });

  it("keeps languages' order apart, unless their weights make it moot", async () => {
    const { url } = await serve((res, _request, count) =>
      reply(res, [count], 200, { ...FRESH, vary: 'accept-language' }),
    );
    const api = createApi(url)._USE(httpCache());
    const answers = [];
    for (const language of ['de, en', 'en, de', 'en, de;q=0.5', 'de;q=0.5, en']) {
      answers.push(...(await api._HEADERS({ 'accept-language': language })));
    }
    expect(answers).toEqual([1, 2, 3, 3]);
  });

  it("a background revalidation's cookie is kept", async () => {
    for (const order of [list => list, list => list.reverse()]) {
      const { url } = await serve((res, _request, count) =>
        reply(res, [], 200, { ...STALE, ...(count > 1 && { 'set-cookie': 'a=1' }) }),
      );
      const jar = new CookieJar();
      const api = createApi(url)._USE(...order([cookies(jar), httpCache()]));
      await api;
      await api;
      await until(() => jar.getCookieStringSync(url) === 'a=1');
    }
  });

  it('background revalidations take a slot each, and are signed after the wait', async () => {
    for (const plugins of inBothOrders(() => [rateLimit({ concurrency: 1 }), httpCache()])) {
      let [open, most, answered] = [0, 0, 0];
      const { url, seen } = await serve(res => {
        most = Math.max(most, ++open);
        setTimeout(() => (open--, answered++, reply(res, [], 200, STALE)), 5);
      });
      const sign = (request, next) => next({ ...request, headers: { 'x-request-id': `${answered}` } });
      const api = createApi(url)._USE(...plugins, sign);
      for (let round = 0; round < 2; round++) await Promise.all(Array.from({ length: 10 }, (_, id) => api(id)));
      await until(() => answered === 20);
      expect([most, seen.map(({ headers }) => +headers['x-request-id'])]).toEqual([1, [...Array(20).keys()]]);
    }
  });

  it('a stale reply behind a write is revalidated without repeating the write', async () => {
    const { url, seen } = await serve((res, { method }) =>
      method === 'POST'
        ? reply(res, '', 303, { location: '/b' })
        : seen.at(-1).url === '/b'
          ? reply(res, '', 302, { location: '/c' })
          : reply(res, [], 200, STALE),
    );
    const api = createApi(url)._USE(httpCache());
    await api.c;
    await api.a.post({});
    await wait(30);
    expect(seen.map(request => request.url)).toEqual(['/c', '/a', '/b', '/c']);
  });

  it.each([
    ['a timeout', () => undefined, ''],
    [
      'a 200 that is cut short',
      res => res.writeHead(200, { 'content-length': 9, 'set-cookie': 'a=1' }).write('[', () => res.destroy()),
      'a=1',
    ],
    ['a 503', res => reply(res, '', 503, { 'set-cookie': 'a=1' }), 'a=1'],
  ])('stale-if-error covers %s', async (_kind, fail, cookie) => {
    for (const plugins of inBothOrders(() => [dedupe(), httpCache()])) {
      const { url } = await serve((res, _request, count) => (count === 1 ? reply(res, [1], 200, COVERED) : fail(res)));
      const jar = new CookieJar();
      const api = createApi(url, { retry: false })._USE(...plugins, cookies(jar));
      expect([await api, await api({ timeout: 200 }), await jar.getCookieString(url)]).toEqual([[1], [1], cookie]);
    }
  });

  it('a body that is too large to cover is passed on whole', async () => {
    const { url } = await serve((res, _request, count) =>
      reply(res, ['x'.repeat(count > 1 ? 300_000 : 1)], 200, COVERED),
    );
    const api = createApi(url)._USE(httpCache({ maxBytes: 10_000 }));
    expect([(await api)[0].length, (await api)[0].length]).toEqual([1, 300_000]);
  });

  it('a retry goes to the server', async () => {
    const { url } = await serve((res, _request, count) => reply(res, [count], count < 3 ? 503 : 200, FRESH));
    expect(await createApi(url, { retry: { delay: () => 0, onRetry() {} } })._USE(httpCache())).toEqual([3]);
  });

  it.each([{ cache: 'only-if-cached' }, { headers: { 'cache-control': 'only-if-cached' } }])(
    '%j never goes to the network, and its 504 is not retried',
    async options => {
      const { url, seen } = await serve(res => reply(res, [1], 200, FRESH));
      const onRetry = jest.fn();
      const api = createApi(url, { retry: { onRetry } })._USE(httpCache());
      for (const node of [api, api._HEAD, api._OPTIONS]) expect((await failure(node(options))).status).toBe(504);
      await api;
      const { status, body } = await api._HEAD(options)._AS('result');
      expect([status, body, seen.length, onRetry.mock.calls]).toEqual([200, undefined, 1, []]);
    },
  );

  it('a refresh can use the queue that its send is in, and the replay waits its turn', async () => {
    for (const order of [list => list, list => list.reverse()]) {
      const { url } = await serve((res, { url, headers }) =>
        reply(res, ['new'], url === '/login' || headers.authorization === 'Bearer new' ? 200 : 401),
      );
      const limit = rateLimit({ concurrency: 1 });
      const refresh = () =>
        createApi(url)
          ._USE(limit)
          .login._CHAIN(([token]) => token);
      const api = createApi(url)._USE(...order([limit, bearer({ token: 'old', refresh })]));
      expect(await Promise.all([api, api])).toEqual([['new'], ['new']]);
    }
  });

  it('a hook that copies the options changes nothing for bearer or dedupe', async () => {
    const { url, seen } = await serve((res, { url }) => {
      if (url === '/write') reply(res, '', 303, { location: '/401' });
      else if (url === '/401') reply(res, '', 401);
      else setTimeout(() => reply(res, '', 302, { location: '/slow' }), 100);
    });
    const copying = { send: copyingOptions, hop: copyingOptions };
    const api = createApi(url)._USE(bearer({ token: 'a', refresh: () => 'b' }), copying, dedupe());
    expect([(await failure(api.write.post({}))).status, seen.length]).toEqual([401, 2]);
    expect((await failure(api.slow({ timeout: 250 }))).name).toBe('TimeoutError');
  });
});

describe('on a fake clock', () => {
  async function timed(plugins, use, statusOf: (count: number) => number = () => 200) {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
    const began = Date.now();
    const starts = [];
    const fetch = async url =>
      Response.json([], { headers: FRESH, status: statusOf(starts.push([url.slice(8), Date.now() - began])) });
    const outcome = use(createPlainApi('http://h', { fetch })._USE(...plugins)).then(() => Date.now() - began);
    await jest.runAllTimersAsync();
    jest.useRealTimers();
    return [await outcome, starts];
  }

  it('a hit neither waits nor spends quota', async () => {
    for (const plugins of inBothOrders(() => [rateLimit({ perSecond: 1 }), httpCache()])) {
      const hits = async api => {
        for (const path of 'aaaab') await api(path);
      };
      expect(await timed(plugins, hits)).toEqual([
        1000,
        [
          ['/a', 0],
          ['/b', 1000],
        ],
      ]);
    }
  });

  it('a miss that has become a hit by the end of its wait gives its quota back', async () => {
    const sends = api => Promise.all([...'aaab'].map(path => api(path)));
    expect(await timed([rateLimit({ perSecond: 1 }), httpCache()], sends)).toEqual([
      1000,
      [
        ['/a', 0],
        ['/b', 1000],
      ],
    ]);
  });

  it("bearer's replay counts as an attempt, in either order", async () => {
    for (const plugins of inBothOrders(() => [
      rateLimit({ perSecond: 1 }),
      bearer({ token: 'a', refresh: () => 'b' }),
    ])) {
      expect(
        await timed(
          plugins,
          api => send(api.a),
          count => (count === 1 ? 401 : 200),
        ),
      ).toEqual([
        1000,
        [
          ['/a', 0],
          ['/a', 1000],
        ],
      ]);
    }
  });

  it('debounce knows a retry whose options were copied', async () => {
    const retried = api => send(api.a({ retry: { delay: () => 1 } }));
    expect((await timed([copyingOptions, debounce(100)], retried, count => (count === 1 ? 503 : 200)))[0]).toBe(101);
  });
});

it('a store that says false for a write that it refused, as Keyv does, gives a miss', async () => {
  const { url } = await serve((res, _request, count) => reply(res, [count], 200, FRESH));
  const map = new Map();
  let isReadOnly = false;
  const store = {
    get: key => map.get(key),
    set: (key, value) => !isReadOnly && !!map.set(key, value),
    delete: key => !isReadOnly && map.delete(key),
  };
  const api = createPlainApi(url)._USE(httpCache({ store }));
  await api;
  isReadOnly = true;
  await api.put({});
  expect([await api, await api]).toEqual([[3], [4]]);
  isReadOnly = false;
  expect([await api, await api]).toEqual([[5], [5]]);
});

it("a hook's context counts attempts, and carries its notes inwards through copies and redirects", async () => {
  const { url } = await serve((res, _request, count) => reply(res, '', [503, 302, 200][count - 1], { location: '/' }));
  const NOTE = Symbol();
  const heard = [];
  await createPlainApi(url, { retry: { delay: () => 0 } })._USE(
    (request, next) =>
      next({
        ...request,
        context: {
          ...request.context,
          [NOTE]: (request.context.send[NOTE] = (request.context.send[NOTE] ?? '') + 'x'),
        },
      }),
    ({ method, url, headers }, next) => next({ method, url, headers }),
    { hop: (request, next) => (heard.push([request.context.attempt, request.context[NOTE]]), next(request)) },
  );
  expect(heard).toEqual([
    [1, 'x'],
    [2, 'xx'],
    [2, 'xx'],
  ]);
});
