import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import ts from 'typescript';
import { parse } from 'yaml';
import { main } from '../../lib/generator/command.js';
import { preview } from '../../lib/index.js';
import { generatorIn } from '../support/generator.js';
import { reply, serve } from '../support/server.js';

const FOLDER = 'spec/generator/generated/command';
const WIRE = readFileSync('spec/openapi/wire.yaml', 'utf8');
const { output: OUTPUT, log, save, outcomeOf } = generatorIn(FOLDER);

const withSchemas = schemas => ({ openapi: '3.1.0', components: { schemas } });

describe('a document as people save it', () => {
  const json = JSON.stringify(parse(WIRE, { merge: true }), null, 2);

  it.each([
    ['with a byte-order mark', 'a.yaml', `\ufeff${WIRE}`],
    ['with CRLF', 'a.yml', WIRE.replaceAll('\n', '\r\n')],
    ['in UTF-16', 'a.yaml', Buffer.from(`\ufeff${WIRE}`, 'utf16le')],
    ['in UTF-16BE with no mark', 'a.json', Buffer.from(json, 'utf16le').swap16()],
    ['as JSON in a .yaml', 'a.yaml', json],
  ])('%s gives the same module', async (_kind, name, content) => {
    const expected = await outcomeOf('spec/openapi/wire.yaml');
    expect([await outcomeOf(save(name, content)), expected]).toEqual([
      expected,
      expect.stringContaining("Zoë's kind of user"),
    ]);
  });
});

const bomb = `a0: &a0 [1]\n${Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n')}`;

it.each([
  ['a.yaml', 'openapi: 3.0.0\npaths:\n  a: [\n', /a\.yaml:4:1: /],
  ['a.json', '{\n "openapi": "3.0.0",\n "a" 1 }', /a\.json:3:6: /],
  ['a.yaml', 'openapi: 3.0.0\nopenapi: 3.0.1', /a\.yaml:2:1: the key openapi is given twice/],
  ['a.yaml', Buffer.from('openapi: 3.0.0\nx: \xe9', 'latin1'), /a\.yaml:2: is not valid UTF-8/],
  ['a.yaml', bomb, /a\.yaml:\d+:\d+: aliases expand/],
  ['a.yaml', 'a: &a [*a]', /inside its own/],
  ['a.yaml', '', /is this an OpenAPI document/],
  ['a.json', { openapi: '4.0.0' }, /a\.json#\/openapi: .*"4\.0\.0"/],
  ['a.json', `{"openapi":"3.0.0","a":${'['.repeat(5000)}${']'.repeat(5000)}}`, /nested more than/],
  [
    'a.json',
    { openapi: '3.0.0', paths: { '/a': { get: { parameters: [{ in: 'query' }] } } } },
    /#\/paths\/~1a\/get\/parameters\/0: .*name/,
  ],
  ['a.json', withSchemas({ A: { items: { $ref: '#/B' } } }), /schemas\/A\/items: refers to #\/B, which does not exist/],
  [
    'a.json',
    withSchemas({ A: { $ref: '#/components/schemas/B' }, B: { $ref: '#/components/schemas/A' } }),
    /schemas\/A: is in a cycle/,
  ],
  ['a.json', withSchemas({ A: { $ref: 'missing.yaml' } }), /schemas\/A: .*missing\.yaml: cannot be read/],
])('a broken %s is refused with the place (%#)', async (name, content, message) => {
  expect(await outcomeOf(save(name, content))).toMatch(message);
});

it('a huge file is refused', async () => {
  truncateSync(save('a.json', ''), 2 ** 33);
  expect(await outcomeOf(join(FOLDER, 'a.json'))).toMatch(/larger than/);
});

it("a document's text stays text", async () => {
  const evil = 'a*/ " \' ` \\ \n\u2028 ${1}; throw 1; /* @ts-ignore';
  const schema = { description: evil, default: evil, format: evil, properties: { [evil]: { enum: [evil] } } };
  const content = { [evil]: { schema } };
  const get = {
    operationId: evil,
    summary: evil,
    parameters: [{ name: evil, in: 'header', required: true }],
    responses: { [evil]: { content } },
  };
  const text = await outcomeOf(
    save('a.json', {
      ...withSchemas({ [evil]: schema }),
      info: { title: evil },
      servers: [{ url: evil }],
      paths: { [`/${evil}/`]: { get } },
    }),
  );
  const file = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest);
  expect([file.parseDiagnostics, file.statements.map(statement => statement.name?.text)]).toEqual([
    [],
    [
      undefined,
      'paths',
      'components',
      'operations',
      'A1Throw1TsIgnore',
      'routes',
      '$Place0',
      '$Place2',
      '$Place3',
      '$Place4',
      undefined,
    ],
  ]);
});

it('references lead to other files, each relative to its own', async () => {
  save('parts/pet.yaml', 'properties:\n  tag: { $ref: "more.json#/Tag" }\n  child: { $ref: "#" }');
  save('parts/more.json', { Tag: { enum: ['a'] } });
  const text = await outcomeOf(save('a.json', withSchemas({ Pet: { $ref: './parts/pet.yaml' } })));
  expect(text.replace(/\s+/g, ' ')).toContain(
    'Pet: { tag?: components["schemas"]["Tag"]; child?: components["schemas"]["Pet"]; }; Tag: "a";',
  );
});

it("a URL is followed only on the document's own origin, or with the flag", async () => {
  const other = await serve(res => reply(res, { const: 'far' }));
  const documents = {
    '/own': 'near',
    '/far': `${other.url}/a`,
    '/bounce': 'moved',
    '/file': `file://${resolve('package.json')}`,
  };
  const { url } = await serve((res, request) => {
    if (request.url === '/moved') return reply(res, '', 302, { location: other.url });
    reply(res, request.url === '/near' ? { const: 'near' } : withSchemas({ A: { $ref: documents[request.url] } }));
  });
  for (const source of [`${url}/far`, `${url}/bounce`, save('a.json', withSchemas({ A: { $ref: other.url } }))]) {
    expect(await outcomeOf(source)).toMatch(/--allow-remote/);
  }
  expect([await outcomeOf(`${url}/file`, '--allow-remote'), other.seen]).toEqual([
    expect.stringMatching(/cannot be followed/),
    [],
  ]);
  expect(await outcomeOf(`${url}/own`)).toContain('A: "near"');
  expect(await outcomeOf(`${url}/far`, '--allow-remote')).toContain('A: "far"');
});

it('Swagger 2.0 keeps its collection formats, its forms and its server', async () => {
  const list = (name, where, collectionFormat) => ({
    name,
    in: where,
    type: 'array',
    items: { type: 'string' },
    collectionFormat,
  });
  const parameters = [
    list('csv', 'query'),
    list('tsv', 'query', 'tsv'),
    list('multi', 'query', 'multi'),
    { $ref: '#/parameters/Pipes' },
  ];
  const post = { parameters, produces: ['a/b+json'], responses: { 200: { schema: { $ref: '#/definitions/A' } } } };
  const document = {
    swagger: '2.0',
    host: 'api.test',
    basePath: '/v1',
    schemes: ['http', 'https'],
    definitions: { A: { type: 'string' } },
  };
  const text = await outcomeOf(
    save('a.json', {
      ...document,
      parameters: { Pipes: list('pipes', 'formData', 'pipes') },
      paths: { '/a': { post } },
    }),
  );
  expect(text).toContain('"a/b+json": components["schemas"]["A"]');
  const { createClient } = await import(resolve(OUTPUT));
  const two = ['a', 'b'];
  expect(
    await preview(createClient().a.post({ pipes: two }, { query: { csv: two, tsv: two, multi: two } })),
  ).toMatchObject({
    url: 'https://api.test/v1/a?csv=a,b&tsv=a%09b&multi=a&multi=b',
    headers: { accept: 'a/b+json', 'content-type': 'application/x-www-form-urlencoded' },
    body: 'pipes=a%7Cb',
  });
});

it('says what it wrote, and --check fails only when the module is out of date', async () => {
  const args = ['generate', 'spec/openapi/wire.yaml', '-o', OUTPUT];
  expect([await main([...args, '--check']), await main(args), await main([...args, '--check'])]).toEqual([1, 0, 0]);
  expect([log.mock.calls[0][0], readdirSync(FOLDER)]).toEqual([
    `Wrote ${OUTPUT}: 24 operations and 8 schemas`,
    ['client.ts'],
  ]);
  writeFileSync(OUTPUT, '// edited', { flag: 'a' });
  expect(await main([...args, '--check'])).toBe(1);
});

it('has --help and --version, and refuses what it does not know', async () => {
  const codes = [];
  for (const args of [
    ['--help'],
    ['--version'],
    [],
    ['generate', 'a', '--nonsense'],
    ['generate', 'a', '-o', 'a.d.ts'],
  ]) {
    codes.push(await main(args));
  }
  expect([codes, log.mock.calls.flat()]).toEqual([
    [0, 0, 1, 1, 1],
    [expect.stringContaining('--check'), JSON.parse(readFileSync('package.json', 'utf8')).version],
  ]);
});
