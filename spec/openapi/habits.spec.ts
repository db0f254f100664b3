import { describe, expect, it } from '@jest/globals';
import { lines, preview } from 'awaitpoint';
import { failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { CALLS } from './habit-calls.js';
import { createClient } from './version-2.js';

// version-2.ts is the module that the second generator wrote for habits.yaml. Every later release must run it unchanged.

const BASE = 'https://api.test';
const api = createClient();

async function answering(body, status, headers) {
  const { url, seen } = await serve(res => reply(res, body, status, headers));
  return { client: createClient(url, { retry: false }), seen };
}

describe('a request', () => {
  it.each(CALLS.map(([node, expected]) => [expected, () => node]))('is %j', async (expected, nodeOf) => {
    const { method, url, headers, body } = await preview(nodeOf());
    expect([method, url.slice(BASE.length), headers['content-type'], body].filter(Boolean).join(' ')).toBe(expected);
  });

  it('for a download also accepts anything, which Django REST framework needs', async () => {
    expect((await preview(api.pdf)).headers.accept).toBe('application/pdf, */*;q=0.8');
  });

  it('takes options in place of a base', async () => {
    expect(await preview(createClient({ headers: { a: 'b' } }).tasks)).toMatchObject({
      url: `${BASE}/tasks`,
      headers: { a: 'b' },
    });
  });

  it('is multipart where a body that may also be JSON has a file', async () => {
    const { client, seen } = await answering(undefined, 204);
    await client.photos.post({ title: 'a', image: new File(['png'], 'a.png') });
    const form = await new Response(seen[0].bytes, { headers: seen[0].headers }).formData();
    expect([form.get('title'), form.get('image').name, await form.get('image').text()]).toEqual(['a', 'a.png', 'png']);
  });

  it('writes a text as JSON in a part of that type', async () => {
    const { client, seen } = await answering(undefined, 204);
    await client.upload.post({ file: new Blob(['a']), note: 'say "hi"' });
    expect(seen[0].body).toContain('Content-Type: application/json\r\n\r\n"say \\"hi\\""\r\n');
  });
});

describe('a reply', () => {
  it.each([
    ['false', false],
    ['true', true],
  ])('that is documented as JSON is parsed, though NestJS labels %s as HTML', async (text, value) => {
    const { client } = await answering(text, 200, { 'content-type': 'text/html; charset=utf-8' });
    expect(await client.flags(true)).toBe(value);
  });

  it.each(['text/csv', 'application/json', 'application/octet-stream'])(
    'that is documented as binary under */* is bytes, when it comes as %s',
    async type => {
      const { client } = await answering('12', 200, { 'content-type': type });
      expect([...(await client.report)]).toEqual([49, 50]);
    },
  );

  it('of JSON Lines gives its items', async () => {
    const { client } = await answering('{"id":1}\n{"id":2}\n', 200, { 'content-type': 'application/jsonl' });
    const ids = [];
    for await (const { id } of lines(client.export)) ids.push(id);
    expect(ids).toEqual([1, 2]);
  });

  it.each([
    ['FastAPI', { detail: [{ loc: ['body', 'title'], msg: 'Field required' }] }, /title: Field required/],
    ['Django REST framework', { price: ['A valid number is required.'] }, /price: A valid number is required/],
    [
      'ASP.NET',
      { title: 'One or more validation errors occurred.', errors: { Name: ['The Name field is required.'] } },
      /Name: The Name field is required/,
    ],
    ['NestJS', { message: ['title should not be empty'], error: 'Bad Request' }, /title should not be empty/],
  ])('from %s that refuses a body has its fields in the message', async (_backend, body, message) => {
    const { client } = await answering(body, 422);
    expect((await failure(client.tasks.post({ title: '' }))).message).toMatch(message);
  });
});
