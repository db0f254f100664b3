import { inspect } from 'node:util';
import { afterEach, describe, expect, it, jest } from '@jest/globals';
import { bearer, createApi, dedupe, httpCache, log, queryKey, toCurl } from 'awaitpoint';
import { defineSecurity } from 'awaitpoint/openapi';
import fc from 'fast-check';
import { failure, misuseOf, SEED } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { createClient, security } from './version-2.js';

afterEach(() => jest.useRealTimers());

describe('an operation', () => {
  const sent = seen => seen.map(({ url, headers }) => `${url} ${headers.authorization ?? ''}`.trim());

  it('gets the first requirement that is met, and no other credential', async () => {
    const { url, seen } = await serve();
    const api = createClient(url)._USE(security({ user: 'u', key: async () => 'k', app: 'a' }));
    for (const node of [api.tasks, api.login.post({ username: 'a' }), api.batch([1])]) await node;
    await createClient(url)
      ._USE(security({ user: 'u', key: () => undefined, app: 'a' }))
      .batch([1]);
    await api.tasks._HEADERS({ authorization: 'Mine' });
    await api.batch([1])._QUERY({ k: 'mine' });
    expect(sent(seen)).toEqual([
      '/tasks Bearer u',
      '/login',
      '/batch/1?k=k',
      '/batch/1 Bearer a',
      '/tasks Mine',
      '/batch/1?k=mine',
    ]);
  });

  it('that meets none goes without, and its 401 names what it wants', async () => {
    const { url, seen } = await serve(res => reply(res, {}, 401));
    const { message } = await failure(
      createClient(url)
        ._USE(security({ user: 'u' }))
        .batch([1]),
    );
    expect([message, sent(seen)]).toEqual([expect.stringMatching(/wants key, or app/), ['/batch/1']]);
  });
});

it.each([
  [{ usr: 'a' }, /no scheme usr: use user, key, app/],
  [{ key: 1 }, /string or a function/],
  [{ app: { clientId: 'a' } }, /clientSecret/],
  [{ app: { clientId: 'a', clientSecret: 'b', scope: 'c' } }, /scope/],
])('security(%j) is refused', (values, message) => expect(misuseOf(() => security(values))).toMatch(message));

it('a token with expiresIn is renewed shortly before its end, by the send that needs it', async () => {
  const { url, seen } = await serve();
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate', 'setTimeout', 'clearTimeout'] });
  let count = 0;
  const refresh = () => ({ token: `t${++count}`, expiresIn: 600 });
  const guard = (request, next) =>
    request.headers.authorization ? next(request) : new Response(null, { status: 401 });
  const api = createApi(url)._USE(bearer({ refresh }), guard);
  for (const seconds of [0, 300, 298]) {
    jest.advanceTimersByTime(seconds * 1000);
    await Promise.all([api.a, api.b]);
  }
  expect(seen.map(({ headers }) => headers.authorization.slice(-2))).toEqual(['t1', 't1', 't1', 't1', 't2', 't2']);
});

it('a secret of any kind of scheme appears only in requests to its own origin', async () => {
  const KINDS = [
    secret => [{ kind: 'key', in: 'header', name: 'x-plain' }, secret],
    secret => [{ kind: 'key', in: 'query', name: 'plain' }, () => secret],
    secret => [{ kind: 'key', in: 'cookie', name: 'plain' }, secret],
    secret => [{ kind: 'basic' }, { username: 'a', password: secret }],
    secret => [{ kind: 'token' }, { token: secret, refresh: () => secret }],
    secret => [
      { kind: 'client', tokenUrl: '/token' },
      { clientId: 'a', clientSecret: secret, authIn: 'body' },
    ],
  ];
  const other = await serve(res => reply(res, {}, 500));
  const home = await serve((res, { url, body }) => {
    const [path, query = ''] = url.split('?');
    if (path === '/token') reply(res, { access_token: new URLSearchParams(body).get('client_secret') });
    else if (path === '/away') reply(res, '', 307, { location: `${other.url}/?${query}` });
    else if (path === '/cut') res.destroy();
    else reply(res, {}, path === '/cached' ? 200 : 401, { 'cache-control': 'public, max-age=60' });
  });
  const secrets = fc.stringMatching(/^Zq[A-Za-z0-9]{12}[+/=]?$/);
  const property = fc.asyncProperty(fc.constantFrom(...KINDS), secrets, async (kind, secret) => {
    const [[scheme, value], shown, stored] = [kind(secret), [], new Map()];
    const signIn = defineSecurity({ schemes: { s: scheme }, requirements: [[['s']]] })({ s: value });
    const write = (...all) => shown.push(all);
    const api = createApi(home.url, { retry: false })._USE(
      log({ write, curl: true }),
      signIn,
      dedupe(),
      httpCache({ store: stored }),
    );
    home.seen.length = 0;
    for (const node of [api.away, api.cut, api.refused, api.cached]) {
      const outcome = await node.catch(error => error);
      shown.push(
        outcome,
        JSON.stringify([outcome, node]),
        await toCurl(node),
        queryKey(node),
        String(node),
        inspect(node),
      );
    }
    const forms = new RegExp(`${secret.slice(0, 14)}|${btoa(`a:${secret}`).slice(0, 20)}`);
    expect(inspect(home.seen)).toMatch(forms);
    expect(inspect([shown, stored, other.seen.splice(0)], { depth: 12, maxStringLength: null })).not.toMatch(forms);
  });
  await fc.assert(property, { ...SEED, numRuns: 60 });
});
