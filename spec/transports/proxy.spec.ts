import http, { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect, createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterEach, describe, expect, it } from '@jest/globals';
import { getGlobalDispatcher, MockAgent, setGlobalDispatcher } from 'undici';
import { createApi as createNodeApi } from '../../lib/index.js';
import { proxyInEnvironment } from '../../lib/transports/node/proxy-env.js';
import { undiciTransport } from '../../lib/undici.js';
import { failure, misuseOf } from '../support/outcomes.js';
import { CERTIFICATES, serveSecurely } from '../support/secure.js';
import { listen, reply, serve, until } from '../support/server.js';
import { OWN_TRANSPORTS } from '../support/transports.js';

const { ca, issue } = CERTIFICATES;
const hello = (_request, res) => reply(res, ['hello']);

/** It answers plain requests itself, and tunnels only to loopback, so no name is ever looked up. */
async function serveProxy({ certificate = undefined, host = '127.0.0.1', interim = '' } = {}) {
  const seen = [];
  const tunnels = new Set();
  const answer = async (request, res) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    if (request.url.endsWith('/moved')) reply(res, '', 302, { location: 'http://api.test//other.test/x' });
    else reply(res, ['proxy']);
  };
  const listener = (request, response) => void answer(request, response);
  const server = certificate ? createSecureServer(certificate, listener) : createServer(listener);
  server.on('connect', ({ url, headers }, socket) => {
    seen.push({ url, headers });
    const port = +url.split(':').at(-1);
    const upstream = connect(port, url.startsWith('[') ? '::1' : '127.0.0.1', () =>
      socket.write(`${interim}HTTP/1.1 200 OK\r\n\r\n`),
    );
    tunnels.add(socket.on('close', () => (tunnels.delete(socket), upstream.destroy())));
    socket.pipe(upstream.on('error', () => undefined)).pipe(socket);
  });
  const url = await listen(server, host);
  return { url: certificate ? url.replace('http:', 'https:') : url, seen, tunnels };
}

describe.each(OWN_TRANSPORTS)('through a proxy on %s', (_name, createApi) => {
  it.each([
    ['127.0.0.1', 'IP:127.0.0.1', true],
    ['::1', 'IP:::1', true],
    ['127.0.0.1', 'DNS:localhost', false],
    ['::1', 'DNS:localhost,IP:127.0.0.1', false],
  ])('a server at %s with a certificate for %s is trusted: %p', async (host, names, isTrusted) => {
    const { url } = await serveSecurely(hello, issue(names), host);
    for (const certificate of [undefined, CERTIFICATES.server]) {
      const proxy = (await serveProxy({ certificate })).url.replace('127.0.0.1', 'localhost');
      const outcome = await createApi(url, { proxy, tls: { ca } }).catch(error => error.code);
      expect(outcome).toEqual(isTrusted ? ['hello'] : 'ERR_TLS_CERT_ALTNAME_INVALID');
    }
  });

  it.each([
    ['127.0.0.1', 'IP:127.0.0.1', true],
    ['::1', 'IP:::1', true],
    ['127.0.0.1', 'DNS:api.test,DNS:localhost', false],
  ])('a proxy at %s with a certificate for %s is trusted: %p', async (host, names, isTrusted) => {
    const [proxy, secure] = [await serveProxy({ certificate: issue(names), host }), await serveSecurely(hello)];
    for (const url of ['http://api.test', secure.url.replace('127.0.0.1', 'api.test')]) {
      const outcome = await createApi(url, { proxy: proxy.url, tls: { ca } }).then(String, error => error.message);
      expect(outcome).toMatch(isTrusted ? /^(proxy|hello)$/ : /give the proxy by a name that its certificate has/);
    }
  });

  it('opens a tunnel whose 200 comes in one chunk with two 1xx replies', async () => {
    const { url } = await serveSecurely(hello);
    const proxy = await serveProxy({
      interim: 'HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Early Hints\r\nlink: </a>\r\n\r\n',
    });
    expect(await createApi(url, { proxy: proxy.url, tls: { ca } })).toEqual(['hello']);
  });

  it('neither a path nor a host header changes where it goes', async () => {
    const [proxy, secure] = [await serveProxy(), await serveSecurely(hello)];
    const options = { proxy: proxy.url, tls: { ca } };
    await createApi('http://api.test//v1', options);
    await createApi('http://api.test', options).moved;
    await createApi('http://api.test', options)._URL('http://api.test//other.test/y')._HEADERS({ host: 'other.test' });
    await createApi(secure.url, options)._HEADERS({ host: 'api.test' });
    expect(proxy.seen.map(({ url }) => url)).toEqual([
      'http://api.test//v1',
      'http://api.test/moved',
      'http://api.test//other.test/x',
      'http://api.test//other.test/y',
      new URL(secure.url).host,
    ]);
  });

  it.each([
    ['50%z=', '50%z='],
    ['a%40b%zz', 'a@b%zz'],
    ['pé', 'pé'],
  ])('the password %s is sent as %s', async (written, sent) => {
    const proxy = await serveProxy();
    await createApi('http://api.test', { proxy: proxy.url.replace('//', `//me:${written}@`) });
    expect(proxy.seen[0].headers['proxy-authorization']).toBe(`Basic ${Buffer.from(`me:${sent}`).toString('base64')}`);
  });

  it.each([
    ['a timeout', () => ({ timeout: 100 })],
    ['an abort', () => ({ signal: AbortSignal.timeout(100) })],
  ])('a CONNECT that is never answered is closed at %s', async (_kind, options) => {
    const sockets = [];
    const proxy = await listen(createTcpServer(socket => sockets.push(socket.resume())));
    const errors = await Promise.all([1, 2].map(() => failure(createApi('https://api.test', { proxy, ...options() }))));
    await until(() => sockets.every(socket => socket.destroyed));
    expect([errors.map(error => error.name), sockets.length]).toEqual([['TimeoutError', 'TimeoutError'], 2]);
  });

  it.each([
    ['HTTP/1.1 403 No\r\ncontent-length: 2\r\n\r\n{}', /refused a tunnel \(403\)/],
    ['SSH-2.0\r\n\r\n', /not HTTP/],
    ['HTTP/1.1 200', /closed the tunnel/],
  ])('the answer %j to a CONNECT is a NetworkError', async (answer, message) => {
    const proxy = await listen(createTcpServer(socket => socket.once('data', () => socket.end(answer))));
    const error = await failure(createApi('https://api.test', { proxy, retry: false }));
    expect([error.name, error.message]).toEqual(['NetworkError', expect.stringMatching(message)]);
  });

  it("an idle tunnel closes at the server's keep-alive limit", async () => {
    const proxy = await serveProxy();
    const announce = (_request, res) => reply(res, [], 200, { connection: 'keep-alive', 'keep-alive': 'timeout=3' });
    const { url } = await serveSecurely(announce, { keepAliveTimeout: 60_000 });
    await createApi(url, { proxy: proxy.url, tls: { ca } });
    expect(proxy.tunnels.size).toBe(1);
    await until(() => !proxy.tunnels.size);
  });

  it('says that ca replaces the roots, and a bad key is an error of the send', async () => {
    const [proxy, { url }] = [await serveProxy(), await serveSecurely(hello)];
    expect((await failure(createApi(url, { proxy: proxy.url }))).message).toMatch(
      /replaces the default roots.*rootCert/,
    );
    const tls = { pfx: CERTIFICATES.pfx, passphrase: 'wrong' };
    expect((await failure(createApi(url, { proxy: proxy.url, tls, retry: false }))).name).toBe('NetworkError');
  });
});

it('expect: 100-continue through a proxy is one request', async () => {
  const { url: proxy, seen } = await serveProxy();
  await createNodeApi('http://api.test', { proxy, headers: { expect: '100-continue' } }).a.post([1]);
  expect(seen).toMatchObject([{ url: 'http://api.test/a', headers: { expect: '100-continue' }, body: '[1]' }]);
});

describe('the environment', () => {
  const proxyFor = (url, environment) => proxyInEnvironment(new URL(url), environment)?.url.href;

  it.each([
    ['corp.test', 'svc.corp.test', true],
    ['.corp.test', 'corp.test', true],
    ['corp.test', 'corp.test.', true],
    ['corp.test', 'notcorp.test', false],
    ['*.corp.test', 'svc.corp.test', true],
    ['*.corp.test', 'corp.test', false],
    ['corp.test:8080', 'corp.test:8080', true],
    ['corp.test:8080', 'corp.test', false],
    ['127.0.0.0/8', '127.9.9.9', true],
    ['127.0.0.0/8', 'localhost', false],
    ['::1', '[::1]', true],
    ['[::1]:80', '[::1]', true],
    ['fd00::/8', '[fd12::1]', true],
    ['a.test, *', 'b.test', true],
    ['.', 'b.test', false],
  ])('NO_PROXY=%s covers %s: %p', (list, host, isCovered) =>
    expect(proxyFor(`http://${host}`, { HTTP_PROXY: 'p.test:1', NO_PROXY: list })).toBe(
      isCovered ? undefined : 'http://p.test:1/',
    ),
  );

  it('gives an http proxy where it names no scheme, and names a variable that it refuses', () => {
    expect(proxyFor('https://a.test', { HTTPS_PROXY: '127.0.0.1:3128' })).toBe('http://127.0.0.1:3128/');
    expect(misuseOf(() => proxyFor('https://a.test', { ALL_PROXY: 'socks5h://p.test' }))).toMatch(/ALL_PROXY.*socks5h/);
    expect(misuseOf(() => proxyFor('https://a.test', { https_proxy: 'me:12/34@p.test' }))).toMatch(/percent-encoded/);
  });
});

describe('a global pool that is no proxy', () => {
  const [dispatcher, agent] = [getGlobalDispatcher(), http.globalAgent];
  afterEach(() => {
    setGlobalDispatcher(dispatcher);
    http.globalAgent = agent;
  });

  it('is still used with proxy: false, and passed by with tls', async () => {
    const { url } = await serveSecurely(hello);
    const mock = new MockAgent();
    mock.disableNetConnect();
    mock.get(url).intercept({ path: '/' }).reply(200, ['mock']).persist();
    setGlobalDispatcher(mock);
    const api = createNodeApi(url, { fetch: undiciTransport() });
    expect([await api({ proxy: false }), await api({ tls: { ca } })]).toEqual([['mock'], ['hello']]);
    http.globalAgent = new http.Agent({ keepAlive: true });
    await createNodeApi((await serve()).url, { proxy: false });
    expect(http.globalAgent.totalSocketCount).toBe(1);
  });
});
