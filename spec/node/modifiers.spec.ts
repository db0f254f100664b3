import { describe, expect, it } from '@jest/globals';
import * as v from 'valibot';
import { z } from 'zod';
import { createApi, LimitError, send, ValidationError } from '../../lib/index.js';
import { HOST, record } from '../support/mock.js';
import { failure, misuseOf, nested } from '../support/outcomes.js';

const api = createApi(HOST);

describe('sending', () => {
  it('waits for an await, and each await sends', async () => {
    const seen = record([1]);
    const users = api.users;
    expect([users.then, users.catch, users.finally].map(member => typeof member)).toEqual([
      'function',
      'function',
      'function',
    ]);
    await api.first;
    expect([await users, await users.catch(() => 0), await users.finally(() => 0)]).toEqual([[1], [1], [1]]);
    expect(seen.map(request => request.line)).toEqual(['GET /first', 'GET /users', 'GET /users', 'GET /users']);
  });

  it('happens once for send, which gives a native Promise', async () => {
    const seen = record();
    const promise = send(api.users);
    expect(promise).toBeInstanceOf(Promise);
    expect(await promise).toBe(await promise);
    expect(seen).toHaveLength(1);
    await expect(send({})).rejects.toThrow(/Expected a node/);
  });
});

describe('methods', () => {
  it('are set by modifier, by name and by option', async () => {
    const seen = record();
    for (const node of [
      api._POST._GET,
      api._POST,
      api._PUT,
      api._PATCH,
      api._DELETE,
      api._HEAD,
      api._OPTIONS,
      api._METHOD('purge'),
      api({ method: 'put' }),
      api._POST({ method: undefined }),
    ]) {
      await node.a;
    }
    expect(seen.map(request => request.line.split(' ')[0]).join()).toBe(
      'GET,POST,PUT,PATCH,DELETE,HEAD,OPTIONS,PURGE,PUT,GET',
    );
  });

  it.each(['GET /x', '', undefined, 7])('refuse %p', name =>
    expect(misuseOf(() => api._METHOD(name))).toMatch(/HTTP token/),
  );
});

it('names the real modifiers for an unknown one, and refuses extra arguments', () => {
  expect(misuseOf(() => api._PSOT)).toMatch(/_PSOT is not a modifier.*_POST/);
  expect(misuseOf(() => api._HEADERS('a', 'b'))).toMatch(/_HEADERS takes/);
});

describe('_CHAIN', () => {
  it('runs in order, sync or async, and children inherit it', async () => {
    record([1, 2]);
    const doubled = api._CHAIN(
      list => list.map(n => n * 2),
      async list => list.join(),
    );
    expect(await doubled.users._CHAIN(text => `${text}!`)).toBe('2,4!');
    expect(await api.users).toEqual([1, 2]);
  });

  it('rejects with what a transform throws', async () => {
    record();
    const error = new RangeError('no');
    expect(await failure(api._CHAIN(() => Promise.reject(error)))).toBe(error);
  });

  it('survives 50,000 steps', async () => {
    record('0');
    let node = api;
    for (let step = 0; step < 50_000; step++) node = node._CHAIN(n => n + 1);
    expect(await node).toBe(50_000);
  });

  it('refuses what is not a function', () => expect(misuseOf(() => api._CHAIN('data'))).toMatch(/_CHAIN/));
});

describe('_AS', () => {
  it.each([
    ['zod', z.object({ id: z.string().transform(Number) }), z.object({ id: z.number() })],
    ['valibot', v.objectAsync({ id: v.pipe(v.string(), v.transform(Number)) }), v.object({ id: v.number() })],
  ])('validates with %s', async (_name, accepting, refusing) => {
    record({ id: '7' });
    expect(await api.user._AS(accepting)).toEqual({ id: 7 });
    const error = await failure(api.user._AS(refusing));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({ value: { id: '7' }, issues: [expect.anything()], url: `${HOST}/user` });
    expect(error.message).toMatch(/^GET http:\/\/api.test\/user failed validation at id/);
  });

  it('runs result hooks, then the schema, then the chain, wherever each was added', async () => {
    record('"a"');
    const node = api
      ._CHAIN(text => `${text}d`)
      ._AS(z.string().transform(text => `${text}c`))
      ._USE({ result: text => `${text}b` });
    expect(await node).toBe('abcd');
  });

  it('passes a kind to children, but not a schema, and the last one wins', async () => {
    record({ a: 1 });
    const strict = api.a._AS(z.string());
    expect(await api._AS('text').child).toBe('{"a":1}');
    expect([await strict.child, await strict(1), await strict._PATH('b'), await strict._URL('/b')]).toEqual(
      Array(4).fill({ a: 1 }),
    );
    expect(await strict._AS('text')).toBe('{"a":1}');
    expect(await api._AS('text')._AS(z.object({ a: z.number() }))).toEqual({ a: 1 });
    for (const same of [strict._QUERY({ a: 1 }), strict.get(), strict._AS(), strict._URL('?page=2')]) {
      expect(await failure(same)).toBeInstanceOf(ValidationError);
    }
  });

  it.each(['xml', undefined, {}])('refuses %p', what => expect(misuseOf(() => api._AS(what))).toMatch(/json, text/));
});

describe('_EDIT', () => {
  const create = api.posts._POST({ json: { tags: ['a'], at: new Date(0) } });

  it('changes a draft, and leaves the parent alone', () => {
    const edited = create._EDIT(options => {
      options.json.tags.push('x');
      options.json.at.setTime(5);
      options.headers['X-A'] = ' 1 ';
    });
    expect(edited.__options).toMatchObject({ json: { tags: ['a', 'x'], at: new Date(5) }, headers: { 'x-a': '1' } });
    expect(create.__options.json).toEqual({ tags: ['a'], at: new Date(0) });
  });

  it('ignores what a short arrow returns by accident, and takes a deliberate replacement', () => {
    expect(create._EDIT(o => o.json.tags.push('x')).__options.json.tags).toEqual(['a', 'x']);
    expect(create._EDIT(o => (o.json = { b: 1 })).__options.json).toEqual({ b: 1 });
    expect(create._EDIT(o => (o.query ??= {})).__method).toBe('POST');
    expect(create._EDIT(o => ({ ...o, timeout: 5 })).__options).toMatchObject({ timeout: 5, method: 'POST' });
  });

  it("neither freezes nor keeps the caller's objects", () => {
    const mine = { list: [1] };
    const edited = create._EDIT(o => void (o.json.mine = mine));
    mine.list.push(2);
    expect(edited.__options.json.mine).toEqual({ list: [1] });
  });

  it('is checked like any options', () => {
    expect(misuseOf(() => create._EDIT(o => void (o.limit = 1)))).toMatch(/Unknown option limit/);
    expect(misuseOf(() => create._EDIT(o => void (o.form = {})))).toMatch(/twice/);
    expect(misuseOf(() => create._EDIT(async () => undefined))).toMatch(/async/);
  });
});

describe('facts', () => {
  const root = createApi(`${HOST}/v1?k=1`, { query: { lang: 'en' }, headers: { 'X-A': '1' }, extension: 'json' });
  const node = root
    .users('a b', 7)
    ._PATH('x/{y}', { y: 1n })
    ._POST({ json: { a: [1] }, query: { q: 1, k: undefined }, timeout: 9 });

  it('describe the node', () => {
    expect(node.__url).toBe(`${HOST}/v1/users/a%20b/7/x/1.json?lang=en&q=1`);
    expect(node.__method).toBe('POST');
    expect(node.__headers).toEqual({ 'x-a': '1' });
    expect(node.__path).toBe('/users/a%20b/7/x/1.json');
    expect(node.__segments).toEqual(['users', 'a b', '7', 'x', '1']);
    expect(node.__params).toEqual(['a b', 7, 1n]);
    expect(node.__options.query).toStrictEqual({ lang: 'en', q: 1 });
    expect(node.__other).toBeUndefined();
  });

  it('lead back to the base with the same options', () => {
    expect(node.__root.__url).toBe(`${HOST}/v1?k=1&lang=en`);
    expect(node.__root.__options).toEqual({
      method: 'GET',
      headers: { 'x-a': '1' },
      query: { lang: 'en' },
      extension: 'json',
      timeout: 9,
    });
  });

  it('are copies', () => {
    node.__options.json.a.push(2);
    node.__headers.b = '2';
    node.__params.pop();
    expect([node.__options.json, node.__headers, node.__params.length]).toEqual([{ a: [1] }, { 'x-a': '1' }, 3]);
  });
});

it('refuses circular data, and data nested over 1,000 deep', () => {
  const circular = { list: [] };
  circular.list.push(circular);
  for (const option of ['json', 'query', 'form']) {
    expect(misuseOf(() => api({ [option]: circular }))).toMatch(/circular/);
    expect(() => api.a({ [option]: nested(100_000) })).toThrow(LimitError);
  }
  expect(() => api.a({ json: nested(1001) })).toThrow(`GET ${HOST}/a has data nested over 1000 deep`);
  expect(api({ json: nested(1000) }).__options.json).toBeDefined();
});
