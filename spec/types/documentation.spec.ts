import { beforeAll, expect, it } from '@jest/globals';
import { run } from '../support/programs.js';

// What TypeScript's language service shows on a client that the command has just written. ¦ is the cursor.

const MODULE = 'spec/types/generated/habits.ts';
const PREAMBLE = `import { camelCase, dedupe } from 'awaitpoint';
import { createClient } from './habits.js';
const api = createClient();
`;

const CREATE = /^Create a task\n\nIt starts open\.[^]*is only a word here[^]*`POST \/tasks`$/;
const short = text => ({ signature: expect.stringMatching(/^.{1,299}$/), text: expect.stringMatching(text) });
const definedAt = text => [{ fileName: expect.stringContaining(MODULE), text: expect.stringMatching(text) }];
const first = message => [[expect.stringMatching(new RegExp(`^(?=.{1,399}$).*${message.source}`))]];

const ROWS = [
  ['hover', 'api.tasks.po¦st', short(CREATE)],
  ['hover', "api.tasks.po¦st({ title: 'a' })", short(CREATE)],
  ['hover', "api.tasks({ timeout: 1 })._HEADERS({})._USE(dedupe()).po¦st({ title: 'a' })", short(CREATE)],
  ['hover', 'api.tasks.g¦et({ page: 1 })', short(/^List tasks\n\nThe newest come first/)],
  ['hover', 'api.tasks(1).g¦et()', short(/^Read a task/)],
  ['hover', "api._PATH('tasks/{id}', { id: 1 }).g¦et()", short(/^Read a task/)],
  ['hover', 'api._USE(camelCase()).tasks[1].g¦et', short(/^Read a task/)],
  ['hover', 'api.ta¦sks', short(/`GET \/tasks` List tasks/)],
  ['hover', 'api.tasks._PO¦ST', short(/^Create a task/)],
  ['hover', 'const ta¦sk = await api.tasks(1)', { signature: 'const task: Task', text: '' }],
  ['hover', "api.tasks.post({ title: 'a', d¦ue: null })", short(/^When it must be done/)],
  ['signatures', 'api.tasks.post(¦)', Array(4).fill(expect.stringMatching(/^post.{1,295}$/))],
  ['signatures', 'api.upload.post(¦)', Array(4).fill(expect.stringMatching(/^post.{1,295}$/))],
  ['signatures', 'api.tasks.get(¦)', Array(3).fill(expect.stringMatching(/^get.{1,296}$/))],
  ['struck', ['api.tasks(1).delete()', 'api.tasks(1)._DELETE', 'api.old', 'api.old.get()'], [true, true, true, true]],
  ['struck', ['api.tasks', 'api.tasks(1).get()', "api.tasks.post({ title: 'a' })"], [false, false, false]],
  ['definitions', "api.tasks.po¦st({ title: 'a' })", definedAt(/`POST \/tasks`[^]*post$/)],
  ['definitions', 'api.tasks(1).g¦et()', definedAt(/`GET \/tasks\/\{id\}`[^]*get$/)],
  ['definitions', "api.files('a').con¦tent", definedAt(/\/files\/\{id\}\/content[^]*content$/)],
  ['completions', 'api.login.post({ ¦ })', ['username', 'stay']],
  ['completions', 'api.login.post({ sta¦ })', ['username', 'stay']],
  ['completions', 'api.login._POST({ form: { sta¦ } })', ['username', 'stay']],
  ['completions', 'api.upload.post({ ¦ })', ['file', 'note']],
  ['completions', 'api.tasks.get({ sta¦ })', ['author', 'day', 'note', 'page', 'since', 'status']],
  ['completions', "api.chat.post({ voice: '¦' })", ['alloy', 'echo']],
  ['errors', ['api.taks'], first(/Did you mean 'tasks'/)],
  ['errors', ["api.tasks.post({ title: 'a', status: 'opn' })"], first(/Did you mean '"open"'/)],
  ['errors', ["api.tasks._POST({ json: { title: 'a', status: 'opn' } })"], first(/Did you mean '"open"'/)],
  ['errors', ["api.tasks.get({ status: 'opn' })"], first(/Did you mean '"open"'/)],
  ['errors', ["api.tasks.post({ title: 'a', statu: 'open' })"], first(/Did you mean to write 'status'/)],
  ['errors', ["api.tasks.get({ stats: 'open' })"], first(/stats is not in the query of \/tasks/)],
  ['errors', ['api.tasks.get({ day: new Date() })'], first(/YYYY-MM-DD/)],
  ['errors', ['api.tasks.post({})'], first(/'title' is missing/)],
];

let answers;
beforeAll(async () => {
  await run(process.execPath, ['dist/bin/awaitpoint.js', 'generate', 'spec/openapi/habits.yaml', '-o', MODULE]);
  const questions = [...ROWS, ['completions', "api.files('a')."]].map(([method, code]) => [method, code]);
  const input = JSON.stringify({ preamble: PREAMBLE, questions });
  answers = JSON.parse(await run(process.execPath, ['spec/types/editor.js'], { input }));
}, 240_000);

it.each(ROWS.map((row, index) => [...row, index]))('%s of %s', (_method, _code, expected, index) => {
  expect(answers[index]).toEqual(expected);
});

it('routes and verbs come first among the completions, and no private name is there', () => {
  const names = answers.at(-1);
  expect([names.slice(0, 2), names.filter(name => /^\W/.test(name))]).toEqual([['content', 'get'], []]);
});
