import { promisify } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import got from 'got';
import nodeFetch from 'node-fetch';
import {
  APIFactory,
  camelCase,
  createApi,
  debounce,
  delay,
  HTTPError,
  preview,
  resources,
  routes,
  send,
  verbs,
  whitelist,
  type Endpoints,
} from '../../lib/index.js';
import { callbackClient } from '../support/clients.js';
import { failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';

// Each row of docs/migrating.md: the code, the request that arrives, and the value that comes back.

const BODY = { user_id: 1 };
const TEXT = JSON.stringify(BODY);
const parsed = response => response.json();

function rows(table) {
  it.each(table.map(([name, write, line, more = {}]) => [name, write, line, more]))(
    '%s',
    async (_name, write, line, { headers = {}, body = '', ...more }) => {
      const { url, seen } = await serve(res => reply(res, BODY));
      expect(await write(createApi(url), url)).toEqual('value' in more ? more.value : BODY);
      expect(seen.map(request => `${request.method} ${request.url}`)).toEqual([line].flat());
      expect(seen.at(-1)).toMatchObject({ headers, body });
    },
  );
}

describe('api-factory', () => {
  rows([
    [
      'wraps fetch',
      (_, url) => APIFactory(fetch)(url, { headers: { a: '1' } }).users._CHAIN(parsed),
      'GET /users',
      { headers: { a: '1' } },
    ],
    [
      'wraps a client of one object',
      (_, uri) => APIFactory(promisify(callbackClient))({ uri, json: true }).users,
      'GET /users',
    ],
    [
      'traverses, and changes method and headers',
      api => api['foo'].bar._POST._HEADERS({ a: '1' }),
      'POST /foo/bar',
      { headers: { a: '1' } },
    ],
    [
      'inspects',
      async (api, url) => [await api.a._METHOD('put'), api.a.__url.replace(url, ''), api._PUT.__method],
      'PUT /a',
      { value: [BODY, '/a', 'PUT'] },
    ],
    ['adds options in a call', api => api.users._POST({ json: [1] }), 'POST /users', { body: '[1]' }],
    ['inherits transforms', api => api._CHAIN(user => user.user_id).users(1), 'GET /users/1', { value: 1 }],
    [
      'sends on every await',
      async ({ a }) => [await a, typeof a.then, await a.then()],
      ['GET /a', 'GET /a'],
      { value: [BODY, 'function', BODY] },
    ],
  ]);
});

describe('swaddle', () => {
  const post = node => node._USE(verbs()).users(1).post({ a: 1 });
  const posted = ['POST /users/1', { body: '{"a":1}', headers: { 'content-type': 'application/json' } }];
  rows([
    [
      'takes segments from calls',
      api => api.repos('octocat', 'site').stargazers.get(),
      'GET /repos/octocat/site/stargazers',
    ],
    ['takes an empty call', api => api.users()('octocat').get({ q: 'x' }), 'GET /users/octocat?q=x'],
    [
      'has seven methods',
      async ({ a }) => [
        await a.get(),
        await a.head(),
        await a.post(),
        await a.put(),
        await a.patch(),
        await a.delete(),
        await send(a._OPTIONS),
      ],
      ['GET /a', 'HEAD /a', 'POST /a', 'PUT /a', 'PATCH /a', 'DELETE /a', 'OPTIONS /a'],
      { value: [BODY, undefined, BODY, BODY, BODY, BODY, BODY] },
    ],
    [
      'overrides options',
      api => api({ headers: { a: '1', b: '1' } }).x.get({ q: 1 }, { headers: { b: '2' } }),
      'GET /x?q=1',
      { headers: { a: '1', b: '2' } },
    ],
    ['runs on got', (_, url) => post(APIFactory(got)(url, { responseType: 'json', resolveBodyOnly: true })), ...posted],
    ['runs on node-fetch', (_, url) => post(APIFactory(nodeFetch)(url))._CHAIN(parsed), ...posted],
    ['runs on fetch', (_, url) => post(APIFactory(fetch)(url))._CHAIN(parsed), ...posted],
    [
      'runs on a request-style client',
      (_, uri) => post(APIFactory(promisify(callbackClient))({ uri, json: true })),
      ...posted,
    ],
    ['runs on the fetch option', api => post(api({ fetch: nodeFetch })), ...posted],
    [
      'has aliases',
      api =>
        api
          ._USE(verbs({ create: 'post', destroy: 'delete' }))
          .messages(1)
          .destroy(),
      'DELETE /messages/1',
    ],
    [
      'sends an argument as the body',
      api => api._USE(verbs({ create: 'post' })).messages.create('foo'),
      'POST /messages',
      { body: '"foo"' },
    ],
    [
      'returns more than the body',
      api => api.a._AS('result'),
      'GET /a',
      { value: expect.objectContaining({ status: 200, body: BODY }) },
    ],
    ['returns text', api => api.a._AS('text'), 'GET /a', { value: TEXT }],
    [
      'has camelCase, extension and whitelist',
      api =>
        api({ extension: 'json' })
          ._USE(camelCase(), whitelist(['jobStatuses']))
          .jobStatuses.post({ jobId: 1 }, { query: { dryRun: 1 } }),
      'POST /job_statuses.json?dry_run=1',
      { body: '{"job_id":1}', value: { userId: 1 } },
    ],
  ]);
});

describe('path-proxy', () => {
  const tree = api => api._USE(whitelist(['/foo', '/foo/{id}/configVars']), camelCase({ path: 'kebab' }));
  const describeNode = node => node._CHAIN(() => [node.__params, node.__segments, node.__path, node.__root.foo.__path]);
  rows([
    [
      'builds a tree from templates',
      api => tree(api).foo('a').configVars,
      'GET /foo/a/config-vars',
      { value: { userId: 1 } },
    ],
    [
      'knows its path',
      api => describeNode(tree(api).foo('a').configVars),
      'GET /foo/a/config-vars',
      { value: [['a'], ['foo', 'a', 'config-vars'], '/foo/a/config-vars', '/foo'] },
    ],
    [
      'has methods on one path',
      api =>
        api
          ._USE({ at: '/foo/{id}/bar', methods: { qux: (node, n) => node.post([n]) } })
          .foo(1)
          .bar.qux(2),
      'POST /foo/1/bar',
      { body: '[2]' },
    ],
  ]);
});

describe('createapi', () => {
  rows([
    ['awaits an id', api => api.users('123'), 'GET /users/123'],
    [
      'takes an id with a query and init',
      api => api.users('123', { query: { a: 1 }, headers: { b: '2' } }),
      'GET /users/123?a=1',
      { headers: { b: '2' } },
    ],
    [
      'reaches get, post and img.jpg',
      async api => (await api.get, await api.post._POST, api['img.jpg']),
      ['GET /get', 'POST /post', 'GET /img.jpg'],
    ],
    [
      'reads JSON, text or a response',
      async ({ a }) => [await a._AS('json'), await a._AS('text'), await parsed(await a._AS('response'))],
      Array(3).fill('GET /a'),
      { value: [BODY, TEXT, BODY] },
    ],
    [
      'debugs without sending',
      async api => [(await preview(api.a.post(['b']))).body, await api.c],
      'GET /c',
      { value: ['["b"]', BODY] },
    ],
    [
      'has a typed interface',
      (_, url) => createApi<Endpoints<{ 'GET /users/{id}': { result: typeof BODY } }>>(url).users(1),
      'GET /users/1',
    ],
  ]);

  it('throws for a failed status', async () => {
    const { url, seen } = await serve(res => reply(res, BODY, 404));
    const error = await failure(createApi(url).a);
    expect([error instanceof HTTPError, error.status, error.body, seen[0].url]).toEqual([true, 404, BODY, '/a']);
  });
});

describe('dot-http and http-call', () => {
  const query = { d: new Date('2021-11-07T16:42:16.631Z'), e: null };
  rows([
    [
      'take an async base',
      async (_, url) => {
        const { a } = createApi(async () => url);
        return [await a, (await a.__url) === `${url}/a`];
      },
      'GET /a',
      { value: [BODY, true] },
    ],
    ['get with a Date and null', api => api.a.get(query), 'GET /a?d=2021-11-07T16%3A42%3A16.631Z&e='],
    ['post data', api => api.a.post({ b: 1 }), 'POST /a', { body: '{"b":1}' }],
    ['delete with a query', api => api.a.delete({ query: { b: 1 } }), 'DELETE /a?b=1'],
    [
      'change a request on send',
      api => api._USE((request, next) => next({ ...request, headers: { a: '1' } })).a,
      'GET /a',
      { headers: { a: '1' } },
    ],
    [
      'serialize',
      api => api._USE({ request: options => ({ ...options, json: [options.json] }) }).a.post('b'),
      'POST /a',
      { body: '["b"]' },
    ],
    ['transform', api => api._CHAIN(Object.keys).a, 'GET /a', { value: ['user_id'] }],
    [
      'throttle',
      async api => {
        const { a } = api._USE(debounce(20));
        return (await Promise.all([failure(a.get({ q: 1 })), a.get({ q: 2 })]))[1];
      },
      'GET /a?q=2',
    ],
    [
      'add options and a query',
      api => api({ headers: { a: '1' } })._QUERY({ b: 2 }).c,
      'GET /c?b=2',
      { headers: { a: '1' } },
    ],
  ]);
});

describe('rest-api-path', () => {
  it('describes a request with no host', async () => {
    expect(await preview(resources({}).users.get({ id: 123 }))).toEqual({
      method: 'GET',
      url: '/users/123',
      headers: {},
      body: undefined,
    });
  });

  rows([
    [
      'has resources on several hosts',
      (_, host) =>
        resources({
          default: { prefix: 'api' },
          users: { host, version: 'v1', postfix: 'p', key: 'k', delayMs: 1 },
        }).users.cget(),
      'GET /api/v1/p/users',
      { headers: { authorization: 'Bearer k' } },
    ],
    ['delays', api => api._USE(delay(1)).a, 'GET /a'],
    [
      'has standard and custom routes',
      api => api.users._USE(routes({ edit: 'edit/{id}' })).edit({ id: 1, sort: 'asc' }, { a: 1 }),
      'POST /users/edit/1?sort=asc',
      { body: '{"a":1}' },
    ],
    ['fills a template', api => api.users._PATH('edit/{id}', { id: 1, sort: 'asc' }), 'GET /users/edit/1?sort=asc'],
    [
      'finds a resource by its URI',
      (_, host) => resources({ default: { host } }).users._URL(`${host}/people/7`),
      'GET /people/7',
    ],
    [
      'takes a handler and options for all',
      (_, host) =>
        resources(
          { default: { host } },
          { headers: { a: '1' }, fetch: (url, init) => fetch(`${url}/own`, init) },
        ).users.load(),
      'GET /users/own',
      { headers: { a: '1' } },
    ],
  ]);
});

describe('apiful', () => {
  const methods = n => ({ methods: { ping: node => node(n, node.__options.timeout) } });
  rows([
    ['has dots, calls and brackets', api => api['api-v2'].users(1).posts(2), 'GET /api-v2/users/1/posts/2'],
    ['takes many arguments', api => api('users', 1, 'posts'), 'GET /users/1/posts'],
    ['gets with options', api => api.a.get({ b: 1 }, { timeout: 5000, retry: 1 }), 'GET /a?b=1'],
    [
      'posts with options',
      api => api.a.post({ b: 1 }, { headers: { c: '2' } }),
      'POST /a',
      { body: '{"b":1}', headers: { c: '2' } },
    ],
    ['deletes with a body', api => api.a.delete({ json: [1] }), 'DELETE /a', { body: '[1]' }],
    [
      'has method extensions, the later winning',
      api => api({ timeout: 5000 })._USE(methods(1), methods(2)).ping(),
      'GET /2/5000',
    ],
    ['has a handler extension', (_, url) => APIFactory(async target => parsed(await fetch(target)))(url).a, 'GET /a'],
  ]);
});

describe('hand-written Proxy clients', () => {
  rows([
    ['take an id', api => api.todos(1), 'GET /todos/1'],
    ['take an index', api => api.users[7].projects.get(), 'GET /users/7/projects'],
    ['take a filter', api => api.posts().get({ userId: 2 }), 'GET /posts?userId=2'],
    ['delete', api => api.posts(1).delete(), 'DELETE /posts/1'],
  ]);
});
