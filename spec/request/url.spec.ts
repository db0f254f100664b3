import { describe, expect, it } from '@jest/globals';
import { createApi, preview } from '../../lib/index.js';
import { HOST, record } from '../support/mock.js';
import { failure, misuseOf } from '../support/outcomes.js';

describe('the base', () => {
  it.each([
    ['http://h/v1/', 'http://h/v1/', 'http://h/v1/a'],
    ['http://h/a', 'http://h/a', 'http://h/a/a'],
    ['https://example.com', 'https://example.com', 'https://example.com/a'],
    ['http://h/', 'http://h/', 'http://h/a'],
    ['http://h?k=1', 'http://h?k=1', 'http://h/a?k=1'],
    ['http://h/v1/?k=a%20b+c&flag', 'http://h/v1/?k=a%20b+c&flag', 'http://h/v1/a?k=a%20b+c&flag'],
    ['  HTTP://Host/V1 \r\n', 'http://host/V1', 'http://host/V1/a'],
    ['http://[::1]:8080', 'http://[::1]:8080', 'http://[::1]:8080/a'],
    [new URL('http://h/v1'), 'http://h/v1', 'http://h/v1/a'],
    ['/api', '/api', '/api/a'],
    ['', '', '/a'],
  ])('%p is %p, and then %p', (base, alone, child) =>
    expect([createApi(base).__url, createApi(base).a.__url]).toEqual([alone, child]),
  );

  it('merges its query by key', () => {
    const api = createApi('http://h?k=1');
    expect(api.a._QUERY({ x: 2 }).__url).toBe('http://h/a?k=1&x=2');
    expect(api._QUERY({ k: 2 }).__url).toBe('http://h?k=2');
    expect(api._QUERY({ k: undefined }).__url).toBe('http://h');
  });

  it('turns user:pass@ into Basic authorization', async () => {
    const seen = record();
    const base = 'http://ad%C3%A4:p%40ss@api.test';
    expect(createApi(base).__url).toBe(HOST);
    await createApi(base);
    await createApi(() => base);
    await createApi(base, { headers: { Authorization: 'mine' } });
    const basic = `Basic ${Buffer.from('adä:p@ss').toString('base64')}`;
    expect(seen.map(request => request.headers.authorization)).toEqual([basic, basic, 'mine']);
  });

  it.each([
    ['localhost:3000', /scheme/],
    ['api.example.com', /scheme/],
    ['ftp://h', /scheme/],
    ['http://u:secret@', /not a valid URL/],
    ['http://h/?key=secret#1', /#/],
    [undefined, /string or a URL/],
  ])('%p is refused without being quoted', (base, message) => {
    expect(misuseOf(() => createApi(base))).toMatch(message);
    expect(misuseOf(() => createApi(base))).not.toContain('secret');
  });

  it('can be previewed but not sent when it is relative and there is no location', async () => {
    expect((await preview(createApi('/api').a)).url).toBe('/api/a');
    expect(await failure(createApi('/api').a)).toMatchObject({
      name: 'TypeError',
      message: expect.stringMatching(/relative base/),
    });
  });

  it('is looked up on each send when it is a function', async () => {
    const seen = record();
    let version = 0;
    const users = createApi(async () => new URL(`${HOST}/v${++version}`)).users._QUERY({ a: 1 });
    await users;
    await users;
    expect(seen.map(request => request.line)).toEqual(['GET /v1/users?a=1', 'GET /v2/users?a=1']);
    expect([String(users), await users.__url]).toEqual(['/users', `${HOST}/v3/users?a=1`]);
  });
});

describe('extension and trailingSlash', () => {
  it('end the path, before the query', () => {
    const user = createApi(HOST).users(1)._QUERY({ a: 1 });
    expect(user({ extension: 'json' }).__url).toBe(`${HOST}/users/1.json?a=1`);
    expect(user({ extension: '.xml' }).posts.__path).toBe('/users/1/posts.xml');
    expect(user({ trailingSlash: true }).__url).toBe(`${HOST}/users/1/?a=1`);
    expect(user({ trailingSlash: true })._PATH('x/').__path).toBe('/users/1/x/');
  });

  it('never change the host', () => {
    expect(createApi(HOST, { extension: 'json' }).__url).toBe(HOST);
    expect(misuseOf(() => createApi(HOST, { extension: 'a/../b' }))).toMatch(/extension/);
  });
});

describe('the query', () => {
  const search = (query, queryStyle) => createApi('')({ query, queryStyle }).__url;

  it.each([
    [{ a: [], b: undefined, c: {} }, ''],
    [{ t: new Date(0), q: 'a b', n: 0, f: false }, '?t=1970-01-01T00%3A00%3A00.000Z&q=a%20b&n=0&f=false'],
    [{ e: null, s: '', big: 10n }, '?e=&s=&big=10'],
    [{ a: { b: 1, c: [2, 3] } }, '?a%5Bb%5D=1&a%5Bc%5D=2&a%5Bc%5D=3'],
    [{ a: [{ b: 1 }, { b: 2 }] }, '?a%5B0%5D%5Bb%5D=1&a%5B1%5D%5Bb%5D=2'],
    [{ to: new URL('http://h/?a=1') }, '?to=http%3A%2F%2Fh%2F%3Fa%3D1'],
    ['?a=1&a=x+y', '?a=1&a=x%20y'],
    [new URLSearchParams('a=1&a=2'), '?a=1&a=2'],
    [
      [
        ['a', 1],
        ['__proto__', 2],
      ],
      '?a=1&__proto__=2',
    ],
  ])('%p is %p', (query, expected) => expect(search(query)).toBe(expected));

  it.each([
    ['repeat', '?a=1&a=x%2Cy'],
    ['comma', '?a=1,x%2Cy'],
    ['brackets', '?a%5B%5D=1&a%5B%5D=x%2Cy'],
    ['indices', '?a%5B0%5D=1&a%5B1%5D=x%2Cy'],
    [query => `v=${Object.keys(query).join()} #`, '?v=a,none%20%23'],
  ])('in style %s is %s', (style, expected) =>
    expect(search({ a: [1, 'x,y'], none: [], gone: undefined }, style)).toBe(expected),
  );

  it.each(
    [
      NaN,
      new Date(NaN),
      new Set([1]),
      new Map(),
      () => 1,
      Symbol('a'),
      [undefined],
      new Blob([]),
      Promise.resolve(),
    ].map(value => [value]),
  )('refuses %p at the step', value => expect(misuseOf(() => createApi(HOST)._QUERY({ key: value }))).toMatch(/"key"/));

  it('refuses what is not a query', () => {
    expect(misuseOf(() => search('a=%E9'))).toMatch(/not UTF-8/);
    expect(misuseOf(() => search(7))).toMatch(/query must be/);
    expect(misuseOf(() => search(['a', 'b']))).toMatch(/pairs/);
    expect(misuseOf(() => search({}, 'pipes'))).toMatch(/queryStyle/);
  });
});
