import { describe, expect, it } from '@jest/globals';
import { camelCase, preview } from 'awaitpoint';
import { defineClient } from 'awaitpoint/openapi';
import { failure, misuseOf } from '../support/outcomes.js';
import { serve } from '../support/server.js';
import { CALLS } from './calls.js';
import { createClient } from './version-1.js';

// version-1.ts is the module that the first generator wrote for wire.yaml. Every later release must run it unchanged.

const BASE = 'https://eu.api.test/v1';
const api = createClient();

describe('a generated client', () => {
  it.each(CALLS.map(([node, expected]) => [expected, () => node]))('sends %j', async (expected, nodeOf) => {
    const { method, url, headers, body } = await preview(nodeOf());
    expect([method, url.slice(BASE.length), headers['content-type'], body].filter(Boolean).join(' ')).toBe(expected);
    expect([url.startsWith(BASE), nodeOf().__url]).toEqual([true, url]);
  });

  it("asks for the response's types, JSON first, unless the caller says otherwise", async () => {
    const accepts = [api.users._POST, api.users._POST._HEADERS({ accept: 'text/csv' }), api.sites].map(
      async node => (await preview(node)).headers.accept,
    );
    expect(await Promise.all(accepts)).toEqual(['application/json, text/csv;q=0.9', 'text/csv', undefined]);
  });

  it('sends multipart with no file too, and gives each part its type', async () => {
    const { url, seen } = await serve();
    await createClient(url).upload.post({ title: 'a', at: { x: 1 } });
    await createClient(url).upload.post({ file: Buffer.from('png') });
    expect(seen[0].body).toMatch(
      /name="title"\r\n\r\na\r\n[^]*name="at"\r\nContent-Type: application\/json\r\n\r\n\{"x":1\}\r\n/,
    );
    const file = (await new Response(seen[1].bytes, { headers: seen[1].headers }).formData()).get('file');
    expect([file.type, await file.text()]).toEqual(['image/png', 'png']);
  });

  it('encodes what other plugins have made of the request', async () => {
    expect((await preview(api._USE(camelCase()).form.post({ ids: ['a', 'b'], userName: 'c' }))).body).toBe(
      'ids=a,b&user_name=c',
    );
  });

  it.each(['a/../b', 'a//b', 'a/', 'a/.'])('refuses the path %j', async path => {
    expect((await failure(preview(api.files(path)))).message).toMatch(/would change the path/);
  });

  it('refuses to guess among content types, or to read a later table', async () => {
    expect((await failure(preview(api.either.patch({})))).message).toMatch(/content-type to one of application\/merge/);
    expect(misuseOf(defineClient({ version: 4 }))).toMatch(/update awaitpoint/);
    expect(misuseOf(defineClient({ version: 1 }))).toMatch(/no server/);
  });
});
