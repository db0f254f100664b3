import { describe, expect, it, jest } from '@jest/globals';
import { APIFactory, bearer, cookies, createApi, dedupe, httpCache } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';

// Built-in plugins inside users' own, and replies that a user's hook has fetched itself.

const wrapping = plugin => ({ ...plugin, hop: (request, next) => plugin.hop(request, next) });

describe('a copy of a built-in plugin', () => {
  it.each([
    ['dedupe', dedupe, sends => Promise.all(sends)],
    ['httpCache', httpCache, async ([first, second]) => [await first, await second]],
  ])("keeps %s's place, so nobody gets another's reply", async (_name, create, run) => {
    const { url } = await serve((res, { headers }) =>
      wait(20).then(() => reply(res, [headers.cookie], 200, { 'cache-control': 'max-age=60' })),
    );
    const api = createApi(url)._USE(wrapping(create()));
    const as = name => api._USE(cookies({ getCookieString: () => `sid=${name}`, setCookie() {} })).me;
    expect(await run([as('ada'), as('bob')])).toEqual([['sid=ada'], ['sid=bob']]);
  });

  it('can be made last', async () => {
    const { url, seen } = await serve();
    const hook = jest.fn((request, next) => next(request));
    await createApi(url)._USE({ ...bearer({ token: 't' }), last: true }, hook);
    expect({ hook: hook.mock.calls[0][0].headers.authorization, wire: seen[0].headers.authorization }).toEqual({
      hook: undefined,
      wire: 'Bearer t',
    });
  });

  it("gives each sharer the wrapped client's own kind of reply", async () => {
    const { url, seen } = await serve(res => wait(20).then(() => reply(res, { a: 1 })));
    const node = APIFactory(fetch)(url)
      ._USE(wrapping(dedupe()))
      ._CHAIN(response => response.json());
    expect({ results: await Promise.all([node, node]), requests: seen.length }).toEqual({
      results: [{ a: 1 }, { a: 1 }],
      requests: 1,
    });
  });
});

it("bearer's hook reads a wrapped client's statusCode when a user's hook calls it", async () => {
  const { send } = bearer({ token: 'old', refresh: () => 'new' });
  const client = async (_url, { headers }) => ({ statusCode: headers.authorization === 'Bearer new' ? 200 : 401 });
  expect(await APIFactory(client)('http://127.0.0.1:1')._USE((request, next) => send(request, next))).toEqual({
    statusCode: 200,
  });
});

it.each(['send', 'hop'])("a write is not replayed after a 303 that a %s hook's own fetch followed", async name => {
  const { url, seen } = await serve((res, { method }) =>
    method === 'POST' ? reply(res, undefined, 303, { location: '/receipt' }) : reply(res, {}, 401),
  );
  const own = ({ url, method, headers, body }) => fetch(url, { method, headers, body });
  const api = createApi(url)._USE(bearer({ token: 'old', refresh: () => 'new' }), { [name]: own });
  expect((await failure(api.pay.post({}))).status).toBe(401);
  expect(seen.map(({ method }) => method)).toEqual(['POST', 'GET']);
});

it('two pollers that lead a shared request by turns both finish', async () => {
  const { url } = await serve((res, _request, count) =>
    wait(20).then(() => reply(res, { count }, count < 40 ? 202 : 200)),
  );
  const api = createApi(url)._USE(dedupe());
  const poll = turn =>
    api.job({ retry: { limit: 100, statuses: [202], delay: attempt => ((attempt + turn) % 2 ? 1 : 8) } });
  for (const { count } of await Promise.all([poll(0), poll(1)])) expect(count).toBeGreaterThanOrEqual(40);
});
