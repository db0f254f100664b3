import { format, inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { createApi, whitelist } from '../../lib/index.js';
import { HOST, record } from '../support/mock.js';
import { SEED } from '../support/outcomes.js';

const api = createApi(HOST, { headers: { authorization: 'secret' }, query: { key: 'secret' } });

describe('poking at a node', () => {
  it('gives text and sends nothing', async () => {
    const seen = record();
    expect(String(api.name)).toBe(`${HOST}/name?key=secret`);
    expect(api.a.toString()).toBe(`${HOST}/a?key=secret`);
    expect(JSON.stringify({ api: api.a._POST })).toBe(`{"api":"POST ${HOST}/a"}`);
    expect(inspect({ api: api.a })).toBe(`{ api: [awaitpoint GET ${HOST}/a] }`);
    expect(format('%o %O', api, api.get)).not.toContain('secret');
    await api.only;
    expect(seen).toHaveLength(1);
  });

  it.each([
    '$$typeof',
    'asymmetricMatch',
    'nodeType',
    '@@__IMMUTABLE_ITERABLE__@@',
    '__v_isRef',
    '__esModule',
    '__proto__',
    '_isMockFunction',
    Symbol.iterator,
  ])('finds nothing under %s', key => expect(api[key]).toBeUndefined());

  it('finds a frozen function', () => {
    expect([Object.isFrozen(api.a), Object.keys(api), api.constructor, 'then' in api]).toEqual([
      true,
      [],
      Function,
      true,
    ]);
    expect(() => (api.a = 1)).toThrow(TypeError);
  });

  it('never throws, even on a method name that a whitelist refuses', () => {
    const { get } = api._USE(whitelist(['users'])).users;
    expect(() => [inspect(get), String(get), JSON.stringify({ get }), get.name, get.bind(get)]).not.toThrow();
  });

  it("gives Jest a readable failure, and one request for 'rejects'", async () => {
    const seen = record({}, 404);
    expect(() => expect(api.a).toEqual('x')).toThrow(/api\.test\/a/);
    await expect(api.bad).rejects.toMatchObject({ status: 404 });
    expect(seen).toHaveLength(1);
  });
});

describe('call, apply and bind', () => {
  it('work as on any function', () => {
    expect(api.users.apply(api, [1]).__path).toBe('/users/1');
    expect(api.users.call(undefined, 1, 2).__path).toBe('/users/1/2');
    expect(api.users.bind(null, 1)(2).__path).toBe('/users/1/2');
    expect(api.users.post.call(api.users, { a: 1 }).__method).toBe('POST');
    expect(api._QUERY.apply(api, [{ a: 1 }]).__url).toContain('a=1');
  });

  it('are segments otherwise', () => {
    expect([api.jobs.apply, api.call(7), api.bind({ timeout: 1 }).x, api.apply()].map(node => node.__path)).toEqual([
      '/jobs/apply',
      '/call/7',
      '/bind/x',
      '/apply',
    ]);
    expect(() => api.call(undefined)).toThrow(TypeError);
  });
});

describe('immutability', () => {
  it('copies data on the way in, and shares other instances', () => {
    const [date, headers, params, bytes] = [
      new Date(0),
      new Headers({ a: '1' }),
      new URLSearchParams('a=1'),
      new Uint8Array(1),
    ];
    const foreign = runInNewContext('({ list: [1] })');
    const bare = Object.assign(Object.create(null), { n: 1 });
    const node = api({ json: { date, foreign, bare }, headers, query: params });
    const form = api({ body: params });
    date.setTime(1);
    headers.set('a', '2');
    params.set('a', '2');
    foreign.list.push(2);
    bare.n = 2;
    expect(node.__options).toMatchObject({
      json: { date: new Date(0), foreign: { list: [1] }, bare: { n: 1 } },
      headers: { a: '1' },
      query: { a: '1' },
    });
    expect(String(form.__options.body)).toBe('a=1');
    expect(api({ body: bytes }).__options.body).toBe(bytes);
  });

  it("holds for any steps: no earlier node and no caller's object changes", () => {
    const word = fc.stringMatching(/^x[a-z]{0,3}$/);
    const words = fc.dictionary(word, fc.oneof(word, fc.constant(undefined)));
    const data = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }));
    const step = (values, apply) => values.map(value => ({ value, apply }));
    const steps = fc.oneof(
      step(word, (node, name) => node[name]),
      step(word, (node, id) => node(id)),
      step(words, (node, headers) => node._HEADERS(headers)),
      step(words, (node, query) => node._QUERY(query)),
      step(words, (node, form) => node._PUT({ form })),
      step(words, (node, params) => node._PATH('p/', params)),
      step(data, (node, json) => node._POST({ json })),
      step(data, (node, extra) =>
        node._EDIT(o => void Object.assign(o.json ?? o.headers, o.json ? { extra } : { e: '1' })),
      ),
      step(word, (node, link) => node._URL(`/${link}?${link}=1`)),
      step(word, node => node.__root._CHAIN(String)._AS('text')),
    );
    const isThawed = value =>
      typeof value !== 'object' || !value || (!Object.isFrozen(value) && Object.values(value).every(isThawed));
    const picture = node => JSON.stringify([node.__url, node.__options, node.__params]);
    fc.assert(
      fc.property(fc.array(fc.tuple(steps, fc.nat()), { maxLength: 15 }), taken => {
        const nodes = [api];
        const pictures = [picture(api)];
        const given = JSON.stringify(taken);
        for (const [{ value, apply }, parent] of taken) {
          nodes.push(apply(nodes[parent % nodes.length], value));
          pictures.push(picture(nodes.at(-1)));
        }
        expect(nodes.map(picture)).toEqual(pictures);
        expect(JSON.stringify(taken)).toBe(given);
        expect(taken.every(([{ value }]) => isThawed(value))).toBe(true);
      }),
      SEED,
    );
  });
});
