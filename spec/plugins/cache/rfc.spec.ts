import { describe, expect, it } from '@jest/globals';
import { httpCache } from '../../../lib/index.js';
import { failure } from '../../support/outcomes.js';
import { reply, serve, until, wait } from '../../support/server.js';
import { TRANSPORTS } from '../../support/transports.js';

const at = seconds => new Date(Date.now() + seconds * 1000).toUTCString();
const cc = (value, more = {}) => ({ 'cache-control': value, ...more });
const FRESH = cc('max-age=600');
/** Stale for 40 s, with no need to wait. */
const stale = (more = '') => cc(`max-age=60${more}`, { age: 100 });

describe.each(TRANSPORTS)('httpCache on %s', (_name, createApi) => {
  async function cached(answer) {
    const server = await serve(answer);
    return { ...server, api: createApi(server.url, { retry: false })._USE(httpCache()) };
  }

  /** Whether a second request is answered from the cache. */
  async function isReused(headers, { status = 200, first = {}, second = {} } = {}) {
    const { api, seen } = await cached((res, _request, count) =>
      reply(res, status === 204 ? undefined : [count], status, headers),
    );
    await api(first)._AS('result');
    const result = await api(second)._AS('result');
    expect([result.status, result.body]).toEqual([status, status === 204 ? undefined : [seen.length]]);
    return seen.length === 1;
  }

  it.each([
    [{}, false],
    [FRESH, true],
    [cc('MAX-AGE="600"'), true],
    [cc('max-age=000600, private, other'), true],
    [cc(`max-age=${'9'.repeat(30)}`), true],
    [cc('max-age=0'), false],
    [cc('max-age=-600'), false],
    [cc('max-age=600a', { expires: at(600) }), false],
    [cc("max-age='600'"), false],
    [cc('max-age=0, max-age=600'), false],
    [cc('other="a, max-age=600", max-age=0'), false],
    [cc('other="no-store", max-age=600'), true],
    [cc('s-maxage=600'), false],
    [cc('s-maxage=0, max-age=600'), true],
    [cc('max-age=600', { age: 700 }), false],
    [cc('max-age=600', { age: '700, 0' }), false],
    [cc('max-age=600', { age: '0, 700' }), true],
    [cc('max-age=600', { age: 'soon' }), true],
    [cc('max-age=600', { date: at(-700) }), false],
    [cc('max-age=600', { date: 'nonsense', expires: '0' }), true],
    [{ expires: at(600) }, true],
    [{ expires: at(600), date: at(700) }, false],
    [{ expires: at(600), age: 700 }, false],
    [{ expires: 'Thursday, 18-Aug-70 02:01:18 GMT' }, true],
    [{ expires: 'Thu Aug  8 02:01:18 2097' }, true],
    [{ expires: 'Thu, 18 Aug 2097 02:01:18 UTC' }, false],
    [{ expires: '2097' }, false],
    [{ expires: '0', 'last-modified': at(-1e5) }, false],
    [{ 'last-modified': at(-1e5) }, true],
    [{ 'last-modified': at(-100), age: 20 }, false],
    [cc('max-age=600, No-Store'), false],
    [cc('max-age=600, no-cache'), false],
    [cc('max-age=600, no-cache="x-a"'), true],
    [cc('max-age=600, must-revalidate'), true],
    [cc('max-age=600, no-store, must-understand'), true],
    [cc('max-age=600', { pragma: 'no-cache' }), true],
    [cc('max-age=600', { vary: 'accept, *' }), false],
  ])('a reply with %j is reused: %p', async (headers, expected) => expect(await isReused(headers)).toBe(expected));

  it('stores any final status that is said to be fresh, and guesses only for the cacheable ones', async () => {
    const reused = async (headers, statuses) =>
      (await Promise.all(statuses.map(async status => ((await isReused(headers, { status })) ? status : [])))).flat();
    const all = [200, 201, 203, 204, 299, 300, 400, 403, 404, 405, 410, 414, 500, 501, 503, 599];
    expect(await reused(FRESH, all)).toEqual(all);
    expect(await reused({ 'last-modified': at(-1e5) }, all)).toEqual([200, 203, 204, 300, 404, 405, 410, 414, 501]);
    expect(await reused(cc('max-age=600, must-understand'), [200, 206, 599])).toEqual([200]);
  });

  it.each([
    [FRESH, { headers: cc('no-cache') }, false],
    [FRESH, { headers: { pragma: 'no-cache' } }, false],
    [FRESH, { headers: cc('no-store') }, false],
    [FRESH, { headers: cc('max-age=0') }, false],
    [FRESH, { headers: cc('max-age=60') }, true],
    [FRESH, { headers: cc('min-fresh=700') }, false],
    [stale(), { headers: cc('max-stale') }, true],
    [stale(), { headers: cc('max-stale=50') }, true],
    [stale(), { headers: cc('max-stale=30') }, false],
    [stale(', must-revalidate'), { headers: cc('max-stale') }, false],
    [cc('max-age=600, immutable'), { headers: cc('max-age=0') }, true],
    [cc('max-age=600, immutable'), { cache: 'reload' }, false],
    [stale(', immutable'), {}, false],
    [FRESH, { cache: 'no-store' }, false],
    [FRESH, { cache: 'no-cache' }, false],
    [stale(), { cache: 'force-cache' }, true],
    [FRESH, { headers: { authorization: 'other' } }, false],
    [FRESH, { headers: { 'x-tenant': 'other' } }, false],
    [FRESH, { headers: { traceparent: '1', accept: 'a/b' } }, true],
    [FRESH, { query: { a: 1 } }, false],
  ])('a reply with %j answers a request with %j: %p', async (headers, second, expected) => {
    expect(await isReused(headers, { second })).toBe(expected);
  });

  it('stores after reload but not after no-store, and answers only-if-cached itself', async () => {
    expect([
      await isReused(FRESH, { first: { cache: 'reload' } }),
      await isReused(FRESH, { first: { cache: 'no-store' } }),
    ]).toEqual([true, false]);
    const { api, seen } = await cached(res => reply(res, {}));
    expect([(await failure(api._HEADERS(cc('only-if-cached')))).status, seen]).toEqual([504, []]);
  });

  it('keeps several variants', async () => {
    const { api, seen } = await cached((res, { headers }) =>
      reply(res, [headers['accept-language']], 200, { ...FRESH, vary: 'Accept-Language' }),
    );
    const answers = [];
    for (const language of ['fr', 'de, en', 'fr', 'DE,en']) {
      answers.push(...(await api._HEADERS({ 'accept-language': language })));
    }
    expect([answers, seen.length]).toEqual([['fr', 'de, en', 'fr', 'de, en'], 2]);
  });

  it.each([
    ['etag', '"a"', 'if-none-match'],
    ['last-modified', at(-5), 'if-modified-since'],
  ])('revalidates by %s, and takes new headers from the 304', async (validator, value, condition) => {
    const { api, seen } = await cached((res, { headers }) =>
      headers[condition] === value
        ? reply(res, undefined, 304, { ...FRESH, 'x-a': 'new', 'content-length': 99, 'set-cookie': 'a=1' })
        : reply(res, [1], 200, { ...stale(), [validator]: value, 'x-a': 'old', 'x-b': 'kept' }),
    );
    await api;
    for (const cookie of ['a=1', null]) {
      const { status, body, headers } = await api._AS('result');
      expect([status, body, ...['x-a', 'x-b', 'content-length', 'set-cookie'].map(name => headers.get(name))]).toEqual([
        200,
        [1],
        'new',
        'kept',
        null,
        cookie,
      ]);
    }
    expect(seen).toHaveLength(2);
  });

  it("asks again after a 304 for another tag, and leaves the caller's own conditions to the server", async () => {
    const { api } = await cached((res, { headers }, count) =>
      headers['if-none-match']
        ? reply(res, undefined, 304, { etag: '"b"' })
        : reply(res, [count], 200, { ...stale(), etag: '"a"' }),
    );
    expect([await api, await api, (await failure(api._HEADERS({ 'if-none-match': '"a"' }))).status]).toEqual([
      [1],
      [3],
      304,
    ]);
  });

  it('gives an Age, and stores no header that is for one connection or one reply', async () => {
    const unstored = { 'x-hop': '1', 'x-once': '1', 'proxy-authenticate': 'a', 'set-cookie': 'a=1' };
    const { api } = await cached(res =>
      reply(res, [], 200, { ...cc('max-age=600, no-cache="x-once"'), age: 30, connection: 'x-hop', ...unstored }),
    );
    await api;
    const { headers } = await api._AS('result');
    expect([Object.keys(unstored).filter(name => headers.has(name)), headers.get('age')]).toEqual([
      [],
      expect.stringMatching(/^3\d$/),
    ]);
  });

  it.each([
    ['POST', '/a', 200, {}, true],
    ['PURGE', '/a', 204, {}, true],
    ['PUT', '/a', 400, {}, false],
    ['OPTIONS', '/a', 200, {}, false],
    ['HEAD', '/a', 200, { etag: '"other"' }, true],
    ['HEAD', '/a', 200, { etag: '"a"' }, false],
    ['POST', '/b', 201, { location: 'a' }, true],
    ['DELETE', '/b', 200, { 'content-location': '/a' }, true],
    ['POST', '/b', 201, { location: 'http://other.test/a' }, false],
  ])('%s %s answered with %i and %j invalidates /a: %p', async (method, path, status, headers, expected) => {
    const { api } = await cached((res, request, count) =>
      request.method === 'GET'
        ? reply(res, [count], 200, { ...FRESH, etag: '"a"' })
        : reply(res, undefined, status, headers),
    );
    await api.a;
    await api
      ._URL(path)({ method, headers: method === 'HEAD' ? {} : { 'x-user': 'other' } })
      ._AS('result');
    expect(await api.a).toEqual([expected ? 3 : 1]);
  });

  it('does not store a reply that was on its way during a write', async () => {
    const held = [];
    const { api } = await cached((res, _request, count) =>
      count === 1 ? held.push(res) : reply(res, [count], 200, FRESH),
    );
    const early = api.then();
    await until(() => held.length);
    await api.post({});
    reply(held[0], ['old'], 200, FRESH);
    expect([await early, await api]).toEqual([['old'], [3]]);
  });

  it('stores each hop of a redirect by itself', async () => {
    const { api, seen } = await cached((res, { url }) =>
      url === '/a' ? reply(res, 'moved', 301, { ...FRESH, location: '/b' }) : reply(res, [1]),
    );
    expect([await api.a, await api.a, (await failure(api.a({ redirect: 'manual' }))).body]).toEqual([
      [1],
      [1],
      'moved',
    ]);
    expect(seen.map(request => request.url)).toEqual(['/a', '/b', '/b', '/a']);
  });

  it('serves stale while one revalidation runs, and outlives its failure', async () => {
    const { api, seen } = await cached((res, _request, count) =>
      count === 2
        ? setTimeout(() => res.destroy(), 20)
        : reply(res, [count], 200, count === 1 ? stale(', stale-while-revalidate=600') : FRESH),
    );
    await api;
    expect(await Promise.all([api, api, api])).toEqual([[1], [1], [1]]);
    while ((await api)[0] === 1) await wait(10);
    expect([await api, seen.length, await isReused(stale(', stale-while-revalidate=30'))]).toEqual([[3], 3, false]);
  });

  it.each([
    [', stale-if-error=600', [1]],
    [', stale-if-error=30', 'failed'],
    [', stale-if-error=600, must-revalidate', 'failed'],
    ['', 'failed'],
  ])('with %j a 503 and a reset give %j', async (directives, expected) => {
    const { api } = await cached((res, _request, count) =>
      count === 3 ? res.destroy() : reply(res, [count], count === 1 ? 200 : 503, count === 1 ? stale(directives) : {}),
    );
    await api;
    expect([await api.catch(() => 'failed'), await api.catch(() => 'failed')]).toEqual([expected, expected]);
  });

  it('passes a stream on as it comes, and stores neither part of a body nor one that is too large', async () => {
    const { url, seen } = await serve((res, request) =>
      request.url === '/big'
        ? res.writeHead(200, FRESH).end('x'.repeat(20_000))
        : res.writeHead(200, FRESH).write('part'),
    );
    const api = createApi(url)._USE(httpCache({ maxBytes: 10_000 }));
    for (let round = 0; round < 2; round++) {
      const reader = (await api._AS('stream')).getReader();
      expect([(await reader.read()).value.length, (await api.big).length]).toEqual([4, 20_000]);
      await reader.cancel();
    }
    expect(seen).toHaveLength(4);
  });
});
