import { createReadStream, readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import busboy from 'busboy';
import dayjs from 'dayjs';
import PackageFormData from 'form-data';
import { z } from 'zod';
import { camelCase, createApi as createNodeApi, preview } from '../../lib/index.js';
import { failure, misuseOf } from '../support/outcomes.js';
import { serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const LICENCE = readFileSync('LICENSE', 'utf8');
const FORM = 'application/x-www-form-urlencoded';
const typed = type => ({ headers: { 'content-type': type } });

const partsOf = ({ headers, bytes }) =>
  new Promise((resolve, reject) => {
    const parts = [];
    busboy({ headers })
      .on('field', (name, value) => parts.push([name, value]))
      .on('file', (name, stream, { filename }) => {
        const part = [name, '', filename];
        parts.push(part);
        stream.on('data', chunk => (part[1] += chunk));
      })
      .on('close', () => resolve(parts))
      .on('error', reject)
      .end(bytes);
  });

describe.each(TRANSPORTS)('what is written arrives on %s', (_name, createApi) => {
  it.each([
    [api => api.put('a\nb', typed('text/plain')), 'text/plain', 'a\nb'],
    [
      api => api.put('1\n')._HEADERS({ 'content-type': async () => 'application/x-ndjson' }),
      'application/x-ndjson',
      '1\n',
    ],
    [api => api.put('a', typed('application/json')), 'application/json', '"a"'],
    [api => api.put('a'), 'application/json', '"a"'],
    [api => api.post({ a: [1, 'b c'] }, typed(FORM)), FORM, 'a=1&a=b%20c'],
    [api => api(typed('application/json'))._POST({ form: { a: 1 } }), FORM, 'a=1'],
    [api => api(typed('application/json')).post(new URLSearchParams('a=1')), FORM, 'a=1'],
    [api => api.post({ a: 1 }, { ...typed(FORM), stringifyJson: ({ a }) => `own=${a}` }), FORM, 'own=1'],
    [
      api => api.post({ id: 2n ** 64n, list: [-1n], text: '1n' }),
      'application/json',
      '{"id":18446744073709551616,"list":[-1],"text":"1n"}',
    ],
  ])('%s as %s', async (write, type, body) => {
    const { url, seen } = await serve();
    await write(createApi(url));
    expect(seen).toMatchObject([{ headers: { 'content-type': type }, body }]);
  });

  function packageForm(file) {
    const form = new PackageFormData();
    form.append('a', 1);
    form.append('file', file, Buffer.isBuffer(file) ? 'LICENSE' : undefined);
    return form;
  }

  it.each([
    ['a record under the multipart type', api => api.post({ a: 1 }, typed('multipart/form-data')), []],
    ['a Buffer', api => api._POST({ form: { a: 1, file: Buffer.from(LICENCE) } }), [['file', LICENCE, 'blob']]],
    [
      'a file stream',
      api => api._POST({ form: { a: 1, file: createReadStream('./LICENSE') } }),
      [['file', LICENCE, 'LICENSE']],
    ],
    [
      'form-data with a stream',
      api => api.post(packageForm(createReadStream('LICENSE'))),
      [['file', LICENCE, 'LICENSE']],
    ],
    ['form-data with a Buffer', api => api.post(packageForm(Buffer.from(LICENCE))), [['file', LICENCE, 'LICENSE']]],
  ])('%s as a multipart form', async (kind, write, files) => {
    const { url, seen } = await serve();
    const node = write(createApi(url));
    await node;
    expect(await partsOf(seen[0])).toEqual([['a', '1'], ...files]);
    expect('content-length' in seen[0].headers).toBe(!kind.includes('stream'));
    if (/stream|form-data/.test(kind)) expect((await failure(node)).message).toMatch(/sent once/);
  });

  it('a request for JSON, unless the caller has set accept', async () => {
    const { url, seen } = await serve();
    const api = createApi(url);
    for (const node of [api._AS('json'), api._AS(z.any()), api._AS('json')._HEADERS({ accept: 'a/b' }), api]) {
      await node;
    }
    expect(seen.map(({ headers }) => headers.accept)).toEqual(['application/json', 'application/json', 'a/b', '*/*']);
  });
});

describe('values', () => {
  const api = createNodeApi('');
  const day = dayjs('2026-01-02T00:00:00Z');
  class Money {
    minorUnits = 5;
  }
  const id = new (class ObjectId {
    toJSON = () => 'a/1';
  })();

  it.each([
    [() => api.users(id), '/users/a%2F1'],
    [() => api._PATH('{id}', { id }), '/a%2F1'],
    [() => api.get({ day, ids: [id] }), '?day=2026-01-02T00%3A00%3A00.000Z&ids=a%2F1'],
    [() => api.get(new Money()), '?minorUnits=5'],
    [() => api.get(null, { headers: {} }), ''],
    [() => api.get({ a: [1, 'b c'] }, { queryStyle: 'space' }), '?a=1%20b%20c'],
    [() => api.get({ a: [1, 2] }, { queryStyle: 'pipe' }), '?a=1%7C2'],
  ])('%s is %j', (write, url) => expect(write().__url).toBe(url));

  it('in a form and under camelCase are their JSON', async () => {
    expect((await preview(api._POST({ form: { id } }))).body).toBe('id=a%2F1');
    expect((await preview(api._USE(camelCase()).post({ unitPrice: new Money(), day }))).body).toBe(
      '{"unit_price":{"minor_units":5},"day":"2026-01-02T00:00:00.000Z"}',
    );
  });

  it.each([
    [() => api.users(new Date()), /Date/],
    [() => api.users(api.me), /await a node/],
    [() => api.get({ a: api.me }), /"a"/],
    [() => api.get({ a: dayjs('nonsense') }), /"a"/],
    [() => api.get({ a: new Money() }), /Money/],
    [() => api.users(new Money()), /Money/],
  ])('%s throws', (write, message) => expect(misuseOf(write)).toMatch(message));

  it.each([
    [api.post({ a: 1 }, typed('application/xml')), /cannot be sent as application\/xml/],
    [api.post('é', typed('text/plain; charset=iso-8859-1')), /UTF-8/],
    [api.post([1], typed(FORM)), /form must be/],
  ])('that would contradict their content type are refused (%#)', async (node, message) => {
    expect((await failure(preview(node))).message).toMatch(message);
  });
});
