import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { camelCase, LimitError, NetworkError, ParseError } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { flood, reply, serve, serveRaw, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const JSON_TYPE = 'application/json';
const utf16 = text => Buffer.from(text, 'utf16le');
const latin1 = text => Buffer.from(text, 'latin1');

describe.each(TRANSPORTS)('replies on %s', (name, createApi) => {
  it.each([
    ['+json', 'application/scim+json', '{"a":1}', { a: 1 }],
    ['any case', 'Application/JSON; Charset="UTF-8"', '"é"', 'é'],
    ['a repeated type', [JSON_TYPE, JSON_TYPE], '1', 1],
    ['a UTF-8 mark', JSON_TYPE, '\ufeff["é"]', ['é']],
    ['a UTF-16LE mark', JSON_TYPE, utf16('\ufeff["é😀"]'), ['é😀']],
    ['a UTF-16BE mark', JSON_TYPE, utf16('\ufeff["é"]').swap16(), ['é']],
    ['a mark against the charset', 'text/plain; charset=iso-8859-1', '\ufeffé', 'é'],
    ['UTF-16 by charset', 'application/json; charset=utf-16le', utf16('"é"'), 'é'],
    ['Latin-1', 'text/plain; charset=iso-8859-1', latin1('é'), 'é'],
    ['windows-1252', 'application/json;charset=windows-1252', latin1('"\x80"'), '€'],
    ['Shift_JIS', 'text/plain; charset=Shift_JIS', latin1('\x82\xa0'), 'あ'],
    ['an unknown charset', 'text/plain; charset=utf8mb4', 'é', 'é'],
    ['text that looks like JSON', 'text/html', '1', '1'],
    ['XML', 'application/atom+xml', '<a/>', '<a/>'],
    ['a form', 'application/x-www-form-urlencoded', 'a=1', 'a=1'],
    ['JSON with no type', undefined, '[1]', [1]],
    ['text with no type', undefined, 'hello', 'hello'],
    ['bytes', 'image/png', latin1('\xff\0'), new Uint8Array([255, 0])],
    ['a type that only starts like JSON', 'application/json-seq', '1', new Uint8Array([49])],
    ['an empty body', JSON_TYPE, '', undefined],
    ['only a mark', JSON_TYPE, '\ufeff', undefined],
  ])('reads %s', async (_kind, type, body, expected) => {
    const { url } = await serve(res => reply(res, body, 200, type ? { 'content-type': type } : {}));
    expect(await createApi(url)).toEqual(expected);
  });

  it('gives undefined for 204, and for HEAD whatever length it announces', async () => {
    const { url } = await serve((res, { method }) =>
      reply(
        res,
        undefined,
        method === 'HEAD' ? 200 : 204,
        method === 'HEAD' ? { 'content-length': 2 ** 30, 'content-encoding': 'gzip' } : {},
      ),
    );
    expect([await createApi(url), await createApi(url)._HEAD]).toEqual([undefined, undefined]);
  });

  it.each([
    ['broken JSON', JSON_TYPE, '{"a":', /invalid JSON/, '{"a":'],
    ['JSON that is not UTF-8', JSON_TYPE, latin1('"é"'), /not valid UTF-8/, '"\ufffd"'],
    ['text that is not UTF-8', 'text/plain', latin1('é'), /not valid UTF-8/, '\ufffd'],
    ['half a UTF-16 character', 'text/plain', latin1('\xff\xfea\0b'), /not valid UTF-16LE/, 'a\ufffd'],
    ['UTF-32', 'text/plain', latin1('\xff\xfe\0\0'), /not valid/, '\ufffd\ufffd\0\0'],
  ])('refuses %s', async (_kind, type, body, message, text) => {
    const { url } = await serve(res => reply(res, body, 200, { 'content-type': type }));
    const error = await failure(createApi(url));
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ status: 200, text, message: expect.stringMatching(message) });
  });

  it('keeps a 64-bit id with parseJson', async () => {
    const { url } = await serve(res => reply(res, '{"id":9007199254740993}', 200, { 'content-type': JSON_TYPE }));
    expect(await createApi(url, { parseJson: text => ({ id: BigInt(/\d+/.exec(text)[0]) }) })).toEqual({
      id: 9007199254740993n,
    });
  });

  it('reads as _AS says', async () => {
    const { url } = await serve((res, request) =>
      reply(res, request.url === '/' ? '[1]' : '', 200, { 'content-type': 'image/png', 'set-cookie': ['a=1', 'b=2'] }),
    );
    const api = createApi(url);
    const [blob, response, result] = [await api._AS('blob'), await api._AS('response'), await api._AS('result')];
    expect([await api._AS('json'), await api._AS('text'), await api.empty._AS('text')]).toEqual([[1], '[1]', '']);
    expect((await api._AS('bytes')).buffer.byteLength).toBe(3);
    expect([blob.type, await blob.text()]).toEqual(['image/png', '[1]']);
    expect(await new Response(await api._AS('stream')).text()).toBe('[1]');
    expect([
      response instanceof Response,
      response.bodyUsed,
      response.url.replace(/\/$/, ''),
      await response.json(),
    ]).toEqual([true, false, url, [1]]);
    expect([result.ok, result.status, result.headers.getSetCookie()]).toEqual([true, 200, ['a=1', 'b=2']]);
  });

  it.each([304, 404, 502, 999])("never throws for status %i as 'result' or 'response'", async status => {
    const { url } = await serve(res => reply(res, '{oops', status, { 'content-type': JSON_TYPE }));
    const api = createApi(url, { retry: false });
    expect(await api._AS('result')).toMatchObject({ ok: false, status, body: status === 304 ? undefined : '{oops' });
    const response = await api._AS('response');
    expect([response.ok, response.status, await response.text()]).toEqual([
      false,
      status,
      status === 304 ? '' : '{oops',
    ]);
  });

  const big = JSON.stringify(Array.from({ length: 200_000 }, (_, index) => index * 7919));

  it.each([
    ['gzip', gzipSync],
    ['X-GZIP', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['deflate, gzip', body => gzipSync(deflateSync(body))],
    ['identity', body => body],
    ['utf-8', body => body],
  ])('decodes content-encoding %s (%#)', async (coding, compress) => {
    const body = compress(Buffer.from(coding === 'br' ? big.slice(0, 100_000) : big));
    const { url } = await serve(res => reply(res, body, 200, { 'content-encoding': coding }));
    const expected = coding === 'br' ? big.slice(0, 100_000) : big;
    expect((await createApi(url)._AS('text')) === expected).toBe(true);
    expect((await new Response(await createApi(url)._AS('stream')).text()) === expected).toBe(true);
  });

  it('takes an empty compressed body, and refuses a corrupt one', async () => {
    const { url } = await serve((res, request) =>
      reply(res, request.url === '/' ? '' : 'not gzip', 200, { 'content-encoding': 'gzip' }),
    );
    expect(await createApi(url)).toBeUndefined();
    expect(await failure(createApi(url, { retry: false }).bad)).toBeInstanceOf(NetworkError);
  });

  it.each([
    ['a short length', 'Content-Length: 9\r\n\r\n[1]'],
    ['a missing last chunk', 'Transfer-Encoding: chunked\r\n\r\n3\r\n[1]\r\n'],
    ['a bad chunk', 'Transfer-Encoding: chunked\r\n\r\n3\r\n[1]\r\nzz\r\n'],
    [
      'whole gzip in a short message',
      `Content-Encoding: gzip\r\nContent-Length: 99\r\n\r\n${gzipSync('[1]').toString('latin1')}`,
    ],
    ['unfinished headers', 'Content-Le'],
  ])('never returns part of a body: %s', async (_kind, rest) => {
    const url = await serveRaw(socket => socket.end(`HTTP/1.1 200 OK\r\n${rest}`, 'latin1'));
    expect(await failure(createApi(url, { retry: false }))).toBeInstanceOf(NetworkError);
  });

  it.each([
    ['ends by closing', 'HTTP/1.0 200 OK\r\n\r\n[1]'],
    [
      'has trailers',
      'HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n3\r\n[1]\r\n0\r\nA: b\r\n\r\n',
    ],
    [
      'follows early hints',
      'HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\nHTTP/1.1 200\r\nContent-Length: 3\r\n\r\n[1]',
    ],
  ])('reads a reply that %s, whole or a byte at a time', async (_kind, message) => {
    const whole = await serveRaw(socket => socket.end(message));
    const dripped = await serveRaw(async socket => {
      for (const character of message) await wait(1, socket.write(character));
      socket.end();
    });
    expect([await createApi(whole, { retry: false }), await createApi(dripped, { retry: false })]).toEqual([[1], [1]]);
  });

  // Node 24's own fetch ends the process on an assertion here, with or without this library.
  const crashesNode = /^the /.test(name) && !process.version.startsWith('v20');

  (crashesNode ? it.skip : it).each([
    ['a length', size => `Content-Length: ${size}\r\n\r\n`, ''],
    [
      'chunks and trailers',
      size => `Transfer-Encoding: chunked\r\n\r\n${size.toString(16)}\r\n`,
      '\r\n0\r\nA: b\r\n\r\n',
    ],
    ['no framing', () => '\r\n', ''],
  ])('gives a slow reader all of a body with %s after the server has closed', async (_kind, head, tail) => {
    for (const size of [70_000, 100_000, 140_000, 300_000]) {
      const url = await serveRaw(socket =>
        socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n${head(size)}${'x'.repeat(size)}${tail}`),
      );
      let read = 0;
      const stream = await createApi(url)._AS('stream');
      await wait(30);
      for await (const chunk of stream) read += await wait(2, chunk.length);
      expect(read).toBe(size);
    }
  });

  describe('limits', () => {
    it('allow exactly maxBytes', async () => {
      const { url } = await serve(res => reply(res, 'x'.repeat(100)));
      expect(await createApi(url, { maxBytes: 100 })).toHaveLength(100);
      expect(await failure(createApi(url, { maxBytes: 99 }))).toBeInstanceOf(LimitError);
    });

    it.each([
      ['endless', res => flood(res)],
      ['announced', res => res.writeHead(200, { 'content-length': 2 ** 31 }).flushHeaders()],
    ])('stop a body that is %s, once, and close its socket', async (_kind, answer) => {
      const { url, seen, idle } = await serve(answer);
      expect(await failure(createApi(url, { maxBytes: 1e6 }))).toBeInstanceOf(LimitError);
      await idle();
      expect(seen).toHaveLength(1);
    });

    it('count bytes after decompression', async () => {
      const bomb = gzipSync(Buffer.alloc(20e6));
      const { url } = await serve(res => reply(res, bomb, 200, { 'content-encoding': 'gzip' }));
      expect(await failure(createApi(url, { maxBytes: 1e6 }))).toBeInstanceOf(LimitError);
    });

    it('stop a walk of data nested too deep', async () => {
      const { url } = await serve(res => reply(res, '['.repeat(50_000) + ']'.repeat(50_000)));
      const error = await failure(createApi(url).deep._USE(camelCase()));
      expect(error).toBeInstanceOf(LimitError);
      expect(error).toMatchObject({ method: 'GET', url: `${url}/deep` });
    });
  });
});
