import { describe, expect, it } from '@jest/globals';
import { createApi, dedupe, httpCache, isErrorOf } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { defineSecurity } from 'awaitpoint/openapi';
import { mock } from 'awaitpoint/testing';
import { generatorIn } from '../support/generator.js';
import { failure } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';
import { createClient, operationOf, security } from './version-3.js';

// What a send knows of its operation, its base and its secrets, and that every layer knows the same.

const { load } = generatorIn('spec/openapi/generated/operations');

const operation = (name, more = {}) => ({
  post: { responses: { 200: { content: { 'application/json': { schema: { const: name } } } } }, ...more },
});
const forUser = { security: [{ user: [] }] };
const apiKey = name => ({ type: 'apiKey', in: 'header', name });
const DOCUMENT = {
  security: [{ admin: [] }],
  components: { securitySchemes: { admin: apiKey('x-admin'), user: apiKey('x-user') } },
  paths: {
    '/jobs/{id}': operation('job'),
    '/jobs/{id}:cancel': operation('cancel', forUser),
    '/jobs/{id}:peek': operation('peek', { security: [] }),
    '/pkg/{name}': operation('package'),
    '/pkg/{name}@{version}': operation('version', forUser),
    '/files/{+path}': operation('file', forUser),
    '/files/a/b': operation('fixed'),
    '/sites/': operation('sites', forUser),
    '/Calls/{sid}.json': operation('call', forUser),
    '/both': operation('bare'),
    '/both/': operation('slashed', forUser),
    '/': operation('root', forUser),
  },
};

describe('every layer finds the same operation for', () => {
  it.each([
    ['/jobs/{id}:cancel', 'cancel', 'x-user', api => api._PATH('jobs/{id}:cancel', { id: 7 })],
    ['/jobs/{id}:peek', 'peek', undefined, api => api._PATH('jobs/{id}:peek', { id: 7 })],
    ['/jobs/{id}', 'job', 'x-admin', api => api.jobs('7:cancel')],
    ['/jobs/{id}:cancel', 'cancel', 'x-user', api => api._URL('/v1/jobs/7:cancel')],
    ['/pkg/{name}@{version}', 'version', 'x-user', api => api._PATH('pkg/{name}@{version}', { name: 'a', version: 1 })],
    ['/files/{+path}', 'file', 'x-user', api => api.files('a/b')],
    ['/sites/', 'sites', 'x-user', api => api.sites],
    ['/Calls/{sid}.json', 'call', 'x-user', api => api.Calls('c1')],
    ['/both', 'bare', 'x-admin', api => api.both],
    ['/both/', 'slashed', 'x-user', api => api._PATH('both/')],
    ['/', 'root', 'x-user', api => api],
  ])('%s, as %s', async (path, name, header, nodeOf) => {
    const module = await load(DOCUMENT);
    const server = mock({ contract: module.contract, global: true });
    const named = [];
    const hook = (request, next) => (named.push(module.operationOf(request.context.node)), next(request));
    const api = module
      .createClient('http://127.0.0.1:1/v1')
      ._USE(module.security({ admin: 'a', user: 'u' }), conform(module.contract), hook);
    const result = await nodeOf(api)._POST.finally(() => server.restore());
    const keys = Object.keys(server.calls()[0].headers).filter(each => each.startsWith('x-'));
    expect({ result, named, keys }).toEqual({ result: name, named: [`POST ${path}`], keys: header ? [header] : [] });
  });
});

describe('operationOf', () => {
  it("gives the document's spelling, or undefined, and sends nothing", () => {
    const api = createClient(() => Promise.reject(new Error('not to be called')));
    expect(
      [api.tasks, api.tasks(1), api.tasks.post({ title: 'a' }), api.tasks._METHOD('PURGE'), api._PATH('no/such')].map(
        operationOf,
      ),
    ).toEqual(['GET /tasks', 'GET /tasks/{id}', 'POST /tasks', undefined, undefined]);
  });

  it('tells apart operations that differ only in a query', async () => {
    const module = await load({
      paths: { '/b': operation('b'), '/b?acl': operation('acl'), '/c?beta=true': operation('c') },
    });
    const api = module.createClient()._POST;
    expect([api.b, api.b._QUERY({ acl: '' }), api.c].map(module.operationOf)).toEqual([
      'POST /b',
      'POST /b?acl',
      'POST /c?beta=true',
    ]);
  });
});

describe('the query and the method choose the credential', () => {
  const paths = {
    '/b': operation('b'),
    '/b?list': operation('list', forUser),
    '/?Action=Drop': operation('drop'),
    '/?Action=Read': operation('read', forUser),
    '/search': { get: operation('find').post, ...operation('search', forUser) },
  };
  const asPost = (request, next) => next({ ...request, method: 'POST' });

  it.each([
    ['no query', 'x-admin', api => api.b._POST],
    ['a key', 'x-user', api => api.b._POST({ query: { list: '' } })],
    ["a link's key", 'x-user', api => api._URL('/v1/b?list&page=2')._POST],
    ['one value', 'x-user', api => api._POST({ query: { Action: 'Read' } })],
    ['another value', 'x-admin', api => api._POST({ query: { Action: 'Drop' } })],
    ['a method that a hook has changed', 'x-user', api => api._USE(asPost).search],
  ])('%s', async (_what, header, nodeOf) => {
    const module = await load({ ...DOCUMENT, paths });
    const { url, seen } = await serve();
    await nodeOf(module.createClient(`${url}/v1`))._USE(module.security({ admin: 'a', user: 'u' }));
    expect(Object.keys(seen[0].headers).filter(each => each.startsWith('x-'))).toEqual([header]);
  });
});

it('takes a link outside the base for no operation below it', async () => {
  const { url } = await serve(res => reply(res, {}, 404));
  const api = createClient(`${url}/v1`);
  const [outside, inside] = [api._URL('/tasks'), api._URL('/v1/tasks')];
  expect([outside, inside].map(operationOf)).toEqual([undefined, 'GET /tasks']);
  expect([isErrorOf(await failure(outside), api.tasks), isErrorOf(await failure(inside), api.tasks)]).toEqual([
    false,
    true,
  ]);
});

it.each(['password', 'pwd', 'apiKey'])("masks a documented form's %s where the server repeats it", async name => {
  const content = { 'application/x-www-form-urlencoded': {} };
  const module = await load({ paths: { '/login': operation('in', { requestBody: { content } }) } });
  const { url } = await serve((res, { body }) => reply(res, { message: `bad: ${body}` }, 400));
  const error = await failure(module.createClient(url).login.post({ user: 'ada', [name]: 's3cret' }));
  expect(error.reason).toBe(`bad: user=ada&${name}=***`);
});

describe('security', () => {
  it('calls a base function once for a send, and sends each host its credential', async () => {
    const servers = [await serve(), await serve()];
    let calls = 0;
    const api = createClient(() => servers[calls++ % 2].url)._USE(security({ user: 'u' }));
    await api.tasks;
    await api.tasks;
    expect({ calls, sent: servers.map(({ seen }) => seen[0].headers.authorization) }).toEqual({
      calls: 2,
      sent: ['Bearer u', 'Bearer u'],
    });
  });

  const SCHEMES = {
    token: { kind: 'token' },
    header: { kind: 'key', in: 'header', name: 'x-plain' },
    query: { kind: 'key', in: 'query', name: 'plain' },
    cookie: { kind: 'key', in: 'cookie', name: 'plain' },
  };
  const signIn = defineSecurity({ schemes: SCHEMES, requirements: [[Object.keys(SCHEMES)]] });
  const secrets = () => signIn({ token: () => 's3cret-t', header: 's3cret-h', query: 's3cret q', cookie: 's3cret-c' });

  it.each(['send', 'hop'].flatMap(hook => ['before', 'after', 'innermost'].map(place => [hook, place])))(
    'gives no credential to the origin that a %s hook (%s) turns to, and leaves it its own',
    async (hook, place) => {
      const [home, other] = [await serve(), await serve()];
      const turning = {
        [hook]: (request, next) => next({ ...request, url: request.url.replace(home.url, other.url) }),
        ...(place === 'innermost' && { last: true, innermost: true }),
      };
      await createApi(home.url, { headers: { cookie: 'own=1' }, query: { q: 1 } })._USE(
        ...(place === 'before' ? [turning, secrets()] : [secrets(), turning]),
      );
      expect(other.seen).toMatchObject([{ url: '/?q=1', headers: { cookie: 'own=1' } }]);
      expect(JSON.stringify(other.seen)).not.toContain('s3cret');
    },
  );

  it.each([
    ['dedupe', dedupe],
    ['httpCache', httpCache],
  ])('masks an echoed key for everyone who gets the reply through %s', async (name, plugin) => {
    const { url, seen } = await serve(async (res, { headers }) =>
      reply(res, { message: `Bad key ${await wait(20, headers['x-plain'])}` }, 404, { 'cache-control': 'max-age=60' }),
    );
    const api = createApi(url)._USE(secrets(), plugin());
    const errors =
      name === 'dedupe' ? await Promise.all([failure(api), failure(api)]) : [await failure(api), await failure(api)];
    expect({ reasons: errors.map(error => error.message.split(': ')[1]), requests: seen.length }).toEqual({
      reasons: ['Bad key ***', 'Bad key ***'],
      requests: 1,
    });
  });

  it.each([
    ['in memory', undefined],
    ['in a store', new Map()],
  ])('lets a write with a key in its query invalidate a read with none, %s', async (_where, store) => {
    let value = 'old';
    const { url } = await serve((res, { method }) =>
      reply(res, [(value = method === 'PUT' ? 'new' : value)], 200, { 'cache-control': 'max-age=60' }),
    );
    const keyed = defineSecurity({
      schemes: SCHEMES,
      requirements: [[['query']], []],
      operations: { 'GET /items': 1 },
    });
    const api = createApi(url)._USE(keyed({ query: 'k' }), httpCache({ store }));
    await api.items;
    await api.items.put({});
    expect(await api.items).toEqual(['new']);
  });
});

describe('isErrorOf', () => {
  it.each([
    ['/users/v2', '', false],
    ['/v10', '/v1', false],
    ['/v1/', '/v1', true],
  ])('for an error below the base %j and a node below %j is %p', async (failing, asked, expected) => {
    const { url } = await serve(res => reply(res, {}, 404));
    const node = base => (asked === '/v1' && !expected ? createApi(url + base) : createApi(url + base).users);
    expect(isErrorOf(await failure(node(failing)), node(asked))).toBe(expected);
  });

  it('with a base function is true only for a client that has that very function', async () => {
    const { url } = await serve(res => reply(res, {}, 404));
    const base = () => url;
    const [lazy, fixed] = [await failure(createApi(base).users), await failure(createApi(url).users)];
    expect({
      same: isErrorOf(lazy, createApi(base).users),
      otherPath: isErrorOf(lazy, createApi(base).posts),
      otherFunction: isErrorOf(lazy, createApi(() => url).users),
      noFunction: isErrorOf(fixed, createApi(base).users),
    }).toEqual({ same: true, otherPath: false, otherFunction: false, noFunction: false });
  });
});
