import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { lines } from 'awaitpoint';
import { main } from '../../lib/generator/command.js';
import { generatorIn } from '../support/generator.js';
import { failure } from '../support/outcomes.js';
import { closedPort, reply, serve } from '../support/server.js';

const HABITS = 'spec/openapi/habits.yaml';
const { output, log, errors, save, outcomeOf, load } = generatorIn('spec/generator/generated/flags');

const said = () => [...log.mock.calls, ...errors.mock.calls].join('\n');
const typesIn = text => [...text.matchAll(/^export type (\w+)/gm)].map(([, name]) => name);
const giving = schema => ({ responses: { 200: { content: { 'application/json': { schema } } } } });
const SMALL = { openapi: '3.1.0', paths: { '/a': { get: giving({ type: 'string' }) } } };

describe('--only', () => {
  it('keeps the operations of a tag or below a path, and the schemas that they reach', async () => {
    const text = await outcomeOf(HABITS, '--only', 'tasks', '--only', '/pets');
    expect([said(), typesIn(text).filter(name => /^(Task|Dog|Photo|Date)$/.test(name))]).toEqual([
      expect.stringContaining('5 operations'),
      ['Task', 'Dog'],
    ]);
    expect(text).not.toMatch(/\/login|QUERY/);
  });

  it.each(['task', '/task', ''])('refuses %j, which matches nothing', async pattern => {
    expect(await outcomeOf(HABITS, '--only', 'tasks', '--only', pattern)).toMatch(/^--only.*matches no/);
  });
});

describe('--header', () => {
  it("goes to the document's origin alone, and is not printed or written", async () => {
    const other = await serve(res => reply(res, { type: 'string' }));
    const { url, seen } = await serve((res, request) => {
      if (request.url === '/moved') return reply(res, '', 302, { location: `${other.url}/b` });
      reply(res, { ...SMALL, components: { schemas: { A: { $ref: `${other.url}/a` }, B: { $ref: '/moved' } } } });
    });
    const text = await outcomeOf(url, '--header', 'X-Key: s3cret', '--header', 'x-other:1', '--allow-remote');
    expect([seen, other.seen].map(all => all.map(({ headers }) => headers['x-key']))).toEqual([
      ['s3cret', 's3cret'],
      [undefined, undefined],
    ]);
    expect(text + said()).not.toContain('s3cret');
  });

  it.each(['s3cret', 'a b: s3cret', 'a: s3cret\r\nb: c'])('refuses %j without quoting it', async header => {
    expect(await outcomeOf('http://127.0.0.1:1', '--header', header)).toMatch(/^--header: must(?!.*s3cret)/);
  });
});

describe('--bigint', () => {
  const id = { type: 'integer', format: 'int64' };
  const paths = { '/a': { get: giving({ properties: { id } }) } };
  const BODY = '{"id":9007199254740993,"small":7,"low":-9223372036854775808,"text":"9007199254740993","real":1.5e300}';
  const WHOLE = { id: 2n ** 53n + 1n, small: 7, low: -(2n ** 63n), text: '9007199254740993', real: 1.5e300 };

  it('keeps what a number would round, in results, errors and lines', async () => {
    const { url } = await serve((res, request) =>
      reply(res, BODY, request.url.includes('?') ? 400 : 200, { 'content-type': 'application/json' }),
    );
    const api = (await load({ paths }, '--bigint')).createClient(url);
    const { body } = await failure(api.a.get({ wrong: 1 }));
    expect([await api.a, body, (await lines(api.a).next()).value]).toEqual([WHOLE, WHOLE, WHOLE]);
  });

  it('changes the type, and without it there is a note and no code for it', async () => {
    const source = save('a.json', { openapi: '3.1.0', paths });
    expect([await outcomeOf(source, '--bigint'), said()]).toEqual([
      expect.stringContaining('id?: number | bigint'),
      expect.not.stringContaining('Note'),
    ]);
    expect([await outcomeOf(source), said()]).toEqual([
      expect.not.stringMatching(/bigint/i),
      expect.stringMatching(/Note: .*--bigint/),
    ]);
  });
});

it('--strict-defaults makes a field that only has a default optional', async () => {
  expect([await outcomeOf(HABITS), await outcomeOf(HABITS, '--strict-defaults')]).toEqual([
    expect.stringContaining(' rank: number'),
    expect.not.stringContaining(' rank: number'),
  ]);
});

it('named types that clash are settled the same way, in whatever order they come', async () => {
  const names = ['a-b', 'AB', 'a_b', 'ABInput', 'Record', 'class'];
  const write = async order => {
    const schemas = Object.fromEntries(order.map(name => [name, { const: name }]));
    const text = await outcomeOf(save('a.json', { openapi: '3.1.0', components: { schemas } }));
    return text.match(/^export type .*/gm).toSorted();
  };
  const types = await write(names);
  expect([new Set(typesIn(types.join('\n'))).size, await write(names.toReversed())]).toEqual([names.length, types]);
});

it('what is left out gets a note', async () => {
  const get = { parameters: [{ name: 'all', in: 'querystring', content: {} }], callbacks: { a: {} } };
  await outcomeOf(save('a.json', { openapi: '3.2.0', paths: { '/a': { get } }, webhooks: { a: { post: {} } } }));
  expect(said()).toMatch(/^(?=[^]*whole query)(?=[^]*Webhook)(?=[^]*callback)/);
});

describe('--check', () => {
  const check = source => main(['generate', source, '-o', output, '--check']);

  it('ignores only where a document with no server was found', async () => {
    let document = SMALL;
    const [first, second] = [await serve(res => reply(res, document)), await serve(res => reply(res, document))];
    expect(await outcomeOf(`${first.url}/openapi.json`)).toContain(`base: "${first.url}`);
    expect([await check(`${second.url}/openapi.json`), await check(save('a.json', SMALL))]).toEqual([0, 0]);
    document = { ...SMALL, servers: [{ url: second.url }] };
    expect(await check(first.url)).toBe(1);
  });

  it('says of a version 1 module that it still works', async () => {
    save('a.json', '');
    copyFileSync('spec/openapi/version-1.ts', output);
    expect([await check('spec/openapi/wire.yaml'), said()]).toEqual([1, expect.stringMatching(/still works.*older/)]);
  });

  it('says the same of a version 2 module, and of a version 1 contract', async () => {
    const contract = save('contract.ts', readFileSync('spec/contract/version-1.ts'));
    copyFileSync('spec/openapi/version-2.ts', output);
    expect([await check('spec/openapi/habits.yaml'), said()]).toEqual([
      1,
      expect.stringMatching(/version 2\) is older/),
    ]);
    await outcomeOf('spec/openapi/habits.yaml');
    const code = await main(['generate', 'spec/openapi/habits.yaml', '-o', output, '--contract', contract, '--check']);
    expect([code, said()]).toEqual([1, expect.stringMatching(/contract.ts: .*version 1\) is older/)]);
  });
});

describe('a source that is no document', () => {
  it('is named for what it is', async () => {
    const { url } = await serve((res, request) =>
      request.url === '/docs'
        ? reply(res, '<!DOCTYPE html>', 200, { 'content-type': 'text/html' })
        : reply(res, {}, 401),
    );
    expect([
      await outcomeOf(`${url}/docs`),
      await outcomeOf(`${url}/private`),
      await outcomeOf('localhost:8000/openapi.json'),
      await outcomeOf(save('a.json', `// mine\n${JSON.stringify(SMALL)}`)),
    ]).toEqual(
      [/web page.*openapi\.json/, /401.*--header/, /http:\/\//, /comment/].map(each => expect.stringMatching(each)),
    );
  });

  it('leaves the old module as it was, as does a bad flag or pattern', async () => {
    const before = await outcomeOf(HABITS);
    for (const args of [[await closedPort()], [HABITS, '--only', 'none'], [HABITS, '--bigints'], [HABITS, '--only']]) {
      expect([await main(['generate', '-o', output, ...args]), readFileSync(output, 'utf8')]).toEqual([1, before]);
    }
  });
});

it('--all-notes prints the notes past the first ten', async () => {
  const schemas = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`Odd${index}`, { type: 'uuid' }]));
  const source = save('a.json', { ...SMALL, components: { schemas } });
  const countNotes = async (...flags) => {
    errors.mockClear();
    await outcomeOf(source, ...flags);
    return errors.mock.calls.filter(([line]) => line.startsWith('Note:')).length;
  };
  expect([await countNotes(), said(), await countNotes('--all-notes')]).toEqual([
    10,
    expect.stringMatching(/2 more/),
    12,
  ]);
});
