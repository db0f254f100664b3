import { Readable } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { NetworkError } from '../../lib/index.js';
import { failure, SEED, streamOf } from '../support/outcomes.js';
import { serve, serveRaw, until, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const parseForm = ({ bytes, headers }) =>
  new Response(bytes, { headers: { 'content-type': headers['content-type'] } }).formData();

const tricky = fc.constantFrom(
  '.',
  '..',
  '/',
  '\\',
  '%',
  '%2e',
  '?',
  '#',
  '&',
  '=',
  '+',
  ' ',
  '\t',
  '\r\n',
  '\0',
  '"',
  "'",
  '[',
  ';',
  'é',
  '😀',
  'a',
);
const text = fc.oneof(fc.string({ unit: tricky, maxLength: 4 }), fc.string({ unit: 'binary' }));

describe.each(TRANSPORTS)('requests on %s', (_name, createApi) => {
  describe.each(['POST', 'DELETE'])('as %s', method => {
    it.each([
      ['a string', () => 'héllo'],
      ['part of a byte array', () => new TextEncoder().encode('_héllo_').subarray(1, -1)],
      ['a DataView', () => new DataView(new TextEncoder().encode('_héllo').buffer, 1)],
      ['an ArrayBuffer', () => new TextEncoder().encode('héllo').buffer],
      ['a Blob', () => new Blob(['hé', 'llo'])],
      ['a web stream', () => streamOf('hé', 'llo')],
      ['a Node stream', () => Readable.from([Buffer.from('hé'), Buffer.from('llo')])],
    ])('%s arrives', async (kind, body) => {
      const { url, seen } = await serve();
      await createApi(url)({ method, body: body() });
      expect(seen).toMatchObject([{ method, body: 'héllo' }]);
      expect(seen[0].headers['content-length']).toBe(kind.endsWith('stream') ? undefined : '6');
    });
  });

  it('a body has the type that fetch would give it', async () => {
    const { url, seen } = await serve();
    for (const body of [
      '',
      new Blob(['a'], { type: 'image/png' }),
      new URLSearchParams('a=b c'),
      new Uint8Array(1),
      undefined,
    ]) {
      await createApi(url)._POST({ body });
    }
    expect(seen.map(({ headers }) => [headers['content-type'], headers['content-length']])).toEqual([
      ['text/plain;charset=UTF-8', '0'],
      ['image/png', '1'],
      ['application/x-www-form-urlencoded', '5'],
      [undefined, '1'],
      [undefined, '0'],
    ]);
  });

  it('a form with a Blob is multipart, with its own boundary and its names kept as text', async () => {
    const { url, seen } = await serve();
    const name = 'a"; name="x\r\nEvil: é.txt';
    const api = createApi(url, { headers: { 'content-type': 'multipart/form-data' } });
    await api._POST({
      form: { 'k"\r\n': ['1', 2], user: { file: new File(['--x\r\n'], name, { type: 'text/plain' }) } },
    });
    const form = await parseForm(seen[0]);
    expect([...form.keys()]).toEqual(['k"\r\n', 'k"\r\n', 'user[file]']);
    expect([form.getAll('k"\r\n'), form.get('user[file]').name, await form.get('user[file]').text()]).toEqual([
      ['1', '2'],
      name,
      '--x\r\n',
    ]);
    await api._PUT({ body: form });
    expect([...(await parseForm(seen[1])).keys()]).toEqual([...form.keys()]);
  });

  it('a stream is never sent twice', async () => {
    const { url, seen } = await serve();
    const upload = createApi(url)._PUT({ body: streamOf('a') });
    await upload;
    expect(await failure(upload)).toMatchObject({ name: 'TypeError', message: expect.stringMatching(/sent once/) });
    expect(seen).toHaveLength(1);
  });

  it('a stream that breaks does not arrive as a whole body', async () => {
    const { url, seen, idle } = await serve();
    async function* broken() {
      yield Buffer.from('part');
      await wait(20);
      throw new Error('disk failed');
    }
    expect(await failure(createApi(url)._PUT({ body: Readable.from(broken()) }))).toBeInstanceOf(NetworkError);
    await idle();
    expect(seen).toEqual([]);
  });

  it('an upload stops once the server has answered in full', async () => {
    const url = await serveRaw(socket => socket.write('HTTP/1.1 413 Too Large\r\nContent-Length: 2\r\n\r\nno'));
    const body = new Readable({ read: () => void setTimeout(() => body.push(Buffer.alloc(1000)), 5) });
    expect(await failure(createApi(url).put(body))).toMatchObject({ status: 413, body: 'no' });
    await until(() => body.destroyed);
  });

  it('any string as data throws or arrives as exactly one segment', async () => {
    const { url, seen } = await serve();
    await fc.assert(
      fc.asyncProperty(text, async data => {
        const step = () => createApi(url).a(data).b;
        if (/^(\.{0,2}$|\/)/.test(data)) return expect(step).toThrow(TypeError);
        await step();
        expect(seen.at(-1).url.split('/').map(decodeURIComponent)).toEqual(['', 'a', data, 'b']);
      }),
      SEED,
    );
  });

  it('any query, form and header text arrives as given', async () => {
    const { url, seen } = await serve();
    await fc.assert(
      fc.asyncProperty(text, text, fc.stringMatching(/^[!-~¡-ÿ]([ -~¡-ÿ]*[!-~¡-ÿ])?$/), async (key, value, header) => {
        await createApi(url)._POST({ query: { [key]: value }, form: { [key]: value }, headers: { 'x-a': header } });
        const request = seen.at(-1);
        expect([...new URL(request.url, url).searchParams]).toEqual([[key, value]]);
        expect([...new URLSearchParams(request.body)]).toEqual([[key, value]]);
        expect(request.headers['x-a']).toBe(header);
      }),
      SEED,
    );
  });
});
