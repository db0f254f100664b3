import { beforeAll, describe, expect, it } from '@jest/globals';
import { run } from '../support/programs.js';

const PREAMBLE = `import { createApi, infiniteQueryOptions, pages, paginate, type Endpoints } from 'awaitpoint';
import { createClient } from './mistakes.js';
const shop = createClient('');
const byHand = createApi<Endpoints<{ 'GET /a': { query: { limit?: number } }; 'PUT /a/{key}': { json: 1 } }>>('');
declare const maybe: number | undefined, decimal: { toJSON(): string }, day: { toJSON(): string; toISOString(): string };
`;

const FIRST_LINES = [
  ["await shop.tasks('one')", /\[string\].*"\{id\}", number>/],
  ['await shop.tasks(maybe).delete()', /\[number \| undefined\].*"\{id\}", number>/],
  ["await shop('tags', 1)", /number\].*"\{name\}", string>/],
  ['byHand.a(maybe)', /\[number \| undefined\].*"\{key\}", string \| number>/],
  ['await shop.tasks.put({})', /Property 'put' does not exist/],
  ['shop.tasks.get({ limit: new Date() })', /'Date' is not assignable to type 'number/],
  ['shop.tasks.get({ ids: [new Date()] })', /'Date' is not assignable to type 'number/],
  ['shop.tasks._QUERY({ limit: day })', /is not assignable to type 'number/],
  ['byHand.a.get({ limit: new Date() })', /'Date' is not assignable to type 'number/],
];

const FORGOTTEN_IDS = [
  ["(await shop.tasks.patch({ title: 'a' })).title", /patch needs tasks\(id\)/],
  ['await shop.tasks.delete()', /delete needs tasks\(id\)/],
  ['await shop.tasks.delete', /delete needs tasks\(id\)/],
  ['queueMicrotask(shop.tasks.delete)', /delete needs tasks\(id\)/],
  ['await byHand.a.put(1)', /put needs a\(key\)/],
];

const PAGING = ['paginate', 'pages', 'infiniteQueryOptions'].flatMap(name => [
  [`${name}(shop.tasks, { items: 'items', cursor: { from: 'nxt', to: 'after' } })`, /"nxt".*Did you mean '"next"'/],
  [`${name}(shop.tasks, { items: 'items', cursor: { from: 'next', to: 'aftr' } })`, /"aftr"' is not .*"limit"/],
]);

const SOUND = [
  'shop.tasks.get({ limit: decimal, ids: [decimal], after: new Date() })',
  "await shop.tasks(1).patch({ title: 'a' })",
];

const HOVERS = ['shop.tas¦ks(1)', 'shop.tasks(1).g¦et()', 'shop.tasks.g¦et()', "shop.tasks.po¦st({ title: 'a' })"];

describe('in an editor', () => {
  let errorsOf, hovers, completions;
  beforeAll(async () => {
    const generate = ['generate', 'spec/types/mistakes.yaml', '-o', 'spec/types/generated/mistakes.ts'];
    await run(process.execPath, ['dist/bin/awaitpoint.js', ...generate]);
    const codes = [...[...FIRST_LINES, ...FORGOTTEN_IDS, ...PAGING].map(([code]) => code), ...SOUND];
    const questions = [
      ['errors', codes],
      ['hovers', HOVERS.join(';')],
      ['completions', 'shop.tasks.'],
    ];
    const input = JSON.stringify({ preamble: PREAMBLE, questions, newline: '\n' });
    let errors;
    [errors, hovers, completions] = JSON.parse(await run(process.execPath, ['spec/types/editor.js'], { input }));
    errorsOf = code => errors[codes.indexOf(code)];
  }, 240_000);

  it.each(FIRST_LINES)('%s is one error, with its cause in a short first line', (code, cause) => {
    const lines = errorsOf(code).map(error => error.split('\n')[0]);
    expect(lines).toEqual([expect.stringMatching(cause)]);
    expect(lines[0].length).toBeLessThan(200);
  });

  it.each([...FORGOTTEN_IDS, ...PAGING])('%s blames only what is wrong', (code, cause) => {
    expect(errorsOf(code)).toEqual([expect.stringMatching(cause)]);
    expect(errorsOf(code)[0]).not.toMatch(/Type '"(after|next)"' is not|type 'never'/);
    expect(errorsOf(code)[0].split('\n')[0].length).toBeLessThan(200);
  });

  it.each(SOUND)('%s compiles', code => expect(errorsOf(code)).toEqual([]));

  it('a hover names the result, and has no comment of ours', () => {
    expect(hovers.map(({ text }) => text)).toEqual([
      expect.not.stringMatching(/overload/),
      ...['Task', 'TaskPage', 'Task'].map(name => expect.stringContaining(`Replies with \`${name}\``)),
    ]);
  });

  it('a verb that needs an id is not offered', () => {
    expect(completions.filter(name => /^(get|post|patch|delete)/.test(name)).sort()).toEqual(['get', 'post']);
  });
});
