import { describe, expect, it } from '@jest/globals';
import { createApi, preview } from '../../lib/index.js';
import { HOST, record } from '../support/mock.js';
import { failure, misuseOf } from '../support/outcomes.js';

const api = createApi(HOST);

describe('segments', () => {
  it.each(
    [
      [api.users[7]._search, '/users/7/_search'],
      [api('bob', 7, 10n, 0), '/bob/7/10/0'],
      [api('a/b?c'), '/a%2Fb%3Fc'],
      [api('a b#%2e\\é'), '/a%20b%23%252e%5C%C3%A9'],
      [api['jobs:batchGet'].$metadata['@me']['a,b=c d'], '/jobs:batchGet/$metadata/@me/a,b=c%20d'],
      [api('a:b'), '/a%3Ab'],
      [api.name.length.prototype, '/name/length/prototype'],
      [api('then', 'undefined', '_POST', '__url'), '/then/undefined/_POST/__url'],
      [api.users(), '/users'],
      [api.users('bob', { query: { a: 1 } }), '/users/bob?a=1'],
      [api('...'), '/...'],
    ].map(([node, path]) => [path, node]),
  )('arrive as %s', async (path, node) => {
    const seen = record();
    await node;
    expect(seen.map(request => request.line)).toEqual([`GET ${String(path)}`]);
  });

  it.each([
    [''],
    ['.'],
    ['..'],
    [undefined],
    [null],
    [NaN],
    [Infinity],
    [2 ** 53],
    [true],
    [false],
    [[]],
    [['a']],
    [new Date(0)],
    [Symbol('id')],
    [() => 1],
    ['\ud800'],
  ])('refuse %p as data', data => expect(misuseOf(() => api.users(data))).toMatch(/segment|surrogate/));

  it.each(['', '.', '..', 'undefined', 'null', 'NaN', '[object Object]'])('refuse the name %p', name =>
    expect(misuseOf(() => api.users[name])).toMatch(/cannot be/),
  );

  it('refuse a missing id before options, and options before an id', () => {
    expect(misuseOf(() => api.users(undefined, { query: {} }))).toMatch(/not undefined/);
    expect(misuseOf(() => api.users({}, 7))).toMatch(/segment/);
  });

  it('point a path to _PATH', () => {
    expect(misuseOf(() => api['a/b'])).toMatch(/_PATH/);
    expect(misuseOf(() => api('/users'))).toMatch(/_PATH/);
  });
});

describe('_PATH', () => {
  it.each([
    ['edit/{id}', { id: 1, sort: 'asc' }, '/edit/1?sort=asc'],
    ['/compare/{base}...{head}', { base: 'a/b', head: 'c' }, '/compare/a%2Fb...c'],
    ['a/b/', undefined, '/a/b/'],
    ['{id}/{id}', { id: 0 }, '/0/0'],
    ['a%20b;v=1/c:d+e', undefined, '/a%20b;v=1/c:d+e'],
    ['a b/..\\é', undefined, '/a%20b/..%5C%C3%A9'],
    ['', { q: 1 }, '?q=1'],
  ])('%p with %j is %s', (template, params, path) => expect(api._PATH(template, params).__url).toBe(HOST + path));

  it('does not double a kept slash', () => expect(api._PATH('a/').b.__path).toBe('/a/b'));

  it.each([
    ['a/{id}', {}, /\{id\} has no value/],
    ['a/{id}', { id: undefined }, /\{id\} has no value/],
    ['a/{toString}', {}, /has no value/],
    ['a/{id}', { id: '' }, /empty/],
    ['a/{id}', { id: '..' }, /would change the path/],
    ['a?b=1', {}, /\?/],
    ['a#b', {}, /#/],
    ['a/{id', {}, /brace/],
    ['a/../b', {}, /would change the path/],
    ['a/%2E%2e/b', {}, /would change the path/],
    ['a/{id}', 7, /plain object/],
    [7, {}, /must be a string/],
  ])('%p with %j throws', (template, params, message) =>
    expect(misuseOf(() => api._PATH(template, params))).toMatch(message),
  );
});

describe('_URL', () => {
  const keyed = createApi(`${HOST}/v1?k=1`, {
    query: { lang: 'en' },
    extension: 'json',
    trailingSlash: true,
    headers: { a: 'b' },
  });

  it('is a GET of the link as written, with the base query and other options', async () => {
    const node = keyed.users._QUERY({ mine: 1 })._POST({ json: 1 })._URL(`${HOST}/v1/a%2Fb?c=x%20y+z&d=%E9,&flag#top`);
    expect(await preview(node)).toEqual({
      method: 'GET',
      url: `${HOST}/v1/a%2Fb?c=x%20y+z&d=%E9,&flag&k=1&lang=en`,
      headers: { a: 'b' },
      body: undefined,
    });
    expect(node.__path).toBe('/a%2Fb');
  });

  it('lets the link, and then a later step, win a key', () => {
    expect(keyed._URL('/x?k=2&lang[0]=fr').__url).toBe(`${HOST}/x?k=2&lang[0]=fr`);
    expect(keyed._URL('/x?k=2&p=1')._QUERY({ k: undefined, p: 3 }).y.__url).toBe(`${HOST}/x/y?lang=en&p=3`);
  });

  it.each([
    ['?page=2', '/a/b?page=2'],
    ['c', '/a/c'],
    ['../c/', '/c/'],
    ['//api.test/d', '/d'],
    [new URL('http://API.test:80/e'), '/e'],
  ])('resolves %s as a browser would', (link, path) => expect(api.a.b._URL(link).__url).toBe(HOST + path));

  it.each([
    'http://other.test/',
    'https://api.test/',
    'http://api.test:81/',
    '//other.test',
    '/\\other.test',
    'http://api.test@other.test',
    'data:,x',
  ])('refuses %s', link => expect(misuseOf(() => api._URL(link))).toMatch(/another origin/));

  it('refuses a missing link', () => expect(misuseOf(() => api._URL(undefined))).toMatch(/string or a URL/));

  it('keeps a relative base on its own origin', () => {
    expect(createApi('/api').a._URL('b?x=1').__url).toBe('/api/b?x=1');
    expect(misuseOf(() => createApi('')._URL('/.//other.test'))).toMatch(/another origin/);
  });

  it('checks the origin when sending, under a function base', async () => {
    const seen = record();
    const lazy = createApi(async () => `${HOST}/v1?k=1`);
    expect(await failure(lazy._URL('http://other.test/a'))).toBeInstanceOf(TypeError);
    await lazy.a.b._URL('c?x=1');
    await lazy._URL(`${HOST}/d`);
    expect(seen.map(request => request.line)).toEqual(['GET /v1/a/c?x=1&k=1', 'GET /d?k=1']);
  });
});
