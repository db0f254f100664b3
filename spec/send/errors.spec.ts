import { inspect } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import { z } from 'zod';
import { ApiError, HTTPError, NetworkError, TimeoutError } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { closedPort, flood, reply, serve, serveRaw } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

describe.each(TRANSPORTS)('errors on %s', (_name, createApi) => {
  it('a status that is not 2xx is an HTTPError', async () => {
    const { url } = await serve(res => reply(res, { why: 'gone' }, 404, { 'x-id': '1' }));
    const error = await failure(createApi(url).users(1)._QUERY({ a: 1 })._AS('bytes'));
    expect([error instanceof HTTPError, error instanceof ApiError, error instanceof NetworkError]).toEqual([
      true,
      true,
      false,
    ]);
    expect(error).toMatchObject({
      name: 'HTTPError',
      method: 'GET',
      url: `${url}/users/1`,
      status: 404,
      statusText: 'Not Found',
      body: { why: 'gone' },
    });
    expect([error.message, error.headers.get('x-id')]).toEqual([`GET ${url}/users/1 failed with 404 Not Found`, '1']);
  });

  it.each([
    ['broken', res => res.end('{"a'), '{"a'],
    ['cut short', res => res.write('{"a', () => setTimeout(() => res.destroy(), 50)), '{"a'],
    ['stalled', res => res.write('{"a'), '{"a'],
    ['endless', flood, 'x'.repeat(2 ** 20)],
  ])('a status is reported though its body is %s', async (_kind, write, body) => {
    const { url, idle } = await serve(res => write(res.writeHead(400, { 'content-type': 'application/json' })));
    for (const kind of ['json', 'stream']) {
      const error = await failure(createApi(url, { timeout: 700 })._AS(kind));
      expect([error.name, error.status, error.body === body]).toEqual(['HTTPError', 400, true]);
    }
    await idle();
  });

  it('a closed port is a NetworkError that names the code', async () => {
    const error = await failure(createApi(await closedPort(), { retry: false }));
    expect(error).toBeInstanceOf(NetworkError);
    expect(error.message).toContain('ECONNREFUSED');
    expect(error.cause).toBeDefined();
  });

  it.each([
    ['a status', res => reply(res, {}, 401, { link: '</?key=SECRET>', 'x-echo': 'SECRET-HEADER' })],
    ['a reset', res => res.destroy()],
    ['a cut body', res => res.write('[', () => res.destroy())],
    ['a stall', () => undefined],
    ['broken JSON', res => reply(res, '{', 200, { 'content-type': 'application/json' })],
    ['a schema', res => reply(res, [])],
    ['a long body', res => reply(res, 'x'.repeat(2000))],
    ['a loop', res => reply(res, '', 302, { location: '/?key=SECRET' })],
    ['a bad location', res => reply(res, '', 302, { location: 'http://[?key=SECRET' })],
    ['a closed port', closedPort],
    ['an echo', () => serveRaw((socket, request) => socket.end(request))],
  ])('after %s, a log holds no secret and the stack holds the caller', async (kind, fault) => {
    const url = /port|echo/.test(kind) ? await Promise.resolve(fault()) : (await serve(fault)).url;
    const options = {
      query: { key: 'SECRET' },
      headers: { 'x-key': 'SECRET-HEADER' },
      retry: false,
      timeout: kind === 'a stall' ? 100 : 5000,
      maxBytes: 1000,
    };
    const node = createApi(url.replace('//', '//user:SECRET@'), options)._AS(z.string());
    async function loadTheUser(reference) {
      await reference;
    }
    for (const variant of [
      node,
      node({ signal: new AbortController().signal })._USE((request, next) => next(request)),
    ]) {
      const error = await failure(loadTheUser(variant));
      expect(error).toBeInstanceOf(ApiError);
      expect(error instanceof TimeoutError).toBe(kind === 'a stall');
      expect(inspect(error, { depth: 10 }) + JSON.stringify([error, error.cause])).not.toMatch(/SECRET|dXNlcjp/);
      expect(error.stack).toContain('loadTheUser');
    }
  });
});
