import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { run } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

// These read the built declarations, by the package's own name.

const node = (script: string, args: string[] = [], input = '') => run(process.execPath, [script, ...args], { input });
const tsc = (...args: string[]) => node('node_modules/typescript/bin/tsc', args);

const rewrite = (from, to, change) => writeFileSync(to, change(readFileSync(from, 'utf8')));
const STRICT = '--strict --noUnusedLocals --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');

let generated;
beforeAll(async () => {
  generated = JSON.parse(await node('spec/types/generate.js'));
});

it('the cases compile under nodenext and bundler, with declarations', async () => {
  const bundler = ['--module', 'preserve', '--moduleResolution', 'bundler'];
  // Only the way to the declarations differs, so `npm run test:bulk` has the rest of the second.
  const cases = process.env.BULK ? ['-p', 'spec/types'] : ['spec/types/cases/mocks.ts', ...STRICT, '--noEmit'];
  expect(await Promise.all([tsc('-p', 'spec/types'), tsc(...cases, ...bundler)])).toEqual(['', '']);
}, 240_000);

it.each([
  ['only Node', '--lib', 'es2022', '--types', 'node'],
  ['only the DOM', '--lib', 'es2022,dom', '--typeRoots', 'spec/types/generated'],
])(
  'the declarations themselves are sound with the types of %s',
  async (_name, ...flags) => {
    expect(
      await tsc('dist/index.d.ts', 'dist/index.d.cts', '--noEmit', '--strict', '--module', 'nodenext', ...flags),
    ).toBe('');
  },
  240_000,
);

it("a generated client has its document's types, both as version 1 wrote it and as it is written now", async () => {
  const folder = 'spec/openapi/generated';
  await node('dist/bin/awaitpoint.js', ['generate', 'spec/openapi/wire.yaml', '-o', `${folder}/version-1.ts`]);
  rewrite(`${folder}/version-1.ts`, `${folder}/version-1.ts`, text => text.replace('// @ts-nocheck', ''));
  rewrite('spec/openapi/calls.ts', `${folder}/calls.ts`, text =>
    text.replace('../types', '../../types').replace('./version-1-segments', '../version-1-segments'),
  );
  expect(await tsc('spec/openapi/calls.ts', `${folder}/calls.ts`, ...STRICT, '--noEmit')).toBe('');
}, 240_000);

it('a version 2 module has its types, as its sample has them and as it is written now, with declarations', async () => {
  const folder = 'spec/openapi/generated';
  await node('dist/bin/awaitpoint.js', ['generate', 'spec/openapi/habits.yaml', '-o', `${folder}/version-2.ts`]);
  rewrite(`${folder}/version-2.ts`, `${folder}/version-2.ts`, text => text.replace('// @ts-nocheck', ''));
  rewrite('spec/openapi/habit-calls.ts', `${folder}/habit-calls.ts`, text => text.replace('../types', '../../types'));
  const files = ['spec/openapi/habit-calls.ts', `${folder}/habit-calls.ts`];
  const emit = ['--declaration', '--emitDeclarationOnly', '--rootDir', '.', '--outDir', scratchFolder()];
  expect(await tsc(...files, ...STRICT, ...emit)).toBe('');
}, 240_000);

it('two copies of the declarations take each other’s nodes and plugins', async () => {
  const project = scratchFolder();
  // The compiler takes two packages of one version for the same.
  for (const [folder, version] of [
    [project, '1.0.0'],
    [`${project}/sdk`, '1.0.1'],
  ]) {
    const installed = `${folder}/node_modules/awaitpoint`;
    cpSync('dist', `${installed}/dist`, { recursive: true });
    rewrite('package.json', `${installed}/package.json`, text => JSON.stringify({ ...JSON.parse(text), version }));
    rewrite('spec/openapi/version-2.ts', `${folder}/client.mts`, text => `${text}export * as core from 'awaitpoint';`);
  }
  writeFileSync(
    `${project}/app.mts`,
    `import { core as one, createClient } from './client.mjs';
    import { core as two, createClient as createOther } from './sdk/client.mjs';
    export const open: two.ApiNode = one.createApi('')._USE(two.dedupe(), two.camelCase());
    export const plugin: two.Plugin = { methods: { me: (node: one.ApiNode) => node.me } } satisfies one.Plugin;
    export const any: two.AnyNode = createClient().tasks._POST;
    // @ts-expect-error a typed node is of its own copy's type, and the compiler says so at once
    export const typed: ReturnType<typeof two.createApi<Tiny>> = one.createApi<Tiny>(() => '');
    type Tiny = one.Endpoints<{ 'GET /a': { result: 1 } }>;
    export const both = [createClient().tasks, createOther().tasks];
    export const title: string = (await two.send(createClient()._USE(two.log()).tasks(1))).title;`,
  );
  expect(await tsc(`${project}/app.mts`, ...STRICT, '--noEmit')).toBe('');
}, 240_000);

it('right calls compile without strictNullChecks', async () => {
  const flags = ['--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
  expect(await tsc('spec/types/loose.ts', ...flags)).toBe('');
}, 240_000);

it('every GitHub operation (or each tenth, but for test:bulk) has its documented result, by dots and by _PATH', async () => {
  expect(generated.paths).toBeGreaterThanOrEqual(818);
  expect(await tsc('-p', 'spec/types/generated')).toBe('');
}, 240_000);

describe('in an editor', () => {
  const PREAMBLE = `import type { paths as GitHub } from '@octokit/openapi-types';
import { APIFactory, camelCase, createApi, routes, send, type Endpoints } from 'awaitpoint';
import type { paths } from './shop.js';
const [open, shop, github] = [createApi(''), createApi<paths>(''), createApi<GitHub>('')] as const;
`;
  const MISTAKES = [
    ['shop.usres', /Property 'usres' does not exist.*Did you mean 'users'/],
    ['shop.users._DELETE', /Property '_DELETE' does not exist/],
    ['shop.users.put({})', /Property 'put' does not exist/],
    ["shop.users._METHOD('PUT')", /'"PUT"' is not assignable.*"POST"/],
    ['shop.users(1, { method: "PUT" })', /"PUT"/],
    ['await shop.login', /GET \/login is not in the API/],
    ["shop.users('bob')", /'\[string\]' is not assignable.*number/],
    ['shop.tree(1)', /\/tree has no segment below it/],
    ['shop.files.delete(7)', /not callable/],
    ["shop.users._QUERY({ rol: 'admin' })", /rol is not in the query of \/users/],
    ["shop.users.get({ role: 'king' })", /'"king"' is not assignable/],
    ["shop.users({ query: { per_page: '1' } })", /'string' is not assignable to type 'number'/],
    ['shop.tree.get({ a: 1 })', /a is not in the query of \/tree/],
    ['shop.users({ limit: 1 })', /limit is not an option/],
    ['await shop.search', /GET \/search needs the query key q/],
    ['await shop.search.get({})', /GET \/search needs the query key q/],
    ['shop.users.post({ first_name: 1 })', /'number' is not assignable to type 'string'/],
    ['shop.users.post({ tags: [] })', /'first_name' is missing/],
    ["shop.users._POST({ json: { first_name: 'a', tag: 1 } })", /'tag' does not exist/],
    ['shop.login._POST({ json: {} })', /this request takes no json/],
    ['await shop.users._POST', /POST \/users needs a body/],
    ['await shop.users.post()', /POST \/users needs a body/],
    ['void send(shop.users._POST)', /POST \/users needs a body/],
    ["shop._PATH('book/{id}.xml', { id: 1 })", /book\/\{id\}\.xml"' is not assignable/],
    ["shop._PATH('book/{id}.json')", /needs params/],
    ["shop._PATH('grid/{x},{y}', { x: 1 })", /'y' is missing/],
    ["shop._PATH('book/{id}.json', { id: 'a' })", /'string' is not assignable/],
    ["shop._PATH('book/{id}.json', { id: 1, lng: 'en' })", /lng is not in the query/],
    ['shop._USE(camelCase()).users(1).past_orders', /Did you mean 'pastOrders'/],
    ['shop._USE({ at: "/tree", methods: { own: () => 1 } }).users.own()', /Property 'own' does not exist/],
    ['open.users({ limit: 1 })', /'limit' does not exist/],
    ['open.users(true)', /'boolean' is not assignable|'true'/],
    ["open.users.get('bob')", /'string' is not assignable/],
    ['open.users.delete(7)', /7|number/],
    ["open._PATH('a/{id}', {})", /Params<"id">/],
    ['open._USE(routes()).get({})', /Params<"id">/],
    ["APIFactory(fetch)('', { cache: 'sometimes' })", /"sometimes"/],
    ["APIFactory(fetch)('')._AS('text')", /"text"|'string'/],
    ['createApi<Endpoints<{ "GET /a": { reslt: 1 } }>>("")', /use query, json or result/],
    ['createApi<Endpoints<{ "/a": { result: 1 } }>>("")', /GET \/path/],
    // Explaining these once sent the compiler through the whole tree.
    ['const forgotAwait: string = github.meta', /not assignable to type 'string'/],
    ['const other: typeof github.users = github.meta', /not assignable/],
    ['[1].map(github.users)', /not assignable/],
    ['github.repos(1, 2, 3, 4)', /not assignable/],
  ];
  const ISSUES = "github.repos('a', 'b').issues";
  const BRIEF = [
    [`(await ${ISSUES}.post({ body: 'a' })).id`, /'title' is missing/],
    [`(await ${ISSUES}.post({ title: 'a', body: 1 })).id`, /body: 'number' is not assignable to type 'string'/],
    [`await ${ISSUES}.post({ title: 'a', lables: [] })`, /'lables' does not exist/],
    [`await ${ISSUES}._POST({ json: { body: 'a' } })`, /'title' is missing/],
    [`await ${ISSUES}(1).patch({ state: 'shut', labels: ['a'] })`, /state: .*shut.* is not assignable/],
    ['await github.gists.post({ files: { a: { content: 1 } } })', /files\.a\.content: 'number'/],
    [`(await ${ISSUES}('one')).title`, /issue_number/],
    ["await github.repos('a', 2).issues", /\{repo\}/],
    ["await shop.login.post({ user: 'a' })", /\{ form \}/],
  ];
  const HOVER = "const issues = github.repos('a', 'b').issues._QUERY({ state: 'open' })._HEADERS({}).get(); issues";
  const COMPLETIONS = ["github.repos('a', 'b').", 'shop.users._QUERY({ ', "shop._PATH('"];

  let answers;
  beforeAll(async () => {
    const codes = [...MISTAKES, ...BRIEF].map(([code]) => code);
    const questions = [['errors', codes], ['hover', HOVER], ...COMPLETIONS.map(code => ['completions', code])];
    const [errors, hover, ...completions] = JSON.parse(
      await node('spec/types/editor.js', [], JSON.stringify({ preamble: PREAMBLE, questions })),
    );
    const mistakes = Object.fromEntries(codes.map((code, index) => [code, errors[index].join('\n')]));
    answers = { mistakes, hover: hover.signature, completions };
  }, 240_000);

  it.each(MISTAKES)('%s is a readable error', (code, message) => {
    expect(answers.mistakes[code]).toMatch(message);
    expect(answers.mistakes[code]).not.toMatch(/excessively deep/);
  });

  it.each(BRIEF)('the first error in %s is brief, and names the field', (code, message) => {
    const [first] = answers.mistakes[code].split('\n');
    expect([first, first.length < 400]).toEqual([expect.stringMatching(message), true]);
  });

  it('a hover is short', () => {
    expect(answers.hover).toContain('at: "/repos/{owner}/{repo}/issues"');
    expect(answers.hover.length).toBeLessThan(140);
  });

  it('names, query keys and templates complete', () => {
    expect(answers.completions).toEqual(
      [['issues', 'pulls', 'get', '_PATCH'], ['role', 'per_page'], ['book/{id}.json']].map(names =>
        expect.arrayContaining(names),
      ),
    );
  });
});
