import { describe, expect, it } from '@jest/globals';
import { APIFactory, createApi, preview, routes, verbs } from '../../lib/index.js';
import { misuseOf, streamOf } from '../support/outcomes.js';

const { users } = createApi('');
const shown = async node => {
  const { method, url, body } = await preview(node);
  return [method, url, body].join(' ').trim();
};

describe('verbs', () => {
  it.each([new Uint8Array(1), new Blob([]), new FormData(), streamOf()].map(body => [body]))(
    'send %p as it is',
    async body => {
      expect((await preview(users.put(body))).body).toBe(body);
    },
  );

  it('send anything else as JSON, and merge the two queries', async () => {
    expect(await shown(users.post(new URLSearchParams('a=1')))).toBe('POST /users a=1');
    expect(await shown(users.post({ getReader: 1 }))).toBe('POST /users {"getReader":1}');
    expect(await shown(users.patch(null))).toBe('PATCH /users null');
    expect(await shown(users.post('hi', { headers: { a: '1' } }))).toBe('POST /users "hi"');
    expect(await shown(users.post({ body: 'a comment' }))).toBe('POST /users {"body":"a comment"}');
    expect(await shown(users.post(undefined, { form: { a: 1 } }))).toBe('POST /users a=1');
    expect(await shown(users.get({ query: 'text', headers: 'no' }, { query: { b: 2 } }))).toBe(
      'GET /users?query=text&headers=no&b=2',
    );
  });

  const wrapped = APIFactory(fetch)('')._USE(verbs()).users;

  it.each([
    [node => node.get('bob'), /users\(id\)\.get/],
    [node => node.get('?q=x'), /get\(\{ q: 'x' \}\)/],
    [node => node.get(7), /users\(id\)\.get/],
    [node => node.head(null), /users\(id\)\.head/],
    [node => node.delete(7), /users\(id\)\.delete\(\)/],
    [node => node.delete(undefined), /users\(id\)\.delete\(\)/],
    [node => node.delete([1]), /users\(id\)\.delete\(\)/],
    [node => node.patch(7, { name: 'a' }), /users\(id\)\.patch\(body\)/],
    [node => node.put('bob', { name: 'a' }), /users\(id\)\.put\(body\)/],
    [node => node.post(42), /users\(id\)\.post/],
    [node => node.post({ a: 1 }, { json: 2 }), /twice/],
    [node => node.post({ json: { a: 1 } }), /_POST\(\{ json \}\)/],
    [node => node.post({ body: 'a', headers: {} }), /options as the body/],
    [node => node.get({ headers: { a: '1' } }), /\{ headers \}/],
    [node => node.get({ params: { a: 1 } }), /\{ params \}/],
    [node => node.get({ searchParams: new URLSearchParams() }), /\{ searchParams \}/],
    [node => node.get({}, () => undefined), /callback/],
    [node => node.get({}, { method: 'POST' }), /method/],
  ])('refuse the habit %s', (habit, message) => {
    expect(misuseOf(() => habit(users))).toMatch(message);
    expect(misuseOf(() => habit(wrapped))).toMatch(message);
  });

  it('refuse an alias of nothing', () => expect(misuseOf(() => verbs({ make: 'create' }))).toMatch(/get, head/));
});

describe('routes', () => {
  const routed = users._USE(routes({ edit: 'edit/{id}', top: 'top', ban: 'put {id}/ban', wipe: 'DELETE' }));

  it.each([
    [node => node.get({ id: 1, full: true }), 'GET /users/1?full=true'],
    [node => node.put({ id: 1 }, { a: 1 }), 'PUT /users/1 {"a":1}'],
    [node => node.patch({ id: 1, v: 2 }, { a: 1 }), 'PATCH /users/1?v=2 {"a":1}'],
    [node => node.delete({ id: 0 }), 'DELETE /users/0'],
    [node => node.option({ id: 1 }), 'OPTIONS /users/1'],
    ...['cget', 'load', 'send'].map(name => [node => node[name]({ a: 1 }), 'GET /users?a=1']),
    ...['post', 'save', 'new', 'remove'].map(name => [
      node => node[name]({ a: 1 }, { b: 2 }),
      'POST /users?b=2 {"a":1}',
    ]),
    [node => node.edit({ id: 1 }), 'POST /users/edit/1'],
    [node => node.top(), 'GET /users/top'],
    [node => node.ban({ id: 'a/b' }), 'PUT /users/a%2Fb/ban'],
    [node => node.wipe(), 'DELETE /users'],
    [node => node.head(), 'HEAD /users'],
    [node => node({ extension: 'json' }).get({ id: 1, a: 2 }), 'GET /users/1.json?a=2'],
    [node => node.cget()({ extension: 'json' }), 'GET /users.json'],
  ])('%s is %s', async (write, expected) => expect(await shown(write(routed))).toBe(expected));

  it.each([
    [() => routed.delete(), /\{id\} has no value/],
    [() => routed.get(7), /get\(\{ id \}\)/],
    [() => routed.remove(7), /has no \{id\}/],
    [() => routed.put({ id: 1, name: 'a' }), /record in the query.*put\(\{ id \}, body\)/],
    [() => routes({ a: 'GET b?c' }), /\?/],
    [() => routes({ a: 1 }), /must be a string/],
  ])('%s throws', (write, message) => expect(misuseOf(write)).toMatch(message));
});
