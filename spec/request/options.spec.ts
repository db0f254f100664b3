import { Agent } from 'node:http';
import { describe, expect, it } from '@jest/globals';
import { createApi, preview } from '../../lib/index.js';
import { HOST, record } from '../support/mock.js';
import { failure, misuseOf } from '../support/outcomes.js';

const api = createApi(HOST);

describe('headers', () => {
  it('merge in any case, from any shape', () => {
    const node = api
      ._HEADERS({ 'X-A': 1, b: true })
      ._HEADERS(new Headers({ 'x-a': '2' }))
      ._HEADERS([
        ['C', '1'],
        ['c', '2'],
      ]);
    expect(node.__headers).toEqual({ 'x-a': '2', b: 'true', c: '1, 2' });
  });

  it('are removed for a child by undefined or null, and stay on the parent', async () => {
    const seen = record();
    const parent = api._HEADERS({ a: '1', b: '2' });
    await parent._HEADERS({ A: undefined, b: null });
    await parent({ headers: undefined });
    expect(seen.map(({ headers }) => [headers.a, headers.b])).toEqual([
      [undefined, undefined],
      ['1', '2'],
    ]);
  });

  it('are trimmed', async () => {
    const seen = record();
    await api._HEADERS({ authorization: 'Bearer abc\n', b: async () => ' x\r\n', c: () => undefined });
    expect(seen[0].headers).toMatchObject({ authorization: 'Bearer abc', b: 'x' });
    expect(seen[0].headers).not.toHaveProperty('c');
  });

  it.each([
    { a: 'secret\r\nb: 1' },
    { a: 'secret\0' },
    { a: 'secret€' },
    { a: ['secret'] },
    { 'a: secret': '1' },
    'a: secret',
  ])('refuse %j without quoting it', async headers => {
    expect(misuseOf(() => api._HEADERS(headers))).toMatch(/^(?!.*secret).*header/i);
  });

  it('refuse a bad value from a function when sending', async () => {
    const seen = record();
    expect(await failure(api._HEADERS({ a: () => 'x\ny' }))).toBeInstanceOf(TypeError);
    expect(seen).toEqual([]);
  });
});

describe('a body', () => {
  it.each([
    [0, '0'],
    [false, 'false'],
    [null, 'null'],
    ['', '""'],
    [{ a: undefined, d: new Date(0) }, '{"d":"1970-01-01T00:00:00.000Z"}'],
  ])('of json %j arrives, on DELETE too', async (json, body) => {
    const seen = record();
    await api.a._DELETE({ json });
    expect(seen).toMatchObject([{ line: 'DELETE /a', body, headers: { 'content-type': 'application/json' } }]);
  });

  it("keeps the caller's content type, once", async () => {
    const seen = record();
    await api._POST({ json: {}, headers: { 'Content-Type': 'application/merge-patch+json' } });
    expect(seen[0].headers['content-type']).toBe('application/merge-patch+json');
  });

  it('replaces an earlier one of any kind, with its content type', async () => {
    const node = api._POST({ json: 1 })({ form: { a: ['x y', 2] } });
    expect(await preview(node)).toMatchObject({
      body: 'a=x%20y&a=2',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    });
    expect(await preview(node({ body: 'é' }))).toMatchObject({
      body: 'é',
      headers: { 'content-type': 'text/plain;charset=UTF-8' },
    });
    expect(await preview(node({ form: undefined }))).toEqual({
      method: 'POST',
      url: HOST,
      headers: {},
      body: undefined,
    });
  });

  it('goes through stringifyJson', async () => {
    const stringifyJson = value => `{"id":${value.id}}`;
    expect((await preview(api._POST({ json: { id: 9007199254740993n }, stringifyJson }))).body).toBe(
      '{"id":9007199254740993}',
    );
  });

  it.each(
    [NaN, new Map([[1, 2]]), new Set([1]), new Blob(['a']), new Date(NaN), Promise.resolve(1), api.me].map(value => [
      value,
    ]),
  )('is not sent when JSON would lose %p', async value => {
    expect(await failure(api._POST({ json: { list: [{ key: value }] } }))).toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining('"key"'),
    });
  });

  it.each(['_GET', '_HEAD'])('on %s is a TypeError when sent', async method => {
    const node = api[method]({ json: 1 });
    expect(await failure(node)).toMatchObject({
      name: 'TypeError',
      message: expect.stringMatching(/cannot have a body/),
    });
  });
});

describe('options', () => {
  it.each([
    [{ limit: 10 }, /query: \{ limit/],
    [{ constructor: 1 }, /Unknown option/],
    [{ url: 'http://other.test' }, /url cannot be an option/],
    [{ body: { a: 1 } }, /json/],
    [{ body: 7 }, /body must be/],
    [{ form: new FormData() }, /body/],
    [{ json: 1, body: 'a' }, /twice/],
    [{ timeout: 0 }, /false/],
    [{ timeout: '5' }, /timeout/],
    [{ retry: -1 }, /retry/],
    [{ retry: { retries: 1 } }, /limit/],
    [{ retry: { methods: 'POST' } }, /methods/],
    [{ maxBytes: NaN }, /maxBytes/],
    [{ signal: new AbortController() }, /AbortSignal/],
    [{ fetch: 'undici' }, /fetch/],
    [{ redirect: 'no' }, /redirect/],
    [{ init: { headers: {} } }, /init/],
    [{ dispatcher: {} }, /cannot honour dispatcher/],
    [{ init: { dispatcher: {} } }, /cannot honour dispatcher/],
    [{ integrity: 'sha256-x' }, /cannot honour integrity/],
    [{ fetch, agent: new Agent() }, /cannot honour agent/],
  ])('refuse number %#', (options, message) => {
    expect(misuseOf(() => api.users(options))).toMatch(message);
    expect(misuseOf(() => createApi(HOST, options))).toMatch(message);
  });

  it('are replaced, and restored by undefined', () => {
    const node = api({ timeout: 5, retry: { limit: 1, maxDelay: 2 } })({ timeout: undefined, retry: { limit: 3 } });
    expect(node.__options).toStrictEqual({ method: 'GET', headers: {}, query: {}, retry: { limit: 3 } });
  });

  it('reach a custom fetch when they are for the transport', async () => {
    const calls = [];
    const agent = new Agent();
    const fetch = async (...args) => (calls.push(args), Response.json(1));
    expect(await api.a({ fetch, agent, credentials: 'include', timeout: 500, init: { next: { revalidate: 1 } } })).toBe(
      1,
    );
    expect(calls).toEqual([
      [
        `${HOST}/a`,
        {
          method: 'GET',
          headers: {},
          agent,
          credentials: 'include',
          next: { revalidate: 1 },
          redirect: 'manual',
          signal: expect.any(AbortSignal),
        },
      ],
    ]);
  });
});
