import { describe, expect, it } from '@jest/globals';
import { createApi, HTTPError, NetworkError, preview } from '../../lib/index.js';
import { failure, misuseOf, streamOf } from '../support/outcomes.js';
import { closedPort, flood, reply, serve } from '../support/server.js';

const offline = createApi('http://127.0.0.1:9');

describe('methods', () => {
  const api = offline._USE({ methods: { info: (node, ...args) => [node.__path, args] } });

  it('act only when called, on the node before their name', () => {
    expect(api.a.info(1, 2)).toEqual(['/a', [1, 2]]);
    expect([api.info.__path, api.info.b.__path, api.files.delete._POST.__path, api.get.info()[0]]).toEqual([
      '/info',
      '/info/b',
      '/files/delete',
      '/get',
    ]);
  });

  it('with `at` replace others only on that path', () => {
    const limited = api._USE({ at: '/apps/{id}/v1.0', methods: { info: () => 'here', stop: () => 'stopped' } })({
      extension: 'json',
    });
    expect([limited.apps('a/b')['v1.0'].info(), limited.apps(1).v1x0.info()[0]]).toEqual(['here', '/apps/1/v1x0.json']);
    expect(limited.apps.stop(1).__segments).toEqual(['apps', 'stop', '1']);
  });
});

it('segment hooks rename in order, hide, and see the steps since they were added', () => {
  const seen = [];
  const api = offline.before._USE(
    { segment: name => (name === 'hidden' ? undefined : name.toUpperCase()) },
    { segment: (name, written) => (seen.push(written), `${name}!`) },
  );
  expect(api.a(1).b.__path).toBe('/before/A!/1/B!');
  expect(seen.at(-1)).toEqual([{ name: 'a' }, { data: 1 }, { name: 'b' }]);
  expect(api.hidden).toBeUndefined();
  expect(misuseOf(() => offline._USE({ segment: () => '..' }).a)).toMatch(/cannot be a path segment/);
});

it('request hooks run once a send, on a copy, and what they return is checked', async () => {
  const { url, seen } = await serve((res, _request, count) => reply(res, {}, count === 1 ? 503 : 200));
  let calls = 0;
  const node = createApi(url, { retry: { delay: () => 0 } }).a._USE({
    async request(options, own) {
      options.query.from = own.__path + ++calls;
      return options;
    },
  });
  await node;
  expect([seen.map(request => request.url), node.__url]).toEqual([['/a?from=%2Fa1', '/a?from=%2Fa1'], `${url}/a`]);
  expect((await failure(offline._USE({ request: () => undefined }))).message).toMatch(/plain object/);
  expect((await failure(offline._USE({ request: options => ({ ...options, limit: 1 }) }))).message).toMatch(
    /Unknown option/,
  );
});

it('result hooks run in order, on error bodies too', async () => {
  const { url } = await serve(res => reply(res, 'a', 400));
  const api = createApi(url)._USE(
    { result: async (value, { ok, status }) => [value, ok, status] },
    { result: value => value.join() },
  );
  expect((await failure(api)).body).toBe('a,false,400');
  expect((await api._AS('result')).body).toBe('a,false,400');
});

describe('send hooks', () => {
  it('nest in the order added, with `last` inside, around each attempt and its redirects', async () => {
    const { url } = await serve((res, _request, count) =>
      reply(res, '', [503, 302, 200][count - 1], { location: '/' }),
    );
    const order = [];
    const hook = name => (request, next) => (order.push(name), next(request));
    await createApi(url, { retry: { delay: () => 0 } })._USE(
      { last: true, innermost: true, send: hook('e') },
      { last: true, send: hook('c') },
      hook('a'),
      { last: true, send: hook('d') },
      hook('b'),
    );
    expect(order.join('')).toBe('abcdeabcde');
  });

  it('get what preview shows, frozen, and may answer with a Response', async () => {
    let got;
    const node = offline.a.post([1])._USE(request => ((got = request), Response.json({ stub: true })));
    expect(await node).toEqual({ stub: true });
    expect(got).toEqual({ ...(await preview(node)), signal: expect.any(AbortSignal), options: node.__options });
    expect([got, got.headers, got.options].every(Object.isFrozen)).toBe(true);
    expect(await failure(offline._USE(() => new Response('no', { status: 403 })))).toBeInstanceOf(HTTPError);
  });

  it('may change the request, with a body that can be sent again', async () => {
    const { url, seen } = await serve((res, _request, count) =>
      reply(res, '', count === 1 ? 307 : 200, { location: '/b' }),
    );
    await createApi(url)._USE((request, next) =>
      next({ ...request, method: 'put', url: `${url}/a`, headers: { 'X-A': ' 1\n' }, body: () => streamOf('bytes') }),
    );
    expect(seen).toMatchObject(
      ['/a', '/b'].map(path => ({ method: 'PUT', url: path, headers: { 'x-a': '1' }, body: 'bytes' })),
    );
  });

  it('may change the reply', async () => {
    const { url } = await serve(res => reply(res, [1], 404));
    const changing = change => createApi(url)._USE((request, next) => next(request).then(change));
    expect(await changing(answer => ({ ...answer, status: 200 }))).toEqual([1]);
    expect(await changing(answer => Object.create(answer, { status: { value: 200 } }))).toEqual([1]);
    expect(await changing(async answer => Response.json([await new Response(answer.body).text()]))).toEqual(['[1]']);
    expect((await failure(changing(answer => (answer.headers.set('content-type', 'text/plain'), answer)))).body).toBe(
      '[1]',
    );
  });

  it.each([
    ['return nothing', async (request, next) => void (await next(request)), /must return a reply/],
    ['forget the request', (_request, next) => next(), /Pass next the request/],
    ['break a header', (request, next) => next({ ...request, headers: { a: '1\n2' } }), /line break/],
    ['put a body on a GET', (request, next) => next({ ...request, body: 'a' }), /cannot have a body/],
    ['give data as a body', (request, next) => next({ ...request, method: 'POST', body: { a: 1 } }), /body must be/],
    [
      'read the body that they return',
      (request, next) =>
        next(request).then(async answer => {
          for await (const chunk of answer.body) void chunk;
          return answer;
        }),
      /body was used/,
    ],
  ])('get a TypeError when they %s', async (_kind, hook, message) => {
    const { url } = await serve();
    expect(await failure(createApi(url)._USE(hook))).toMatchObject({
      name: 'TypeError',
      message: expect.stringMatching(message),
    });
  });

  it('cannot return one reply twice', async () => {
    const { url } = await serve();
    let kept;
    const api = createApi(url, { signal: new AbortController().signal })._USE(
      (request, next) => (kept ??= next(request)),
    );
    expect(await api).toEqual({ ok: true });
    expect((await failure(api)).message).toMatch(/body was used/);
  });

  it('leave no socket open for a reply that they drop or never wait for', async () => {
    const { url, seen, idle } = await serve((res, request) =>
      request.url === '/' ? reply(res, [1]) : request.url === '/endless' && flood(res),
    );
    const api = createApi(url)._USE(async (request, next) => {
      next({ ...request, url: `${url}/silent` }).catch(() => undefined);
      await next({ ...request, url: `${url}/endless` });
      return next(request);
    });
    expect(await api).toEqual([1]);
    await idle();
    expect(seen).toHaveLength(3);
  });

  it("do not have another send's failure retried as this one's", async () => {
    const login = createApi(await closedPort(), { retry: false }).login;
    let calls = 0;
    const error = await failure(offline._USE(() => (calls++, login.then())));
    expect([error instanceof NetworkError, error.url, calls]).toEqual([true, login.__url, 1]);
  });
});

it.each([
  [undefined],
  [{}],
  [{ onSend() {} }],
  [{ send: 1 }],
  [{ send: undefined }],
  [{ methods: { a: 1 } }],
  [{ methods: { then() {} } }],
  [{ methods: { _UP() {} } }],
])('refuses the plugin %p', plugin => expect(misuseOf(() => offline._USE(plugin))).toMatch(/plugin|Method/));
