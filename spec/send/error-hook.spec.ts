import { describe, expect, it } from '@jest/globals';
import { createApi, events, HTTPError, isErrorOf, lines, paginate } from 'awaitpoint';
import { collect, failure, never } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';

async function failing(status) {
  const { url, seen } = await serve(res => reply(res, { code: 'down' }, status));
  return { api: createApi(url, { retry: { delay: () => 0 } }), seen };
}

it('the error hook runs once, after the retries', async () => {
  const [{ api }, heard] = [await failing(503), []];
  const error = await failure(api._USE({ error: (each, request) => heard.push([each.attempts, request.method]) }).a);
  expect([heard, error.constructor, error.attempts]).toEqual([[[3, 'GET']], HTTPError, 3]);
});

it('the send rejects with what the hook throws, or an Error that it returns', async () => {
  const { api } = await failing(404);
  const own = new RangeError('mine');
  const hooks = [() => own, async () => own, () => Promise.reject(own), () => ({ message: 'no error' }), 'no function'];
  const errors = await Promise.all(hooks.map(error => failure(api._USE({ error, result: body => body }).a)));
  expect(errors).toEqual([own, own, own, expect.any(HTTPError), expect.any(HTTPError)]);
});

it('an abort is not for the hook', async () => {
  const { api } = await failing(404);
  const aborted = api._USE({ error: () => new RangeError('mine') }).a({ signal: AbortSignal.abort('stop') });
  expect(await failure(aborted)).toBe('stop');
});

it("isErrorOf compares the node's method and path, and sends nothing", async () => {
  const { api, seen } = await failing(422);
  const error = await failure(api.orders.post({ a: 1 }, { query: { b: 2 } }));
  const fitting = [[api.orders._POST], [api.orders.post({ c: 3 }), 422]];
  const others = [
    [api.orders._POST, 404],
    [api.orders],
    [api.orders(1)._POST],
    [createApi('http://127.0.0.1:1').orders._POST],
  ];
  expect([...fitting, ...others].map(args => isErrorOf(error, ...args))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([
    [null, 'a', { status: 422 }, new Error()].some(each => isErrorOf(each, api.orders._POST)),
    seen.length,
  ]).toEqual([false, 1]);
});

describe('an error hook that hangs', () => {
  it('is given up at an abort, or when timeout.total passes', async () => {
    const { api } = await failing(404);
    const controller = new AbortController();
    const aborting = api({ signal: controller.signal })._USE({ error: () => (controller.abort('enough'), never()) });
    expect(await failure(aborting)).toBe('enough');
    expect(await failure(api({ timeout: { total: 300 } })._USE({ error: never }))).toMatchObject({
      name: 'TimeoutError',
      message: expect.stringMatching(/^GET .*timeout\.total/),
    });
  });

  it("is awaited for total's own error, until an abort", async () => {
    const { url } = await serve(() => undefined);
    const controller = new AbortController();
    const api = createApi(url, { timeout: { total: 20 }, signal: controller.signal });
    expect((await failure(api._USE({ error: error => wait(60, new RangeError(error.name)) }))).message).toBe(
      'TimeoutError',
    );
    expect(await failure(api._USE({ error: () => (controller.abort('enough'), never()) }))).toBe('enough');
  });
});

describe.each([
  ['a line that is no JSON', 'ParseError', res => reply(res, '1\n{\n'), lines],
  ['lines that are cut short', 'NetworkError', res => res.write('1\n', () => res.destroy()), lines],
  [
    'lines that pass timeout.total',
    'TimeoutError',
    res => res.write('1\n'),
    api => lines(api({ timeout: { total: 300 } })),
  ],
  ['events that end midway', 'NetworkError', res => reply(res, 'data: 1\n\ndata: 2'), events],
  ['a page that is ignored', 'LimitError', res => reply(res, [1]), api => paginate(api, { page: 'page' })],
  ['a link that loops', 'LimitError', res => reply(res, [1], 200, { link: '</>; rel=next' }), paginate],
  ['a malformed link', 'ParseError', res => reply(res, [1], 200, { link: 'next' }), paginate],
  [
    'maxPages',
    'LimitError',
    (res, _request, count) => reply(res, [count]),
    api => paginate(api, { page: 'p', maxPages: 2 }),
  ],
  ["a page's own failure", 'HTTPError', res => reply(res, [], 404), paginate],
])('a loop that meets %s', (_what, name, answer, loop) => {
  it('runs the error hook once, and throws what it gives', async () => {
    const { url } = await serve(answer);
    const heard = [];
    const own = new RangeError('mine');
    const api = createApi(url)._USE({
      error: (error, request) => (heard.push(`${error.name} ${request.method}`), own),
    });
    expect({ thrown: await failure(collect(loop(api))), heard }).toEqual({ thrown: own, heard: [`${name} GET`] });
  });
});

describe("an HTTPError's reason", () => {
  it('is what the message has, masked, with its fields and without our notes', async () => {
    const { url } = await serve((res, request) =>
      request.url === '/a'
        ? reply(res, '', 307, { location: '/b' })
        : reply(res, { message: 'Bad s3cret-key', errors: { name: ['is taken'] } }, 422),
    );
    const error = await failure(createApi(url, { headers: { 'x-key': 's3cret-key' } }).a);
    expect(error.reason).toBe('Bad *** name: is taken');
    expect(error.message).toContain(`: ${error.reason} (redirected to`);
  });

  it('is undefined for none, is not enumerable, and can be set', async () => {
    const error = await failure((await failing(404)).api);
    expect(error.reason).toBeUndefined();
    error.reason = 'mine';
    expect({ reason: error.reason, isListed: Object.keys(error).includes('reason') }).toEqual({
      reason: 'mine',
      isListed: false,
    });
  });
});
