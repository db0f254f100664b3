import { createHash } from 'node:crypto';
import http from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { createServer as createTcpServer } from 'node:net';
import zlib from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { Agent, getGlobalDispatcher, H2CClient, MockAgent, Pool, setGlobalDispatcher } from 'undici';
import { createApi as createNodeApi, lines, NetworkError, paginate } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';
import { collect, failure } from '../support/outcomes.js';
import { serveSecurely } from '../support/secure.js';
import { closedPort, listen, reply, serve, serveRaw, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const OK = 'HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n';
const outcomeOf = work => Promise.resolve(work).catch(error => error.name);

function counting() {
  const retry = { count: 0, options: { retry: { delay: () => (retry.count++, 0) } } };
  return retry;
}

describe.each(TRANSPORTS)('the wire on %s', (name, createApi) => {
  const isDefault = name === 'node-fetch';
  const isFetch = name.startsWith('the ');

  it('gives a typed error for a content-length that was counted in characters', async () => {
    const url = await serveRaw(socket => socket.write(`${OK}content-length: 16\r\n\r\n[{"name":"Zoë"}]`));
    const api = createApi(url, { retry: false });
    expect([await outcomeOf(api), await outcomeOf(collect(paginate(api)))].join()).toMatch(
      /^((Parse|Network)Error,?){2}$/,
    );
  });

  it.each(['content-length: 3\r\n\r\n[1]', 'transfer-encoding: chunked\r\n\r\n3\r\n[1]\r\n0\r\n\r\n'])(
    'never loses the body of %j to a stray byte after it',
    async rest => {
      const url = await serveRaw(socket => socket.write(`${OK}${rest}\0`));
      expect(await outcomeOf(createApi(url, { retry: false }))).toEqual([1]);
    },
  );

  it('gives a paused loop every row, or a NetworkError, when a reset follows the reply', async () => {
    const body = `${JSON.stringify('x'.repeat(97))}\n`.repeat(1100);
    const url = await serveRaw(socket =>
      socket.write(`${OK}content-length: ${body.length}\r\n\r\n${body}`, () =>
        setTimeout(() => socket.resetAndDestroy(), 30),
      ),
    );
    const rows = lines(createApi(url));
    await rows.next();
    await wait(100);
    expect([1099, 'NetworkError']).toContain(await outcomeOf(collect(rows).then(rest => rest.length)));
  });

  (isFetch ? it.skip : it)(
    'gives the data when the server closes while the reader is paused on the last chunk',
    async () => {
      const url = await serveRaw(async socket => {
        socket.write(`${OK}content-length: 70000\r\n\r\n${'x'.repeat(60_000)}`);
        await wait(20);
        socket.end('x'.repeat(10_000));
      });
      const stream = await createApi(url)._AS('stream');
      await wait(100);
      expect(await new Response(stream).text()).toHaveLength(70_000);
    },
  );

  it.each([
    [204, 'content-length: 5'],
    [304, 'content-length: 5'],
    [101, 'connection: upgrade\r\nupgrade: websocket'],
  ])('reports a %i with %j as that status, at once', async (status, headers) => {
    let requests = 0;
    const url = await serveRaw(socket => socket.write(`HTTP/1.1 ${status} X\r\n${headers}\r\n\r\n`, () => requests++));
    // The build for other platforms knows nothing of undici's errors.
    const expected = status === 101 && name === "the platform's fetch" ? 'NetworkError' : status;
    const node = createApi(url, { timeout: 2000, retry: expected === status ? 2 : 0 })._AS('result');
    expect([await outcomeOf(node._CHAIN(result => result.status)), requests]).toEqual([expected, 1]);
  });

  (isFetch ? it.skip : it)('loses no POST to a server that closes after each reply without saying so', async () => {
    let writes = 0;
    const url = await serveRaw(socket => socket.end(`${OK}content-length: 1\r\n\r\n1`, () => writes++));
    const inTurn = async () => {
      for (let count = 0; count < 40; count++) await createApi(url).post({});
    };
    await inTurn();
    await Promise.all([0, 1, 2, 3, 4].map(ms => wait(ms).then(inTurn)));
    expect(writes).toBe(240);
  });

  it.each([
    ['transfer-encoding', 'chunked', isDefault],
    ['expect', '100-continue', isDefault],
    ['host', 'api.test', !isFetch],
  ])('honours or refuses the header %s', async (header, value, isHonoured) => {
    const { url, seen } = await serve();
    const outcome = await outcomeOf(createApi(url, { headers: { [header]: value } }).put([1]));
    expect([outcome, seen.map(({ headers, body }) => [headers[header], body])]).toEqual(
      isHonoured ? [{ ok: true }, [[value, '[1]']]] : ['TypeError', []],
    );
  });

  it.each([
    ['a bad certificate', async () => (await serveSecurely(() => undefined)).url, /UNABLE_TO|SELF_SIGNED.*/],
    ['an oversized header', () => serveRaw(socket => socket.end(`${OK}a: ${'x'.repeat(100_000)}\r\n\r\n`)), /OVERFLOW/],
    [
      'a redirect to a file',
      () => serveRaw(socket => socket.end('HTTP/1.1 302 X\r\nlocation: file:///a\r\n\r\n')),
      /redirected/,
    ],
  ])('makes one attempt after %s', async (_kind, start, message) => {
    const retry = counting();
    const error = await failure(createApi(await start(), retry.options));
    expect([error.name, error.message, retry.count]).toEqual(['NetworkError', expect.stringMatching(message), 0]);
  });

  it("sends a DELETE once when its 303 is refused by redirect: 'error'", async () => {
    const { url, seen } = await serve(res => reply(res, '', 303, { location: '/done' }));
    expect(await failure(createApi(url, { redirect: 'error' }).delete())).toBeInstanceOf(NetworkError);
    expect(seen).toHaveLength(1);
  });

  it.each([
    ['/sites', 301, '/sites/', /trailingSlash: true/],
    ['/sites/', 302, '/sites?a=1', /trailingSlash: false/],
    ['/sites', 301, 'https://127.0.0.1:1/sites', /base https:\/\/127.0.0.1:1$/],
  ])('refuses to turn POST %s into a GET after a %i to %s', async (path, status, location, advice) => {
    const { url, seen } = await serve(res => reply(res, '', status, { location }));
    expect((await failure(createApi(url + path).post({}))).message).toMatch(advice);
    expect(seen).toHaveLength(1);
  });

  it('still follows a POST that is redirected to its own page', async () => {
    const { url } = await serve((res, { method }) =>
      method === 'POST' ? reply(res, '', 302, { location: '/a' }) : reply(res, [1]),
    );
    expect(await createApi(url).a.post({})).toEqual([1]);
  });

  it('reads a Retry-After with a space after it', async () => {
    const url = await serveRaw(socket =>
      socket.end('HTTP/1.1 503 X\r\nretry-after: 0.01 \r\nconnection: close\r\n\r\n'),
    );
    const waits = [];
    await failure(createApi(url, { retry: { limit: 1, onRetry: ({ wait }) => waits.push(wait) } }));
    expect(waits).toEqual([10]);
  });

  it('has the system code in one place', async () => {
    expect((await failure(createApi(await closedPort(), { retry: false }))).code).toBe('ECONNREFUSED');
  });

  it('decodes zstd where the runtime can, and otherwise names it', async () => {
    // One raw block that holds "[1]".
    const frame = Buffer.from('28b52ffd20031900005b315d', 'hex');
    const { url, seen } = await serve(res => reply(res, frame, 200, { 'content-encoding': 'zstd' }));
    const outcome = await createApi(url).catch(error => error.message);
    expect([outcome, seen.length]).toEqual(['zstdCompress' in zlib ? [1] : expect.stringContaining('zstd'), 1]);
  });
});

it.each([
  ['a name that does not exist', Object.assign(new Error('getaddrinfo ENOTFOUND a'), { code: 'ENOTFOUND' }), 0],
  ['a lookup that may work later', Object.assign(new Error('getaddrinfo EAI_AGAIN a'), { code: 'EAI_AGAIN' }), 2],
])('retries %s only if that can help', async (_kind, error, retries) => {
  const lookup = (_name, _options, done) => done(error);
  const dispatcher = new Agent({ connect: { lookup } });
  for (const transport of [
    { agent: new http.Agent({ lookup }) },
    { fetch: undiciTransport(), dispatcher },
    { fetch, dispatcher },
  ]) {
    const retry = counting();
    const { code } = await failure(createNodeApi('http://api.test', { ...transport, ...retry.options }));
    expect([code, retry.count]).toEqual([error.code, retries]);
  }
});

it('gives a reason and a code when every address of a host refuses', async () => {
  const url = (await closedPort()).replace('127.0.0.1', 'api.test');
  const lookup = (_name, _options, done) =>
    done(
      null,
      ['127.0.0.1', '127.0.0.2'].map(address => ({ address, family: 4 })),
    );
  const dispatcher = new Agent({ connect: { lookup } });
  for (const transport of [
    { agent: new http.Agent({ lookup }) },
    { fetch: undiciTransport(), dispatcher },
    { fetch, dispatcher },
  ]) {
    expect(await failure(createNodeApi(url, { ...transport, retry: false }))).toMatchObject({
      code: 'ECONNREFUSED',
      message: expect.stringContaining('connect ECONNREFUSED 127.0.0.'),
    });
  }
});

it.each([
  [new TypeError('x is not a function'), 0],
  [new ReferenceError('x is not defined'), 0],
  [new TypeError('Failed to fetch'), 2],
])('retries %p from a fetch function %i times', async (error, retries) => {
  const retry = counting();
  await failure(createNodeApi('http://h', { fetch: () => Promise.reject(error), ...retry.options }));
  expect(retry.count).toBe(retries);
});

it('checks integrity on the reply that a redirect leads to', async () => {
  const { url } = await serve((res, request) =>
    request.url === '/' ? reply(res, 'moved', 302, { location: '/a' }) : reply(res, [1]),
  );
  const integrityOf = text => `sha256-${createHash('sha256').update(text).digest('base64')}`;
  expect(await createNodeApi(url, { fetch, integrity: integrityOf('[1]') })).toEqual([1]);
  expect((await failure(createNodeApi(url, { fetch, integrity: integrityOf('[2]') }))).message).toMatch(/integrity/);
});

it('uses an http.globalAgent that has been replaced', async () => {
  const { url } = await serve();
  const before = http.globalAgent;
  const agent = (http.globalAgent = new http.Agent({ keepAlive: true }));
  await createNodeApi(url).finally(() => (http.globalAgent = before));
  expect(agent.totalSocketCount).toBe(1);
  agent.destroy();
});

describe('undici', () => {
  it.each([{}, { 'content-length': 100 }])('fails a cancelled HTTP/2 stream with the headers %j', async headers => {
    const server = createHttp2Server().on('stream', stream => {
      stream.on('error', () => undefined).respond({ ':status': 200, ...headers });
      // close() would end the body first, where an aborted signal only resets.
      stream.write('part', () =>
        setTimeout(() => stream.destroy(Object.assign(new Error(), { name: 'AbortError', code: 'ABORT_ERR' })), 20),
      );
    });
    const url = await listen(server);
    const dispatcher = new H2CClient(url);
    expect(await outcomeOf(createNodeApi(url, { fetch: undiciTransport({ dispatcher }), retry: false }))).toBe(
      'NetworkError',
    );
    await dispatcher.destroy();
  });

  it.each([undiciTransport(), fetch])(
    'refuses a redirect that a Pool would send to its own origin (%#)',
    async transport => {
      const other = await serve();
      const { url, seen } = await serve(res => reply(res, '', 302, { location: other.url }));
      const dispatcher = new Pool(url);
      expect((await failure(createNodeApi(url, { fetch: transport, dispatcher }))).message).toMatch(/one origin/);
      expect([seen.length, other.seen.length]).toEqual([1, 0]);
      // The one in init is the one that is used.
      const both = createNodeApi(url, { fetch: transport, dispatcher: new Agent(), init: { dispatcher } });
      expect((await failure(both)).message).toMatch(/one origin/);
      expect([seen.length, other.seen.length]).toEqual([2, 0]);
      await dispatcher.destroy();
    },
  );

  it('honours a global dispatcher, and lets a MockAgent match a body', async () => {
    const [before, mock] = [getGlobalDispatcher(), new MockAgent()];
    mock.disableNetConnect();
    mock.get('http://api.test').intercept({ path: '/', method: 'POST', body: '{"a":1}' }).reply(200, [1]);
    setGlobalDispatcher(mock);
    const posted = createNodeApi('http://api.test', { fetch: undiciTransport() }).post({ a: 1 });
    expect(await posted.finally(() => setGlobalDispatcher(before))).toEqual([1]);
  });

  it("makes a TimeoutError of a dispatcher's own limit on connecting, and does not retry it", async () => {
    let connections = 0;
    const url = (await listen(createTcpServer(() => connections++))).replace('http:', 'https:');
    const dispatcher = new Agent({ connect: { timeout: 20 } });
    expect([await outcomeOf(createNodeApi(url, { fetch: undiciTransport(), dispatcher })), connections]).toEqual([
      'TimeoutError',
      1,
    ]);
  });
});
