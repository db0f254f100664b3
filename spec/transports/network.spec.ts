import { createServer, request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterEach, describe, expect, it } from '@jest/globals';
import { createApi as createNodeApi, toCurl } from '../../lib/index.js';
import { failure, misuseOf } from '../support/outcomes.js';
import { run } from '../support/programs.js';
import { CERTIFICATES, folder, serveSecurely } from '../support/secure.js';
import { listen, reply, serve, until, wait } from '../support/server.js';
import { OWN_TRANSPORTS } from '../support/transports.js';

const { ca, client, pfx } = CERTIFICATES;
const PASSWORD = 'SECRET p@ss';

const whoIs = (request, res) =>
  reply(res, [request.socket.getPeerCertificate().subject?.CN ?? null, request.socket.servername || null]);

async function serveProxy() {
  const seen = [];
  const admits = ({ method, url, headers }) =>
    seen.push(`${method} ${url}`) && headers['proxy-authorization'] === `Basic ${btoa(`me:${PASSWORD}`)}`;
  const server = createServer((request, res) => {
    if (!admits(request)) return res.writeHead(407).end();
    request.pipe(
      httpRequest(request.url, { method: request.method, agent: false }, answer =>
        answer.pipe(res.writeHead(answer.statusCode, { ...answer.headers, connection: 'keep-alive' })),
      ),
    );
  }).on('connect', (request, socket) => {
    if (!admits(request)) return socket.end('HTTP/1.1 407 No\r\n\r\n');
    const upstream = connect(+request.url.split(':')[1], '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    socket
      .on('close', () => upstream.destroy())
      .pipe(upstream.on('error', () => undefined))
      .pipe(socket);
  });
  const bare = await listen(server);
  return { bare, url: bare.replace('//', `//me:${encodeURIComponent(PASSWORD)}@`), seen };
}

const environment = { ...process.env };
afterEach(() => void (process.env = { ...environment }));

describe.each(OWN_TRANSPORTS)('on %s', (name, createApi) => {
  it('tls trusts an authority, shows a certificate, and shares connections only between equal settings', async () => {
    const { url, counts } = await serveSecurely(whoIs, { requestCert: true, rejectUnauthorized: false });
    const cases = [
      [{ ca }, [null, null]],
      [{ ca, ...client }, ['client', null]],
      [{ ca: [Buffer.from(ca)], pfx, passphrase: 'SECRET-phrase' }, ['client', null]],
      [{ ca, servername: 'api.test' }, [null, 'api.test']],
      [{ rejectUnauthorized: false }, [null, null]],
    ];
    for (const [tls, expected] of [...cases, ...cases]) {
      expect(await createApi(url, { tls: { ...tls } })).toEqual(expected);
    }
    expect(counts.connections).toBe(cases.length);
  });

  it('a bad certificate names the option that mends it, and no secret', async () => {
    const { url } = await serveSecurely(whoIs);
    expect((await failure(createApi(url))).message).toMatch(/tls: \{ ca \}/);
    expect((await failure(createApi(url, { tls: { ca, servername: 'other.test' } }))).message).toMatch(
      /tls: \{ servername \}/,
    );
    const error = await failure(createApi(url, { tls: { pfx, passphrase: 'SECRET-wrong' }, retry: false }));
    expect([error.name, inspect(error).includes('SECRET')]).toEqual(['NetworkError', false]);
  });

  it('old pools are closed as new settings come', async () => {
    const open = new Set();
    const { url } = await serveSecurely((request, res) => {
      open.add(request.socket.on('close', () => open.delete(request.socket)));
      reply(res, []);
    });
    await Promise.all(
      Array.from({ length: 130 }, (_, index) => createApi(url, { tls: { ca, passphrase: `${index}` } })),
    );
    await until(() => open.size <= 100);
  });

  it('a proxy forwards http and tunnels https, with its password, over kept connections', async () => {
    const [proxy, plain, secure] = [await serveProxy(), await serve(), await serveSecurely(whoIs)];
    for (const url of [plain.url, plain.url, secure.url, secure.url]) {
      await wait(10, await createApi(url, { proxy: proxy.url, tls: { ca } }).a.post([1]));
    }
    expect(proxy.seen).toEqual([`POST ${plain.url}/a`, `POST ${plain.url}/a`, `CONNECT ${new URL(secure.url).host}`]);
    expect(plain.seen.map(request => request.body)).toEqual(['[1]', '[1]']);
  });

  it("a proxy's 407 is one attempt, and names the option but not the password", async () => {
    const proxy = await serveProxy();
    for (const url of ['http://127.0.0.1:1', 'https://127.0.0.1:1']) {
      const node = createApi(url, { proxy: proxy.bare.replace('//', '//me:SECRET@') });
      const error = await failure(node);
      expect(error.message).toMatch(/407.*proxy option/);
      expect(inspect([error, node], { depth: 9 }) + (await toCurl(node))).not.toMatch(/SECRET|bWU6/);
    }
    expect(proxy.seen).toHaveLength(2);
  });

  it("proxy: 'env' is decided for each hop", async () => {
    const [proxy, direct] = [await serveProxy(), await serve()];
    const { url } = await serve(res => reply(res, '', 302, { location: direct.url }));
    process.env = { HTTP_PROXY: proxy.url, no_proxy: new URL(direct.url).host };
    await createApi(url, { proxy: 'env' });
    expect([proxy.seen, direct.seen.length]).toEqual([[`GET ${url}/`], 1]);
  });

  it('socketPath reaches a unix socket, and a redirect cannot take another origin there', async () => {
    const socketPath = join(folder, `${name}.sock`);
    const server = createServer((request, res) =>
      request.url === '/' ? reply(res, [request.headers.host]) : reply(res, '', 302, { location: 'http://other.test' }),
    ).listen(socketPath);
    try {
      const api = createApi('http://docker.test', { socketPath });
      expect(await api).toEqual(['docker.test']);
      expect(await run('sh', ['-c', await toCurl(api)])).toBe('["docker.test"]');
      expect((await failure(api.moved)).message).toMatch(/socketPath cannot reach/);
    } finally {
      server.close().closeAllConnections();
    }
  });

  it.each([
    [{ proxy: 'host:8080' }, /proxy must be/],
    [{ proxy: 'socks5://host' }, /proxy must be/],
    [{ tls: { ca: './ca.pem' } }, /read the file/],
    [{ tls: { insecure: true } }, /no setting insecure/],
    [{ socketPath: '' }, /socketPath must be/],
    [{ socketPath: '/a', proxy: 'env' }, /keep one/],
    [{ tls: {}, [name === 'undici' ? 'dispatcher' : 'agent']: {} }, /keep one/],
  ])('refuses %j', (options, message) => expect(misuseOf(() => createApi('http://h', options))).toMatch(message));
});

it.each(['global', fetch, () => fetch('')])('the fetch option %p refuses each by name', transport => {
  for (const [option, value] of Object.entries({ proxy: 'env', tls: { ca }, socketPath: '/a' })) {
    expect(misuseOf(() => createNodeApi('http://h', { fetch: transport, [option]: value }))).toContain(
      `cannot honour ${option}`,
    );
  }
});

it.each([
  [{ ca, ...client, servername: 'api.test' }, '["client","api.test"]'],
  [{ rejectUnauthorized: false, pfx, passphrase: 'SECRET-phrase' }, '["client",null]'],
])("toCurl's line makes the same connection, and shows its secrets only when revealed (%#)", async (tls, expected) => {
  const [proxy, { url }] = [await serveProxy(), await serveSecurely(whoIs, { requestCert: true })];
  const node = createNodeApi(url, { proxy: proxy.url, tls }).post([1]);
  expect([await run('sh', ['-c', await toCurl(node, { reveal: true })]), proxy.seen.length]).toEqual([expected, 1]);
  expect(await toCurl(node)).not.toMatch(/SECRET|PRIVATE/);
});

it.each(OWN_TRANSPORTS)('sends and masks a proxy password that has no user name, on %s', async (_name, createApi) => {
  const { url } = await serve((res, { headers }) => reply(res, [headers['proxy-authorization']]));
  const api = createApi('http://behind.invalid', { proxy: url.replace('//', '//:SECRET@') });
  expect(await api).toEqual([`Basic ${btoa(':SECRET')}`]);
  expect(await toCurl(api)).not.toContain('SECRET');
});
