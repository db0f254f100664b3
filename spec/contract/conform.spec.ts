import { describe, expect, it } from '@jest/globals';
import { camelCase, events, HTTPError, lines, ValidationError } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { ANY, mock } from 'awaitpoint/testing';
import { createClient } from '../openapi/version-2.js';
import { generatorIn } from '../support/generator.js';
import { collect, failure, misuseOf } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { contract } from './version-1.js';

// version-1.ts is the contract that the first such generator wrote for habits.yaml. Every later release must read it.

const { load } = generatorIn('spec/contract/generated');
const TASK = { id: 1, title: 'a' };

async function watching(body, status = 200, type = 'application/json') {
  const { url, seen } = await serve(res => reply(res, body, status, { 'content-type': type }));
  const drifts = [];
  const client = createClient(url, { retry: false });
  const watched = client._USE(conform(contract, { onDrift: drift => drifts.push(drift) }));
  return { strict: client._USE(conform(contract)), watched, client, drifts, seen };
}

describe('conform', () => {
  it('reports each place once, with no value in it, and changes nothing', async () => {
    const body = { results: [TASK, { id: 's3cret' }, { id: 's3cret', title: 'a', extra: 1 }], more: true };
    const { watched, drifts } = await watching(body);
    expect([await watched.tasks, await watched.tasks.get({ note: 's3cret' })]).toEqual([body, body]);
    const at = { method: 'GET', path: '/tasks', status: 200, side: 'reply' };
    expect(drifts).toEqual([
      { ...at, pointer: '/results/1/title', message: 'is missing' },
      { ...at, pointer: '/results/1/id', message: 'must be integer, but is a string' },
    ]);
  });

  it('without onDrift fails the send, and does not send a bad request', async () => {
    const { strict, seen } = await watching({ id: 1, title: null });
    const errors = [
      await failure(strict.tasks.post({ title: 1 })),
      await failure(strict.tasks._POST),
      await failure(strict.tasks(7)),
    ];
    expect([errors.map(error => error instanceof ValidationError), errors[2].message, seen.length]).toEqual([
      [true, true, true],
      expect.stringMatching(/at title: must be string/),
      1,
    ]);
  });

  it('leaves an HTTPError one, and reports its body', async () => {
    const { strict, watched, drifts } = await watching({ field: 1 }, 422);
    for (const api of [strict, watched]) {
      expect(await failure(api.tasks.post({ title: 'a' }))).toBeInstanceOf(HTTPError);
    }
    expect(drifts).toMatchObject([{ status: 422, pointer: '/field' }]);
  });

  it.each([
    ['a success that is not listed', TASK, 202, 'application/json', /202/],
    ['no body', undefined, 200, 'application/json', /missing/],
    ['a web page', '<p>', 200, 'text/html', /must be JSON/],
  ])('notices %s', async (_name, body, status, type, message) => {
    const { strict } = await watching(body, status, type);
    expect((await failure(strict.tasks(1))).message).toMatch(message);
  });

  it('sees the wire, wherever it stands among the plugins', async () => {
    const { client } = await watching(TASK, 201);
    const wrap = { result: body => [body], request: options => ({ ...options, json: options.json[0] }) };
    for (const plugins of [
      [wrap, conform(contract)],
      [conform(contract), wrap, camelCase()],
    ]) {
      expect(await client._USE(...plugins).tasks.post([{ title: 'a' }])).toEqual([TASK]);
    }
  });

  it('checks the items of lines and of events, parsed or not', async () => {
    const rows = await watching('{"id":1,"title":"a"}\n{"id":2}\n', 200, 'application/jsonl');
    const got = [];
    expect([await failure(collect(lines(rows.strict.export), got)), got]).toEqual([
      expect.any(ValidationError),
      [TASK],
    ]);
    const feed = await watching('data: {"id":1,"title":"a"}\n\ndata: {"id":2}\n\n', 200, 'text/event-stream');
    for (const node of [feed.strict.feed, feed.strict.feed._AS('json')]) {
      const seen = [];
      expect([(await failure(collect(events(node), seen))).message, seen.length]).toEqual([
        expect.stringMatching(/title: is missing/),
        1,
      ]);
    }
  });

  it('refuses what is no contract, or a later one', () => {
    expect([
      misuseOf(() => conform({})),
      misuseOf(() => conform({ ...contract, version: 3 })),
      misuseOf(() => conform(contract, { ondrift() {} })),
    ]).toEqual([/--contract/, /update awaitpoint/, /ondrift/].map(each => expect.stringMatching(each)));
  });
});

const ref = name => ({ $ref: `#/components/schemas/${name}` });
const text = { type: 'string' };

/** The drift of a value that is sent and comes back, and the sample that a mock gives. */
async function trial(schema, value, schemas = {}) {
  const content = { 'application/json': { schema } };
  const paths = {
    '/a': {
      post: { requestBody: { content }, responses: { 200: { content } } },
      get: { responses: { 200: { content } } },
    },
  };
  const module = await load({ openapi: '3.0.3', paths, components: { schemas } });
  const [echo, sampler] = [mock({ global: false }), mock({ global: false, contract: module.contract })];
  const drifts = [];
  const onDrift = ({ side, pointer, message }) => drifts.push(`${side} ${pointer} ${message}`);
  const api = module.createClient()._USE(conform(module.contract, { onDrift }));
  echo.on(api.a._POST).reply(({ json }) => json);
  await api.a._POST({ json: value, fetch: echo.fetch });
  const sample = await api.a({ fetch: sampler.fetch });
  expect(await api.a({ fetch: sampler.fetch })).toEqual(sample);
  return drifts;
}

const both = drift => [`request ${drift}`, `reply ${drift}`];
const node = kind => ({
  required: ['kind'],
  properties: { child: { oneOf: [ref('A'), ref('B')] }, kind: { enum: [kind] } },
});
const chain = (depth, last) => (depth ? { child: chain(depth - 1, last), kind: 'b' } : last);

it.each([
  [
    'nullable',
    { properties: { a: { ...text, nullable: true, enum: ['x'] }, b: { ...ref('T'), nullable: true } } },
    { a: null, b: null },
    [],
    { T: text },
  ],
  ['null elsewhere', { properties: { a: text } }, { a: null }, both('/a must be string, but is null')],
  ['an exclusive bound', { type: 'number', minimum: 1, exclusiveMinimum: true }, 1, both(' must be more than 1')],
  [
    'readOnly',
    { allOf: [{ required: ['id'] }, { properties: { id: { ...text, readOnly: true } } }] },
    {},
    ['reply /id is missing'],
  ],
  [
    'writeOnly',
    { required: ['pin'], properties: { pin: { ...text, writeOnly: true } } },
    { pin: '1' },
    ['reply /pin is only for requests'],
  ],
  ['a forbidden field', { type: 'object', additionalProperties: false }, { extra: 1 }, both('/extra is not allowed')],
  ["a map's key", { additionalProperties: text }, { 'ada@x.test': 1 }, both('/* must be string, but is an integer')],
  [
    'unevaluated fields',
    { allOf: [{ properties: { a: text } }], unevaluatedProperties: false },
    { a: '', b: 1 },
    both('/b is not allowed'),
  ],
  [
    'repeats',
    { type: 'array', minItems: 2, uniqueItems: true, items: text },
    ['a', 'a'],
    both(' must have no item twice'),
  ],
  ['a format', { ...text, format: 'date' }, 'today', both(' must have the format "date"')],
  ['a pattern', { ...text, pattern: '^(ab|cd)-\\d{3}$' }, 'ab-123', []],
  ['a wrong example', { type: 'integer', example: 'one' }, 1, []],
  [
    'a union of types',
    { anyOf: [text, { type: 'integer' }] },
    true,
    both(' must be string or integer, but is a boolean'),
  ],
  ['a union 200 deep', ref('B'), chain(200, { kind: 'a' }), [], { A: node('a'), B: node('b') }],
  [
    'the member that was meant',
    ref('B'),
    chain(1, { kind: 'b', child: {} }),
    both('/child/child/kind is missing'),
    { A: node('a'), B: node('b') },
  ],
  [
    'a required cycle',
    ref('L'),
    { next: null },
    [],
    { L: { required: ['next'], properties: { next: { ...ref('L'), nullable: true } } } },
  ],
])('a schema with %s', async (_name, schema, value, drifts, schemas = {}) => {
  expect(await trial(schema, value, schemas)).toEqual(drifts);
});

describe('mock({ contract })', () => {
  const server = () => mock({ contract, global: false });

  it('answers what has no rule from the document', async () => {
    const api = createClient('http://127.0.0.1:1', { fetch: server().fetch })._USE(conform(contract));
    expect([
      await api.tasks.post({ title: 'a' })._AS('result'),
      await api.tasks(1).delete(),
      await collect(lines(api.export)),
      await collect(events(api.feed._AS('json'))),
    ]).toMatchObject([{ status: 201, body: { title: 'string' } }, undefined, [{ id: 0 }], [{ data: { id: 0 } }]]);
    expect((await failure(api.nowhere)).message).toMatch(/no mock rule/);
  });

  it("gives the document's example where that fits", async () => {
    const giving = example => ({
      get: { responses: { 200: { content: { 'application/json': { schema: text, example } } } } },
    });
    const module = await load({ paths: { '/good': giving('mine'), '/bad': giving(7) } });
    const api = module.createClient({ fetch: mock({ contract: module.contract, global: false }).fetch });
    expect([await api.good, await api.bad]).toEqual(['mine', 'string']);
  });

  it('fails a request or a mocked reply that breaks the document', async () => {
    const { fetch, on } = server();
    const api = createClient('http://127.0.0.1:1', { fetch });
    on(api.tasks(ANY)).reply({ id: 1 });
    on(api.tasks._POST).fail(422, { field: 1 });
    on(api.tasks.post({ title: 'bare' })).fail(422);
    const errors = await Promise.all(
      [api.tasks(1), ...[1, 'a', 'bare'].map(title => api.tasks.post({ title }))].map(failure),
    );
    expect(errors).toMatchObject([
      { name: 'ValidationError', attempts: 1 },
      { message: expect.stringMatching(/title: must be string, by the document's request/) },
      { message: expect.stringMatching(/field: must be string, by the document's reply/) },
      { status: 422, body: { field: 'string' } },
    ]);
  });
});
