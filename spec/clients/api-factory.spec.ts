import { promisify } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import axios from 'axios';
import got from 'got';
import nodeFetch from 'node-fetch';
import { z } from 'zod';
import DefaultExport, {
  APIFactory,
  bearer,
  camelCase,
  dedupe,
  delay,
  lines,
  progress,
  routes,
  verbs,
  whitelist,
} from '../../lib/index.js';
import { callbackClient } from '../support/clients.js';
import { failure, misuseOf, streamOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';

const echo = APIFactory(async (...args) => args);

it('is the default export', () => expect(DefaultExport).toBe(APIFactory));

describe('over real clients', () => {
  it.each([
    ['node-fetch', url => APIFactory(nodeFetch)(url)._CHAIN(response => response.json()), { json: { n: 1 } }],
    ['fetch', url => APIFactory(fetch)(url)._CHAIN(response => response.json()), { json: { n: 1 } }],
    [
      'got',
      url => APIFactory(got)(url, { responseType: 'json' })._CHAIN(response => response.body),
      { json: { n: 1 } },
    ],
    ['axios', url => APIFactory(axios)(url, { proxy: false })._CHAIN(response => response.data), { data: { n: 1 } }],
    [
      'axios with one object',
      url => APIFactory(axios)({ url, proxy: false })._CHAIN(response => response.data),
      { data: { n: 1 } },
    ],
    ['a callback client', uri => APIFactory(promisify(callbackClient))({ uri, json: true }), { body: { n: 1 } }],
  ])('%s sends the request and gives the result', async (_name, create, body) => {
    const { url, seen } = await serve();
    const users = create(url).users._HEADERS({ 'X-A': async () => '1' });
    expect([await users('a b')._QUERY({ q: 1 }), await users._POST(body)]).toEqual([{ ok: true }, { ok: true }]);
    expect(seen).toMatchObject([
      { method: 'GET', url: '/users/a%20b?q=1', headers: { 'x-a': '1' }, body: '' },
      { method: 'POST', url: '/users', headers: { 'x-a': '1', 'content-type': 'application/json' }, body: '{"n":1}' },
    ]);
  });

  it.each([
    ['node-fetch', nodeFetch],
    ['fetch', fetch],
  ])('%s sends the bytes of a web stream', async (_name, client) => {
    const { url, seen } = await serve();
    await APIFactory(client)(url)._PUT({ body: streamOf('by', 'tes') });
    expect(seen[0].body).toBe('bytes');
  });

  it('adds no policy', async () => {
    const { url, seen } = await serve(res => reply(res, {}, 503));
    expect((await APIFactory(fetch)(url).get).status).toBe(503);
    expect(seen).toMatchObject([{ url: '/get' }]);
  });
});

describe('with a URL', () => {
  it('encodes the body, and passes unknown options on', async () => {
    const { signal } = new AbortController();
    const node = echo('http://h', { timeout: { request: 5 }, signal, extension: 'json' }).a({
      json: [1],
      query: { b: 2 },
    });
    expect(await node).toEqual([
      'http://h/a.json?b=2',
      { method: 'GET', headers: { 'content-type': 'application/json' }, body: '[1]', timeout: { request: 5 }, signal },
    ]);
  });

  it('never passes a used stream', async () => {
    const upload = echo('http://h')._PUT({ body: streamOf('a') });
    await upload;
    expect((await failure(upload)).message).toMatch(/sent once/);
  });
});

describe('with one object', () => {
  const api = echo({ uri: 'http://h', json: true, qs: { a: [1] } });

  it('leaves json, form and body to the client', async () => {
    expect(await api.a({ body: { b: 1 }, form: 'x' })).toEqual([
      { uri: 'http://h/a', method: 'GET', headers: {}, json: true, qs: { a: [1] }, body: { b: 1 }, form: 'x' },
    ]);
    expect(await api.a._URL('/b').__root).toMatchObject([{ json: true }]);
  });

  it('gives the client a copy that it may change', async () => {
    const [options] = await api;
    options.qs.a.push(2);
    options.headers.a = '1';
    expect(await api).toEqual([{ uri: 'http://h', method: 'GET', headers: {}, json: true, qs: { a: [1] } }]);
  });
});

it('refuses misuse', () => {
  for (const api of [echo('http://h'), echo({ url: 'http://h' })]) {
    expect(misuseOf(() => api({ url: 'http://other' }))).toMatch(/url cannot be an option/);
    expect(misuseOf(() => api({ uri: 'http://other' }))).toMatch(/uri cannot be an option/);
    expect(misuseOf(() => api._AS('text'))).toMatch(/schema/);
    expect(misuseOf(() => lines(api))).toMatch(/createApi/);
  }
  expect(misuseOf(() => APIFactory('http://h'))).toMatch(/createApi/);
  expect(misuseOf(() => echo({ url: 'http://h' }, {}))).toMatch(/one/);
  expect(misuseOf(() => echo({ baseURL: 'http://h' }))).toMatch(/base/);
});

describe('with plugins', () => {
  it('takes a schema, and hooks that see what the client resolved', async () => {
    const api = APIFactory(async (url, { headers }) => `${url} ${headers.a}`)('http://h')
      ._USE(
        async (request, next) => `${await next({ ...request, url: `${request.url}/x`, headers: { A: '1' } })}!`,
        delay(1),
      )
      ._AS(z.string().transform(text => text.split(' ')));
    expect(await api).toEqual(['http://h/x', '1!']);
  });

  it.each([
    ['one order', [verbs(), camelCase(), whitelist(['userProfiles'])]],
    ['the other', [whitelist(['userProfiles']), camelCase(), verbs()]],
  ])('has verbs, camelCase and whitelist in %s', async (_name, plugins) => {
    const { url, seen } = await serve(res => reply(res, { user_id: 1 }));
    const api = APIFactory(promisify(callbackClient))({ uri: url, json: true })._USE(...plugins);
    expect(await api.userProfiles.post({ firstName: 'a' })).toEqual({ userId: 1 });
    expect(seen).toMatchObject([{ method: 'POST', url: '/user_profiles', body: '{"first_name":"a"}' }]);
  });

  it('has routes, bearer and dedupe', async () => {
    const { url, seen } = await serve((res, { headers }) =>
      reply(res, [1], headers.authorization === 'Bearer new' ? 200 : 401),
    );
    const api = APIFactory(fetch)(url)
      ._USE(routes(), dedupe(), bearer({ token: 'old', refresh: () => 'new' }))
      ._CHAIN(response => response.json());
    expect(await Promise.all([api.get({ id: 1 }), api.get({ id: 1 })])).toEqual([[1], [1]]);
    expect(seen.map(request => request.url)).toEqual(['/1', '/1']);
    expect((await failure(api._USE(progress({})))).message).toMatch(/createApi/);
  });
});
