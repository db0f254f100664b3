import { Agent as HttpAgent } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import nodeFetch from 'node-fetch';
import { Agent, MockAgent } from 'undici';
import { createApi as createPlatformApi } from '../../dist/platform.js';
import { createApi, NetworkError } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';
import { failure, misuseOf, streamOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';

// What differs between transports. The other files here hold for all of them.

describe.each([
  ['node-fetch', undefined],
  ['undici', undiciTransport()],
])('our decoders on %s', (_name, fetch) => {
  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('refuse %s that stops early in a whole message', async (coding, compress) => {
    const body = compress(JSON.stringify([...Array(5000).keys()]));
    const { url } = await serve(res =>
      reply(res, body.subarray(0, body.length >> 1), 200, { 'content-encoding': coding }),
    );
    expect(await failure(createApi(url, { fetch, retry: false })._AS('text'))).toBeInstanceOf(NetworkError);
  });

  it('ignore padding after the stream, and refuse a pile of codings', async () => {
    const { url } = await serve((res, request) =>
      reply(res, Buffer.concat([gzipSync('[1]'), Buffer.alloc(100_000)]), 200, {
        'content-encoding': 'gzip,'.repeat(+request.url.slice(1)),
      }),
    );
    expect(await createApi(url, { fetch })(1)).toEqual([1]);
    expect((await failure(createApi(url, { fetch, retry: false })(6))).message).toMatch(/codings/);
  });
});

it.each([
  ['node-fetch', undefined],
  ['undici', undiciTransport()],
])('%s fails a stream that does not match its content-length', async (_name, fetch) => {
  const { url, seen } = await serve();
  for (const length of [2, 9]) {
    const upload = createApi(url, { fetch, headers: { 'content-length': length } }).put(streamOf('abcdef'));
    expect(await failure(upload)).toMatchObject({
      name: 'NetworkError',
      message: expect.stringContaining('content-length'),
    });
  }
  expect(seen).toEqual([]);
});

it('node-fetch uses the agent', async () => {
  const { url } = await serve();
  const agent = new HttpAgent({ keepAlive: true });
  await createApi(url, { agent });
  expect(agent.totalSocketCount).toBe(1);
  agent.destroy();
});

it("the platform's fetch refuses an agent and a dispatcher", () => {
  for (const name of ['agent', 'dispatcher']) {
    expect(misuseOf(() => createPlatformApi('http://h', { [name]: {} }))).toContain(name);
  }
});

describe('the fetch option', () => {
  it('takes node-fetch, even with a web stream', async () => {
    const { url, seen } = await serve(res => reply(res, [1], 200, { 'set-cookie': ['a=1', 'b=2'] }));
    const { body, headers } = await createApi(url, { fetch: nodeFetch }).post(streamOf('bytes'))._AS('result');
    expect([body, headers.getSetCookie(), seen[0].body]).toEqual([[1], ['a=1', 'b=2'], 'bytes']);
  });

  it('takes a response with no stream', async () => {
    const fetch = async () => ({
      status: 200,
      headers: new Headers(),
      arrayBuffer: async () => new TextEncoder().encode('[1]').buffer,
    });
    expect(await createApi('http://h', { fetch })).toEqual([1]);
  });

  it('is timed out even when it ignores its signal', async () => {
    expect(
      (await failure(createApi('http://h', { fetch: () => new Promise(() => undefined), timeout: 10 }))).name,
    ).toBe('TimeoutError');
  });

  it('has what it hangs on an error hidden from loggers', async () => {
    const fetch = (url, init) =>
      Promise.reject(Object.assign(new Error(`no ${url} ${init.headers.key}`), { config: init }));
    const error = await failure(createApi('http://h?SECRET', { fetch, retry: false, headers: { key: 'SECRET-KEY' } }));
    expect(JSON.stringify([error.message, error.cause, error.cause.stack])).not.toContain('SECRET');
  });
});

it('sends where an app has replaced the global Promise', async () => {
  const { url } = await serve((res, { headers }) => reply(res, [headers.key]));
  const Native = Promise;
  globalThis.Promise = class extends Native<unknown> {} as PromiseConstructor;
  try {
    expect(await createApi(async () => url, { headers: { key: async () => 'k' } })).toEqual(['k']);
  } finally {
    globalThis.Promise = Native;
  }
});

describe('undiciTransport', () => {
  it("takes a dispatcher, and a node's own wins", async () => {
    const mocks = [1, 2].map(answer => {
      const mock = new MockAgent();
      mock.disableNetConnect();
      mock.get('http://api.test').intercept({ path: '/a?b=1' }).reply(200, [answer]);
      return mock;
    });
    const node = createApi('http://api.test', { fetch: undiciTransport({ dispatcher: mocks[0] }) }).a._QUERY({ b: 1 });
    expect([await node, await node({ dispatcher: mocks[1] })]).toEqual([[1], [2]]);
  });

  it("drops a send that is aborted in a pool's queue", async () => {
    const { url, seen } = await serve(res => setTimeout(() => reply(res, []), 60));
    const dispatcher = new Agent({ connections: 1 });
    const api = createApi(url, { fetch: undiciTransport({ dispatcher }) });
    await Promise.all([api.a.then(), failure(api.b({ signal: AbortSignal.timeout(10) })), api.c]);
    expect(seen.map(request => request.url)).toEqual(['/a', '/c']);
    await dispatcher.close();
  });

  it('refuses misuse', () => {
    expect(misuseOf(() => undiciTransport(new Agent()))).toMatch(/\{ dispatcher \}/);
    expect(misuseOf(() => undiciTransport({ dispatcher: new HttpAgent() }))).toMatch(/Dispatcher/);
    expect(misuseOf(() => createApi('http://h', { fetch: undiciTransport(), agent: new HttpAgent() }))).toMatch(
      /agent/,
    );
  });
});
