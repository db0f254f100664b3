import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, describe, expect, it, jest } from '@jest/globals';
import {
  APIFactory,
  bearer,
  createApi as createPlainApi,
  events,
  httpCache,
  paginate,
  rateLimit,
  send,
} from '../../lib/index.js';
import { defineSecurity } from '../../lib/openapi.js';
import { failure, misuseOf, never } from '../support/outcomes.js';
import { reply, serve, until, wait } from '../support/server.js';
import { gate, SIGN_INS, tokenIn } from '../support/sign-in.js';
import { TRANSPORTS } from '../support/transports.js';

const current = new AsyncLocalStorage<{ name?: string; token?: string }>();
const as = (session, node) => current.run(session, () => send(node));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Tokens are "name.something". It refuses none and "name.old", and otherwise answers with the name. */
function answer(res, request) {
  const [name, age = 'old'] = tokenIn(request)?.split('.') ?? [];
  reply(res, age === 'old' ? { message: 'Sign in' } : { name }, age === 'old' ? 401 : 200);
}

async function guarded(before: (request) => unknown = () => undefined) {
  const server = await serve((res, request) => Promise.resolve(before(request)).then(() => answer(res, request)));
  return { ...server, sent: () => server.seen.map(request => `${request.url} ${tokenIn(request) ?? 'none'}`) };
}

const CASES = TRANSPORTS.flatMap(([transport, createApi]) =>
  Object.entries(SIGN_INS).map(([plugin, signIn]) => [plugin, transport, signIn, createApi] as const),
);

describe.each(CASES)('%s on %s', (_plugin, _transport, signIn, createApi) => {
  describe('on a server', () => {
    const token = () => current.getStore().token;
    async function refresh() {
      await wait(20);
      const session = current.getStore();
      if (!session.name) throw new Error('no session');
      return (session.token = `${session.name}.new`);
    }

    it.each([
      [
        ['ann', 'bob', undefined],
        ['ann', 'bob', 'no session'],
      ],
      [
        [undefined, 'ann', 'bob'],
        ['no session', 'ann', 'bob'],
      ],
    ])('%j, who have no token and send together, each get their own', async (names, outcomes) => {
      const { url } = await guarded();
      const api = createApi(url)._USE(signIn({ token, refresh }));
      const sends = names.map(name =>
        as({ name }, api).then(
          body => body.name,
          error => error.message,
        ),
      );
      expect(await Promise.all(sends)).toEqual(outcomes);
    });

    it('a program whose refresh stores its one token refreshes once, however the 401s are spread', async () => {
      const { url } = await guarded(request => wait(+request.url.slice(1)));
      let held;
      const refresh = jest.fn(async () => (held = await wait(40, 'me.new')));
      const api = createApi(url)._USE(signIn({ token: () => held, refresh }));
      expect(await Promise.all([0, 0, 0, 20, 120].map(ms => api(ms)))).toEqual(Array(5).fill({ name: 'me' }));
      expect(refresh).toHaveBeenCalledTimes(1);
    });

    it('visitors share nothing, even a token that they all have', async () => {
      const { url } = await guarded();
      const api = createApi(url)._USE(signIn({ token: 'guest.old', user: () => null, refresh }));
      const names = ['ann', 'bob', 'cy'];
      for (let round = 0; round < 2; round++) {
        expect(await Promise.all(names.map(name => as({ name }, api)))).toEqual(names.map(name => ({ name })));
      }
    });
  });

  describe('when another user signs in', () => {
    function app() {
      const state = { user: 'ann', token: 'ann.new' };
      const refresh = jest.fn(() => (state.token = `${state.user}.new`));
      const plugin = signIn({ token: () => state.token, user: () => state.user, refresh });
      const switchTo = (user, age = 'new') => Object.assign(state, { user, token: user && `${user}.${age}` });
      return { plugin, refresh, switchTo };
    }

    it.each(['bob', null])('(%p), a write in flight ends with its 401, and nothing is refreshed', async next => {
      const { plugin, refresh, switchTo } = app();
      switchTo('ann', 'old');
      const { url, sent } = await guarded(() => switchTo(next));
      const error = await failure(createApi(url)._USE(plugin).orders.post({}));
      expect(error).toMatchObject({ name: 'HTTPError', status: 401, body: { message: 'Sign in' } });
      expect(sent()).toEqual(['/orders ann.old']);
      expect(refresh).not.toHaveBeenCalled();
    });

    it.each([
      ['bob', 'outside'],
      ['bob', 'inside'],
      [null, 'outside'],
      [null, 'inside'],
    ])('(%p), a write in a queue %s never leaves, and a reply that has come is delivered', async (next, side) => {
      const { plugin, switchTo } = app();
      const { url, sent } = await guarded(() => switchTo(next));
      const plugins = [rateLimit({ concurrency: 1 }), plugin];
      const api = createApi(url)._USE(...(side === 'outside' ? plugins : plugins.reverse()));
      const [first, second] = await Promise.all([send(api.first), failure(send(api.second.post({})))]);
      expect({ first, second: second.name, sent: sent() }).toEqual({
        first: { name: 'ann' },
        second: 'AbortError',
        sent: ['/first ann.new'],
      });
    });

    it.each([
      ['retry', 503],
      ['redirect', 307],
    ])('a %s never leaves', async (_kind, status) => {
      const { plugin, switchTo } = app();
      const { url, seen } = await serve(res => (switchTo('bob'), reply(res, '', status, { location: '/next' })));
      const error = await failure(
        createApi(url, { retry: { delay: () => 0 } })
          ._USE(plugin)
          .put({}),
      );
      expect({ error: error.name, requests: seen.length }).toEqual({ error: 'AbortError', requests: 1 });
    });
  });

  it.each(['Bearer abc', 'bearer  abc', 'Bearer Bearer abc'])('sends %j with one prefix', async given => {
    const { url, seen } = await serve((res, _request, count) => reply(res, {}, count === 1 ? 401 : 200));
    await createApi(url)._USE(signIn({ token: given, refresh: () => `${given}2` }));
    expect(seen.map(({ headers }) => headers.authorization)).toEqual(['Bearer abc', 'Bearer abc2']);
  });
});

describe.each(Object.entries(SIGN_INS))('%s', (_plugin, signIn) => {
  const createApi = createPlainApi;
  const user = () => current.getStore().name;

  it("runs a hundred users' refreshes side by side", async () => {
    const { url } = await guarded();
    const [all, started] = [gate(), []];
    const refresh = async () => (started.push(user()) === 100 && all.open(), await all.opened, `${user()}.new`);
    const api = createApi(url)._USE(signIn({ user, refresh }));
    const names = times(100, index => `user${index}`);
    expect(await Promise.all(names.map(name => as({ name }, api)))).toEqual(names.map(name => ({ name })));
    expect(started.sort()).toEqual(names.sort());
  });

  it('with no user, runs all but the first of a hundred side by side', async () => {
    const { url, seen } = await guarded();
    const [all, started] = [gate(), []];
    async function refresh() {
      if (started.push(user()) === 100) all.open();
      await (started.length === 1 ? until(() => seen.length === 100).then(() => wait(100)) : all.opened);
      return `${user()}.new`;
    }
    const api = createApi(url)._USE(signIn({ token: () => undefined, refresh }));
    const names = times(100, index => `user${index}`);
    expect(await Promise.all(names.map(name => as({ name }, api)))).toEqual(names.map(name => ({ name })));
  });

  it.each(['ann', 0])('shares one refresh among a hundred sends of the user %p, who has no token', async id => {
    const { url } = await guarded();
    const refresh = jest.fn(() => wait(20, 'ann.new'));
    const api = createApi(url)._USE(signIn({ token: () => null, user: async () => id, refresh }));
    expect(await Promise.all(times(100, () => api))).toEqual(Array(100).fill({ name: 'ann' }));
    await api;
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['with user', user, 'ann.old'],
    ['with user', user, undefined],
    ['without user', undefined, 'ann.old'],
  ])('%s, gives the new token to visits that each hold a copy of %p', async (_how, user, token) => {
    const { url } = await guarded();
    const refresh = jest.fn(async () => (current.getStore().token = await wait(50, 'ann.new')));
    const api = createApi(url)._USE(signIn({ token: () => current.getStore().token, user, refresh }));
    expect(await Promise.all(times(3, () => as({ name: 'ann', token }, api)))).toEqual(Array(3).fill({ name: 'ann' }));
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it('without user, does not replay sends with no token as somebody who signed in during their refresh', async () => {
    const { url, seen, sent } = await guarded();
    let token;
    async function refresh() {
      await until(() => seen.length === 2).then(() => wait(100));
      token = 'bob.new';
      return 'ann.new';
    }
    const api = createApi(url)._USE(signIn({ token: () => token, refresh }));
    const errors = await Promise.all(times(2, () => failure(api.post({}))));
    expect({ statuses: errors.map(error => error.status), sent: sent() }).toEqual({
      statuses: [401, 401],
      sent: ['/ none', '/ none'],
    });
  });

  it('keeps a token that is a string for the first user', async () => {
    const { url, sent } = await guarded();
    let name;
    const api = createApi(url)._USE(
      signIn({ token: 'ann.new', user: () => name, refresh: () => `${name ?? 'guest'}.new` }),
    );
    for (name of ['ann', undefined, 'bob']) await api;
    expect(sent()).toEqual(['/ ann.new', '/ none', '/ guest.new', '/ none', '/ bob.new']);
  });

  it('runs one refresh at a time for a user who has two tokens', async () => {
    const { url, seen } = await guarded();
    const refresh = jest.fn(() => until(() => seen.length === 2).then(() => wait(100, 'ann.new')));
    const api = createApi(url)._USE(signIn({ token: () => current.getStore().token, user, refresh }));
    await Promise.all(['phone.old', 'laptop.old'].map(token => as({ name: 'ann', token }, api)));
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['ann.newer', ['/ ann.old', '/ ann.newer']],
    ['ann.old.too', ['/ ann.old', '/ ann.old.too', '/ ann.new']],
  ])("tries the user's newer token %s before a refresh", async (newer, requests) => {
    let token = 'ann.old';
    const { url, sent } = await guarded(() => (token = newer));
    await createApi(url)._USE(signIn({ token: () => token, user: () => 'ann', refresh: () => 'ann.new' }));
    expect(sent()).toEqual(requests);
  });

  it('refreshes for a function that makes a new token at each call', async () => {
    let [age, serial] = ['old', 0];
    const { url, seen } = await guarded();
    await createApi(url)._USE(
      signIn({ token: () => `ann.${age}.${++serial}`, user: () => 'ann', refresh: () => `ann.${(age = 'new')}` }),
    );
    expect(seen).toHaveLength(3);
  });

  const pausingHop = pause => ({ hop: (request, next) => pause().then(() => next(request)) });

  it.each([
    ['a base function', (url, pause, plugin) => createApi(() => pause().then(() => url))._USE(plugin)],
    ['a header function', (url, pause, plugin) => createApi(url, { headers: { a: pause } })._USE(plugin)],
    [
      'a request hook',
      (url, pause, plugin) => createApi(url)._USE(plugin, { request: options => pause().then(() => options) }),
    ],
    ['a hop hook', (url, pause, plugin) => createApi(url)._USE(plugin, pausingHop(pause))],
    [
      'an innermost one',
      (url, pause, plugin) => createApi(url)._USE(plugin, { ...pausingHop(pause), last: true, innermost: true }),
    ],
  ])('stops a send whose user changes while it waits for %s', async (_kind, create) => {
    const { url, seen } = await guarded();
    let name = 'ann';
    const pause = async () => void (name = await wait(1, 'bob'));
    const error = await failure(create(url, pause, signIn({ token: () => `${name}.new`, user: () => name })).post({}));
    expect({ error: error.name, requests: seen.length }).toEqual({ error: 'AbortError', requests: 0 });
  });

  it.each([
    ['gives a token', () => 'bob.new'],
    ['fails', () => Promise.reject(new Error('refused'))],
  ])(
    'ends with its 401 when the user changes during a refresh that %s, and keeps no token for her',
    async (_how, end) => {
      const { url, sent } = await guarded();
      let name = 'ann';
      const refresh = jest.fn(() => 'ann.new').mockImplementationOnce(() => ((name = 'bob'), end()));
      const api = createApi(url)._USE(signIn({ user: () => name, refresh }));
      expect(await failure(api.a.post({}))).toMatchObject({ status: 401, body: { message: 'Sign in' } });
      name = 'ann';
      await api.b;
      expect(sent()).toEqual(['/a none', '/b none', '/b ann.new']);
    },
  );

  it.each(['outside', 'inside'])('ends with its 401 when its replay is stopped in a queue %s', async side => {
    let [name, token] = ['ann', 'ann.old'];
    const { url, sent } = await guarded(request => request.url === '/slow' && wait(100).then(() => (name = 'bob')));
    const limit = rateLimit({ concurrency: 1 });
    let slow;
    const refresh = () => ((slow = failure(createApi(url)._USE(limit).slow)), wait(10, (token = 'ann.new')));
    const plugins = [limit, signIn({ token: () => token, user: () => name, refresh })];
    const api = createApi(url)._USE(...(side === 'outside' ? plugins : plugins.reverse()));
    expect(await failure(api.a.post({}))).toMatchObject({ status: 401, body: { message: 'Sign in' } });
    await slow;
    expect(sent()).toEqual(['/a ann.old', '/slow none']);
  });

  it('gives an AbortError, and not its first 401, once its replay may have been handled', async () => {
    let name = 'ann';
    const { url } = await serve((res, request, count) =>
      count === 1 ? answer(res, request) : ((name = 'bob'), reply(res, '', 303, { location: '/done' })),
    );
    const api = createApi(url)._USE(signIn({ user: () => name, refresh: () => 'ann.new' }));
    expect((await failure(api.post({}))).name).toBe('AbortError');
  });

  it.each([null, undefined, ''])('a send that began with %p belongs to the first user that it meets', async nobody => {
    let [name, token] = [nobody, undefined];
    const { url, seen } = await serve((res, request) => {
      if (!tokenIn(request)) return answer(res, request);
      [name, token] = ['bob', 'bob.new'];
      reply(res, '', 307, { location: '/next' });
    });
    const refresh = () => ((name = 'ann'), (token = 'ann.new'));
    const error = await failure(createApi(url)._USE(signIn({ token: () => token, user: () => name, refresh })));
    expect({ error: error.name, tokens: seen.map(tokenIn) }).toEqual({
      error: 'AbortError',
      tokens: [undefined, 'ann.new'],
    });
  });

  it("does not give a user who signs in the token that nobody's refresh was getting", async () => {
    const { url, sent } = await guarded();
    let name;
    const refresh = jest.fn(() => `${name}.new`).mockImplementationOnce(() => ((name = 'bob'), 'ann.new'));
    await createApi(url)._USE(signIn({ user: () => name, refresh }));
    expect(sent()).toEqual(['/ none', '/ bob.new']);
  });

  it("a background revalidation of the earlier user's does not leave", async () => {
    let name = 'ann';
    const { url, seen } = await serve(async (res, request) => {
      if (request.url === '/slow') name = await wait(50, 'bob');
      reply(res, {}, 200, { 'cache-control': 'max-age=0, stale-while-revalidate=60' });
    });
    const plugin = signIn({ token: () => `${name}.new`, user: () => name });
    const api = createApi(url)._USE(rateLimit({ concurrency: 1 }), plugin, httpCache());
    await api.me;
    await Promise.all([api.slow.post({}), api.me]);
    await wait(50);
    expect(seen.map(request => request.url)).toEqual(['/me', '/slow']);
  });

  it.each([{ id: 1 }, true, NaN, 1n, ['a']])('refuses the user %p, and sends nothing', async given => {
    const { url, seen } = await guarded();
    const error = await failure(createApi(url)._USE(signIn({ token: 'a.new', user: async () => given })));
    expect(error).toEqual(new TypeError(error.message));
    expect(error.message).toMatch(/user must give a string, a number or nothing, not /);
    expect(seen).toEqual([]);
  });

  it.each([
    ['pages', api => paginate(api, { page: 'page' })],
    ['events', api => events(api.post({}), { reconnect: true })],
  ])('does not go on with a loop of %s as the next user', async (_kind, loop) => {
    let name = 'ann';
    const { url, seen } = await serve((res, { method }) =>
      method === 'GET'
        ? reply(res, [1])
        : reply(res, 'retry: 1\ndata: a\n\n', 200, { 'content-type': 'text/event-stream' }),
    );
    const items = loop(createApi(url)._USE(signIn({ token: () => `${name}.new`, user: () => name })));
    await items.next();
    name = 'bob';
    expect({ error: (await failure(items.next())).name, tokens: seen.map(tokenIn) }).toEqual({
      error: 'AbortError',
      tokens: ['ann.new'],
    });
  });

  it('works after a hook that gives the request a context of its own', async () => {
    const { url } = await guarded();
    const rebuilding = (request, next) =>
      next({ ...request, context: { node: request.context.node, send: {}, attempt: 1 } });
    expect(await createApi(url)._USE(rebuilding, signIn({ token: 'ann.new', user: () => 'ann' }))).toEqual({
      name: 'ann',
    });
  });

  it('refuses a user that is no function', () =>
    expect(misuseOf(() => signIn({ token: 'a', user: 'ann' }))).toMatch(/user must be a function/));

  it('lets a request with its own authorization go, whatever user does', async () => {
    const { url } = await guarded();
    const plugin = signIn({ token: 'a', user: () => Promise.reject(new Error('no session')) });
    expect(await createApi(url)._USE(plugin)._HEADERS({ authorization: 'Bearer own.new' })).toEqual({ name: 'own' });
  });
});

it("a queued send does not leave with the next user's key, and an open one still leaves", async () => {
  let name = 'ann';
  const { url, seen } = await serve(res => ((name = 'bob'), reply(res, {})));
  const schemes = { user: { kind: 'token' }, key: { kind: 'key', in: 'header', name: 'x-key' } };
  const security = defineSecurity({ schemes, requirements: [[['key']], []], operations: { 'GET /open': 1 } });
  const api = createPlainApi(url)._USE(
    rateLimit({ concurrency: 1 }),
    security({ user: { token: 'a', user: () => name }, key: () => name }),
  );
  const [, error] = await Promise.all([send(api.first), failure(send(api.second)), send(api.open)]);
  expect({ error: error.name, keys: seen.map(({ headers }) => headers['x-key']) }).toEqual({
    error: 'AbortError',
    keys: ['ann', undefined],
  });
});

it('user works on an APIFactory node', async () => {
  let name = 'ann';
  const { url, sent } = await guarded(() => (name = 'bob'));
  const plugin = bearer({ token: () => `${name}.old`, user: () => name, refresh: () => `${name}.new` });
  expect((await APIFactory(fetch)(url)._USE(plugin)).status).toBe(401);
  expect(sent()).toEqual(['/ ann.old']);
});

describe('sends with no user and no token', () => {
  const stub = async (_url, { headers }) => Response.json({}, { status: headers.authorization ? 200 : 401 });
  afterEach(() => {
    jest.useRealTimers();
    delete globalThis.document;
    delete FormData.prototype.getParts;
  });

  async function refreshesFor(count) {
    const refresh = jest.fn(() => wait(20, 'a'));
    const api = createPlainApi('http://h', { fetch: stub })._USE(bearer({ token: () => null, refresh }));
    await Promise.all(times(count, () => api));
    return refresh.mock.calls.length;
  }

  it('share a refresh on a phone', async () => {
    FormData.prototype.getParts = () => [];
    expect(await refreshesFor(3)).toBe(1);
  });

  it('share none on a server that has a document to render with', async () => {
    globalThis.document = {};
    expect(await refreshesFor(3)).toBe(3);
  });

  it("wait at most 30 s for a stranger's refresh", async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
    const refresh = jest.fn(async () => 'a').mockImplementationOnce(never);
    const api = createPlainApi('http://h', { fetch: stub })._USE(bearer({ token: () => null, refresh }));
    void send(api);
    await jest.advanceTimersByTimeAsync(0);
    expect(jest.getTimerCount()).toBe(0);
    const second = send(api);
    await jest.advanceTimersByTimeAsync(29_000);
    expect(refresh).toHaveBeenCalledTimes(1);
    await jest.advanceTimersByTimeAsync(1000);
    expect(await second).toEqual({});
  });
});

describe('a requirement of mutual TLS and a token', () => {
  const security = requirements =>
    defineSecurity({ schemes: { user: { kind: 'token' } }, requirements: [requirements] });

  it.each([
    ['is met with tls', [['mtls', 'user']], { tls: { servername: 'a' } }, 'a.new'],
    ['is not met without', [['mtls', 'user']], {}, undefined],
    ['gives way to one that is surely met', [['mtls'], ['user']], { tls: { servername: 'a' } }, 'a.new'],
  ])('%s', async (_what, requirements, options, token) => {
    const { url, seen } = await serve();
    await createPlainApi(url, options)._USE(security(requirements)({ user: 'a.new' }));
    expect(seen.map(tokenIn)).toEqual([token]);
  });
});
