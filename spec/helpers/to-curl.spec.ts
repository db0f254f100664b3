import { spawnSync } from 'node:child_process';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { APIFactory, createApi, toCurl } from '../../lib/index.js';
import { failure, SEED, streamOf } from '../support/outcomes.js';
import { run } from '../support/programs.js';
import { serve } from '../support/server.js';

const api = createApi('http://h');

it('writes a readable line', async () => {
  expect(await toCurl(api.users.post({ name: "O'Neil" }))).toBe(
    `curl --globoff -X POST 'http://h/users' -H 'content-type: application/json' --data-raw '{"name":"O'\\''Neil"}'`,
  );
});

it('masks what names a credential, unless told to reveal', async () => {
  const secret = Object.fromEntries(
    [
      'authorization',
      'cookie',
      'x-api-key',
      'access_token',
      'apiKey',
      'apikey',
      'sig',
      'X-Amz-Signature',
      'password',
      'x-auth',
    ].map(name => [name, 'SECRET']),
  );
  const node = createApi('http://u:SECRET@h?key=SECRET', {
    headers: secret,
    query: { ...secret, user: { token: 'SECRET' }, author: 'ann', keyword: 'b' },
  });
  expect(await toCurl(node)).not.toContain('SECRET');
  expect(await toCurl(node)).toContain('author=ann&keyword=b');
  expect(await toCurl(node, { reveal: true })).not.toContain('REDACTED');
});

it('refuses a body that it cannot write', async () => {
  expect((await failure(toCurl(api.put(streamOf('a'))))).message).toMatch(/stream/);
  expect((await failure(toCurl(APIFactory(fetch)({ url: 'http://h', json: {} })))).message).toMatch(/wrapped client/);
});

// `npm test` needs only npm. `.ci/run` installs curl, so there this always runs.
const describeWithCurl = spawnSync('curl', ['--version']).error && !process.env.CI ? describe.skip : describe;

describeWithCurl('run by sh and curl', () => {
  async function runLine(node) {
    const line = await toCurl(node, { reveal: true });
    expect(line).not.toMatch(/[\r\n]/);
    await run('sh', [], { input: line, env: { PATH: process.env.PATH } });
  }

  async function expectSame(node, seen) {
    await node;
    await runLine(node);
    const [ours, curls] = seen
      .slice(-2)
      .map(({ method, url, headers, bytes }) => [
        method,
        url,
        headers['x-a'],
        headers['content-type'],
        bytes.toString('hex'),
      ]);
    expect(curls).toEqual(ours);
  }

  const text = fc.string({ unit: fc.constantFrom(...`'"\\$\`!*?[]{}()<>|&;#~%@-= \t\n\r\0aé😀`), maxLength: 8 });

  it('makes the same request, whatever characters the values hold', async () => {
    const { url, seen } = await serve();
    await fc.assert(
      fc.asyncProperty(
        text,
        fc.oneof(
          text.map(body => ({ body })),
          text.map(json => ({ json })),
          text.map(a => ({ form: { a } })),
          fc.uint8Array().map(body => ({ body })),
        ),
        (value, body) => {
          const header = value.replace(/[\n\r\0]|😀/gu, '');
          return expectSame(
            createApi(url)
              ._PATH('[a]')
              .b(`x${value}`)
              ._PUT({ query: { q: value }, headers: { 'x-a': header }, ...body }),
            seen,
          );
        },
      ),
      { ...SEED, numRuns: 100 },
    );
  });

  it('makes the same HEAD, bare POST and long upload', async () => {
    const { url, seen } = await serve();
    for (const node of [createApi(url).head(), createApi(url).post(), createApi(url).put('x'.repeat(300_000))]) {
      await expectSame(node, seen);
    }
  });

  it('makes the same multipart form', async () => {
    const { url, seen } = await serve();
    await runLine(
      createApi(url)._POST({ form: { a: '@/not/a/file', file: new File([new Uint8Array([0, 255])], "it's;.bin") } }),
    );
    const form = await new Response(seen[0].bytes, {
      headers: { 'content-type': seen[0].headers['content-type'] },
    }).formData();
    expect([form.get('a'), form.get('file').name, form.get('file').size]).toEqual(['@/not/a/file', "it's;.bin", 2]);
  });
});
