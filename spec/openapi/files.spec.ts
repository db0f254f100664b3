import { createReadStream, openAsBlob } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { download } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';
import express from 'express';
import multer from 'multer';
import { json, object, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { failure } from '../support/outcomes.js';
import { serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';
import { withServer } from '../../docs/examples/with-server.js';

const { load, save } = generatorIn('spec/support/generated/files');
const BINARY = { type: 'string', format: 'binary' };

describe('a documented file', () => {
  const CSV = Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9);
  const offering = content => ({
    paths: { '/a': { get: { responses: { 200: { content }, 201: {}, 202: {}, 204: {} } } } },
  });

  /** Gives a function that awaits the operation, which a server answers as it is told. */
  async function fetcherOf(document) {
    const { createClient, contract } = await load(document);
    return async (type, body, status = 200) => {
      const { url } = await serve(res => res.writeHead(status, type ? { 'content-type': type } : {}).end(body));
      return createClient(url)._USE(conform(contract)).a;
    };
  }

  it.each([
    ['text/csv', BINARY],
    ['application/xml', BINARY],
    ['application/pdf', TEXT],
    ['image/png', undefined],
    ['application/octet-stream', BINARY],
  ])('of the type %s is bytes, whatever its label and even when it is empty', async (type, schema) => {
    const get = await fetcherOf(offering({ [type]: { schema } }));
    for (const label of [type, 'text/plain', 'application/json', '']) expect(await get(label, CSV)).toEqual(CSV);
    expect([await get(type, ''), await get(type, '', 202), await get(type, '', 204)]).toEqual([
      new Uint8Array(),
      undefined,
      undefined,
    ]);
  });

  it('beside JSON and a text is bytes, and they are parsed', async () => {
    const get = await fetcherOf(
      offering({
        ...json(object({ a: TEXT })).content,
        'text/csv': { schema: BINARY },
        'text/plain': { schema: TEXT },
      }),
    );
    expect([
      await get('text/csv', CSV),
      await get('application/json', '{"a":""}'),
      await get('Text/Plain; charset=utf-8', 'a'),
    ]).toEqual([CSV, { a: '' }, 'a']);
  });

  it('beside a range of texts and JSON is told from them, with a label or without', async () => {
    const get = await fetcherOf(offering({ ...json({}).content, 'application/pdf': {}, 'text/*': { schema: TEXT } }));
    const read = [await get('text/xml', 'a'), await get('', '{}'), await get('', '%'), await get('', '', 201)];
    expect(read).toEqual(['a', {}, Uint8Array.of(37), undefined]);
  });

  it('beside JSON is what download asks for', async () => {
    const { createClient } = await load(offering({ ...json(object({})).content, 'application/pdf': {} }));
    const app = express().get('/a', (request, response) => response.send(request.accepts('json', 'pdf')));
    await withServer(app, async url => expect(await (await download(createClient(url).a)).text()).toBe('pdf'));
  });

  it("under Swagger's produces: application/json is bytes, unless it comes as JSON", async () => {
    const paths = { '/a': { get: { responses: { 200: { schema: { type: 'file' } } } } } };
    const get = await fetcherOf({ swagger: '2.0', produces: ['application/json'], paths });
    expect([
      await get('application/pdf', CSV),
      await get('text/csv', CSV),
      await get('application/json', '[1]'),
    ]).toEqual([CSV, CSV, [1]]);
  });

  it('is bytes from a mock too', async () => {
    const { createClient, contract } = await load(offering({ 'text/csv': { schema: BINARY, example: 'a' } }));
    expect((await createClient({ fetch: mock({ contract, global: false }).fetch }).a).constructor.name).toBe(
      'Uint8Array',
    );
  });
});

describe('an upload', () => {
  const imagesOnly = multer({
    fileFilter: (_request, { mimetype }, done) =>
      done(mimetype.startsWith('image/') ? null : new Error(mimetype), true),
  });
  const app = express()
    .post('/photos', imagesOnly.any(), ({ body, files }, response) =>
      response.json([
        body,
        ...files.map(file => `${file.fieldname} ${file.originalname} ${file.mimetype} ${file.buffer}`),
      ]),
    )
    .use((error, _request, response, next) => (error ? response.status(415).json({ message: error.message }) : next()));

  it.each(TRANSPORTS)('on %s has the type of its extension, unless it has its own', (_name, createApi) =>
    withServer(app, async url => {
      const send = file => createApi(url).photos._POST({ form: { title: 'Cat', file } });
      const path = save('cat.JPG', 'meow');
      for (const file of [createReadStream(path), new File([await openAsBlob(path)], 'cat.JPG')]) {
        expect(await send(file)).toEqual([{ title: 'Cat' }, 'file cat.JPG image/jpeg meow']);
      }
      const others = [
        new File([], 'cat.jpg', { type: 'a/b' }),
        createReadStream(save('cat.constructor', '')),
        new Blob(),
      ];
      const refusals = await Promise.all(others.map(file => failure(send(file))));
      expect(refusals.map(({ reason }) => reason)).toEqual([
        'a/b',
        'application/octet-stream',
        'application/octet-stream',
      ]);
    }),
  );

  describe('inside an object of a documented form', () => {
    const schema = object({ items: { type: 'array', items: object({ title: TEXT, scan: BINARY }) } });
    const moduleOf = (more = {}) => {
      const requestBody = { content: { ...more, 'multipart/form-data': { schema } } };
      return load({ paths: { '/photos': { post: { requestBody } } } });
    };

    it.each([{}, json(schema).content])('is written with brackets, beside %j', more =>
      withServer(app, async url => {
        const items = [
          { title: 'a', scan: createReadStream(save('a.png', 'A')), note: null },
          { title: 'b', scan: new File(['B'], 'b.gif') },
        ];
        expect(await (await moduleOf(more)).createClient(url).photos.post({ items })).toEqual([
          { items: [{ title: 'a' }, { title: 'b' }] },
          'items[0][scan] a.png image/png A',
          'items[1][scan] b.gif image/gif B',
        ]);
      }),
    );

    it('rejects when its file is missing', () =>
      withServer(app, async url => {
        const node = (await moduleOf()).createClient(url).photos.post({
          items: [{ title: 'a', scan: createReadStream('spec/missing.png') }],
        });
        expect(String((await failure(node)).message)).toMatch(/ENOENT/);
      }));
  });
});
