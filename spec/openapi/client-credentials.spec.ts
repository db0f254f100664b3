import { Agent as HttpAgent } from 'node:http';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import { Agent, Pool } from 'undici';
import { createApi as createPlainApi, send } from '../../lib/index.js';
import { defineSecurity } from '../../lib/openapi.js';
import { undiciTransport } from '../../lib/undici.js';
import { failure, misuseOf } from '../support/outcomes.js';
import { scratchFolder } from '../support/scratch.js';
import { closedPort, reply, serve, until, wait } from '../support/server.js';
import { tokenIn } from '../support/sign-in.js';
import { TRANSPORTS } from '../support/transports.js';

const signIn = (settings = {}, scheme: object = { kind: 'client', tokenUrl: '/token' }) =>
  defineSecurity({ schemes: { app: scheme }, requirements: [[['app']]] })({
    app: { clientId: 'id', clientSecret: 's3cret', ...settings },
  });

/** An API that answers with the token it got, and gives tokens at any path that ends in /token. */
async function withTokens(issue: (res, count) => unknown = (res, count) => reply(res, { access_token: `t${count}` })) {
  const asked = [];
  const server = await serve((res, request) =>
    /\/token\b/.test(request.url) ? issue(res, asked.push(request)) : reply(res, { token: tokenIn(request) }),
  );
  return { ...server, asked };
}

describe.each(TRANSPORTS)('client credentials on %s', (_name, createApi) => {
  it.each([
    ['/v1', 'token', '/v1/token'],
    ['/v1/?key=k', './token', '/v1/token'],
    ['/v1/shop', '../token?a=1', '/v1/token?a=1'],
    ['/v1', '/token', '/token'],
    ['', 'token', '/token'],
  ])('below the base %j, the token URL %j is %s', async (base, tokenUrl, path) => {
    const { url, asked } = await withTokens();
    await createApi(url + base)
      ._USE(signIn({ tokenUrl }))
      .users('x').posts;
    expect(asked.map(request => request.url)).toEqual([path]);
  });

  it('keep a token for the token URL that gave it', async () => {
    const servers = await Promise.all(['a', 'b'].map(name => withTokens(res => reply(res, { access_token: name }))));
    const plugin = signIn();
    let calls = 0;
    const inTurn = createApi(() => servers[calls++ % 2].url)._USE(plugin);
    const nodes = [...servers.map(({ url }) => createApi(url)._USE(plugin)), inTurn, inTurn];
    for (let round = 0; round < 2; round++) {
      expect((await Promise.all(nodes)).map(({ token }) => token)).toEqual(['a', 'b', 'a', 'b']);
    }
    expect(servers.map(({ asked }) => asked.length)).toEqual([1, 1]);
  });

  it.each([
    ['broken JSON', '{"access_token":"T0KEN",', 'application/json'],
    ['a bare word in JSON', '{"access_token":T0KEN}', 'application/json'],
    ['bad UTF-8', Buffer.from('{"access_token":"T0KEN\xff"}', 'latin1'), 'application/json'],
    ['a form', 'access_token=T0KEN', 'application/x-www-form-urlencoded'],
  ])('do not print a token that came in %s', async (_kind, body, type) => {
    const { url } = await withTokens(res => reply(res, body, 200, { 'content-type': type }));
    const error = await failure(createApi(url)._USE(signIn()));
    expect(error).toMatchObject({
      name: 'ParseError',
      message: expect.stringMatching(/token sent a reply that is not JSON/),
    });
    expect(inspect(error, { depth: 9, showHidden: true }) + JSON.stringify(error)).not.toContain('T0KEN');
  });

  it('end a token request with its last waiter, and ask again for a later send', async () => {
    const { url, asked, idle } = await withTokens((res, count) => count > 1 && reply(res, { access_token: 't2' }));
    const api = createApi(url)._USE(signIn());
    const controller = new AbortController();
    const first = failure(api({ timeout: false, signal: controller.signal }));
    await until(() => asked.length);
    expect((await failure(api({ timeout: 50 }))).name).toBe('TimeoutError');
    expect((await failure(api({ timeout: { idle: 50 } }))).name).toBe('TimeoutError');
    controller.abort('enough');
    expect(await first.then(() => api)).toEqual({ token: 't2' });
    await idle();
  });

  it("give a token request none of its first send's time", async () => {
    const held = [];
    const { url, asked } = await withTokens(res => held.push(res));
    const api = createApi(url)._USE(signIn());
    const [first, second] = [failure(send(api({ timeout: 100 }))), send(api)];
    expect((await first).message).toMatch(/timed out after 100 ms/);
    await until(() => held.length);
    reply(held[0], { access_token: 't1' });
    expect({ second: await second, asked: asked.length }).toEqual({ second: { token: 't1' }, asked: 1 });
  });

  it.each([
    ['a 503', res => reply(res, {}, 503), 'HTTPError'],
    ['a reset', res => res.destroy(), 'NetworkError'],
  ])('try again after %s, for each send that has retries', async (_kind, fail, name) => {
    const { url } = await withTokens((res, count) => (count === 1 ? fail(res) : reply(res, { access_token: 't2' })));
    const api = createApi(url)._USE(signIn());
    const [once, retried] = await Promise.all([failure(send(api({ retry: false }))), send(api)]);
    expect({ once: once.name, retried }).toEqual({ once: name, retried: { token: 't2' } });
  });

  it.each([
    [
      { error: 'invalid_scope', error_description: 'No s3cret\nhere' },
      /no access_token: invalid_scope: No \*\*\* here$/,
    ],
    [
      { access_token: 'T0KEN', token_type: 'DPoP' },
      /gave a token of type DPoP, and security's app can send only Bearer/,
    ],
    [{ access_token: 'T0KEN', token_type: 'mac' }, /of type mac/],
  ])('refuse the reply %j', async (body, message) => {
    const { url, seen } = await withTokens(res => reply(res, body));
    expect((await failure(createApi(url)._USE(signIn()))).message).toMatch(message);
    expect(seen).toHaveLength(1);
  });
});

describe('a token request', () => {
  it.each([
    [503, {}, 3],
    [503, { 'retry-after': '3600' }, 1],
    [401, {}, 1],
  ])('that always gets %i with %j is made %i times', async (status, headers, count) => {
    const { url, asked } = await withTokens(res => reply(res, {}, status, headers));
    const error = await failure(createPlainApi(url, { retry: { delay: () => 0 } })._USE(signIn()));
    expect({ status: error.status, url: error.url, count: asked.length }).toEqual({
      status,
      url: `${url}/token`,
      count,
    });
  });

  it('is made once for each round of retries, however many sends wait', async () => {
    const { url, asked } = await withTokens(res => reply(res, {}, 503));
    let count = 0;
    const api = createPlainApi(url, { retry: { delay: () => 200 + (count++ % 20) * 3 } })._USE(signIn());
    const errors = await Promise.all(Array.from({ length: 20 }, () => failure(api)));
    expect({ statuses: [...new Set(errors.map(error => error.status))], asked: asked.length }).toEqual({
      statuses: [503],
      asked: 3,
    });
  });

  it('does not print a secret that comes back as the status text', async () => {
    const { url } = await withTokens(res => res.writeHead(400, 'bad s3cret').end());
    expect(inspect(await failure(createPlainApi(url)._USE(signIn())))).toMatch(/statusText: 'bad \*\*\*'/);
  });

  it("to another origin is refused on undici's Agent for a socket", async () => {
    const dispatcher = new Agent({ connect: { socketPath: join(scratchFolder(), 'api.sock') } });
    const api = createPlainApi('http://localhost', { fetch: undiciTransport({ dispatcher }) });
    const { message } = await failure(api._USE(signIn({ tokenUrl: `${await closedPort()}/token` })));
    expect(message).toMatch(/an agent for one server cannot reach/);
  });

  it.each(['Bearer', 'bearer', 'BearerToken', undefined])('takes the type %p', async type => {
    const { url } = await withTokens(res => reply(res, { access_token: 't', token_type: type }));
    expect(await createPlainApi(url)._USE(signIn())).toEqual({ token: 't' });
  });

  it('has the params, and works on any token scheme that is given tokenUrl', async () => {
    const { url, asked } = await withTokens();
    const params = { audience: 'a&b=c', resource: ['x', 'y'], left: undefined };
    await createPlainApi(url)._USE(signIn({ tokenUrl: 'token', scopes: ['r', 'w'], params }, { kind: 'token' }));
    expect([...new URLSearchParams(asked[0].body)].map(pair => pair.join(': '))).toEqual([
      'grant_type: client_credentials',
      'scope: r w',
      'audience: a&b=c',
      'resource: x',
      'resource: y',
    ]);
  });

  it.each([
    [{ params: { grant_type: 'password' } }, /params cannot set grant_type$/],
    [{ params: { scope: 'a' } }, /cannot set scope: use scopes/],
    [{ params: { client_id: 'a' } }, /use clientId/],
    [{ params: { client_secret: 'a' } }, /use clientSecret/],
    [{ params: { a: { b: 1 } } }, /params must be an object of strings/],
    [{ params: 'a=1' }, /params must be/],
  ])('cannot have %j', (settings, message) => expect(misuseOf(() => signIn(settings))).toMatch(message));

  it('needs tokenUrl on a scheme that has none', () =>
    expect(misuseOf(() => signIn({}, { kind: 'token' }))).toMatch(/needs tokenUrl/));

  it.each([
    ["the transport's Pool", url => ({ fetch: undiciTransport({ dispatcher: new Pool(url) }) })],
    ["the node's Pool", url => ({ fetch: undiciTransport(), dispatcher: new Pool(url) })],
    ['a Pool in init', url => ({ fetch: undiciTransport(), init: { dispatcher: new Pool(url) } })],
    ["fetch's Pool", url => ({ fetch, dispatcher: new Pool(url) })],
    ['an agent for one port', url => ({ agent: new (class extends HttpAgent {})({ port: +new URL(url).port }) })],
  ])('to another origin is refused on %s, and one to its own is made', async (_kind, optionsFor) => {
    const [home, issuer] = [await withTokens(), await withTokens()];
    const api = createPlainApi(home.url, optionsFor(home.url));
    const { message } = await failure(api._USE(signIn({ tokenUrl: `${issuer.url}/token` })));
    expect(message).toMatch(/token is for http:\S+, which (a dispatcher|an agent) for one \w+ cannot reach/);
    expect(home.seen).toEqual([]);
    expect(await api._USE(signIn())).toEqual({ token: 't1' });
  });

  it('goes to another origin on an Agent', async () => {
    const [home, issuer] = [await withTokens(), await withTokens()];
    const api = createPlainApi(home.url, { fetch: undiciTransport({ dispatcher: new Agent() }) });
    await api._USE(signIn({ tokenUrl: `${issuer.url}/token` }));
    expect({ home: home.asked.length, issuer: issuer.asked.length }).toEqual({ home: 0, issuer: 1 });
  });

  it("does not give an abandoned request's end to a send whose 401 comes later", async () => {
    const slow = [];
    let count = 0;
    const { url } = await serve((res, request) => {
      if (request.url === '/token') return ++count === 2 || reply(res, { access_token: `t${count}` });
      if (tokenIn(request) !== 't1') return reply(res, { token: tokenIn(request) });
      return request.url === '/slow' ? slow.push(res) : reply(res, {}, 401);
    });
    const api = createPlainApi(url)._USE(signIn());
    const late = send(api.slow);
    const controller = new AbortController();
    const early = failure(api.fast({ signal: controller.signal }));
    await until(() => count === 2 && slow.length);
    controller.abort();
    await early.then(() => wait(10));
    reply(slow[0], {}, 401);
    expect(await late).toEqual({ token: 't3' });
  });
});
