import { inspect } from 'node:util';
import { describe, expect, it } from '@jest/globals';
import { events, lines } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';
import { INTEGER, json, object, ref, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { collect, failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

// Which of a document's schemas judges a body, a line or an event.

const { load } = generatorIn('spec/support/generated/messages');

async function checked(operations, handle, schemas = {}) {
  const { createClient, contract } = await load({ paths: { '/a': operations }, components: { schemas } });
  const { url } = await serve(handle);
  const sampled = createClient({ fetch: mock({ contract, global: false }).fetch })._USE(conform(contract)).a;
  return { node: createClient(url)._USE(conform(contract)).a, sampled, contract, url };
}
const giving = (body, type) => res => reply(res, body, 200, { 'content-type': type });
const messageOf = async work => (await failure(work)).message.replace(/.* failed validation/, '');

it('a refused request keeps its password out of what loggers print', async () => {
  const { node } = await checked({ post: { requestBody: json(object({ user: TEXT })), responses: {} } }, res =>
    reply(res, {}),
  );
  const error = await failure(node.post({ password: 's3cret' }));
  expect(`${inspect(error, { depth: 9 })} ${JSON.stringify(error)}`).not.toContain('s3cret');
  expect(error.value).toEqual({ password: 's3cret' });
});

describe('a body of several JSON types', () => {
  const content = {
    'application/merge-patch+json': { schema: object({ name: TEXT }) },
    'application/json-patch+json': { schema: { type: 'array', items: object({ op: TEXT }) } },
  };
  const as = type => ({ headers: { 'content-type': `application/${type}+json; charset=utf-8` } });

  it('is judged by its own in a request', async () => {
    const { node } = await checked({ patch: { requestBody: { content }, responses: {} } }, res => reply(res, [1]));
    expect([
      await node.patch([{ op: 'add' }], as('json-patch')),
      await node.patch({ name: '' }, as('merge-patch')),
    ]).toEqual([[1], [1]]);
    expect(await messageOf(node.patch({ name: '' }, as('json-patch')))).toMatch(/must be array.*but is an object/);
  });

  it('is judged by its own in a reply', async () => {
    const { node } = await checked({ get: { responses: { 200: { content } } } }, (res, { url }) =>
      giving(url.includes('bad') ? { name: '' } : [{ op: 'add' }], 'application/json-patch+json')(res),
    );
    expect(await node).toEqual([{ op: 'add' }]);
    expect(await messageOf(node.get({ bad: 1 }))).toMatch(/must be array/);
  });
});

describe.each(TRANSPORTS)('a reply after a redirect on %s', (_name, createApi) => {
  const problem = json(object({ code: INTEGER }));

  it.each([
    ['POST', 303, { 303: {}, default: problem }],
    ['PUT', 303, { 201: json(INTEGER) }],
    ['POST', 302, { 200: json(INTEGER) }],
    ['GET', 302, { 302: {}, default: problem }],
  ])("to %s and a %i is not judged as that operation's", async (method, status, responses) => {
    const { contract, url } = await checked({ [method.toLowerCase()]: { responses } }, (res, request) =>
      request.url === '/a' ? reply(res, undefined, status, { location: '/b' }) : reply(res, ['done']),
    );
    expect(await createApi(url)._USE(conform(contract)).a._METHOD(method)).toEqual(['done']);
  });

  it('that keeps the method is still judged', async () => {
    const { contract, url } = await checked({ post: { responses: { 200: json(INTEGER) } } }, (res, request) =>
      request.url === '/a' ? reply(res, undefined, 307, { location: '/b' }) : reply(res, ['done']),
    );
    const strict = createApi(url)._USE(conform(contract));
    expect(await messageOf(strict.a._POST)).toMatch(/must be integer/);
  });
});

describe('events that are described whole', () => {
  const kind = (name, data) => object({ event: { const: name }, data, id: INTEGER }, { required: ['event', 'data'] });
  const asText = contentSchema => ({ ...TEXT, contentMediaType: 'application/json', contentSchema });
  const [joined, left] = [object({ user: TEXT }), object({ reason: INTEGER })];
  const MEDIA = {
    'as a list, by huma': { schema: { type: 'array', items: { oneOf: [kind('joined', joined), kind('left', left)] } } },
    'as a union, by oRPC': { schema: { oneOf: [kind('joined', joined), kind('left', left)] } },
    'with a discriminator': {
      itemSchema: {
        oneOf: [ref('Joined'), ref('Left')],
        discriminator: { propertyName: 'event', mapping: { joined: 'Joined', left: 'Left' } },
      },
    },
    'as items, by TypeSpec': {
      itemSchema: {
        ...object({ event: TEXT, data: TEXT }, { required: ['data'] }),
        oneOf: [
          { properties: { event: { const: 'joined' }, data: asText(joined) } },
          { properties: { event: { const: 'left' }, data: asText(left) } },
          { properties: { data: { const: '[DONE]' } } },
        ],
      },
    },
  };

  it('have a sample that parses, though the payload is a text', async () => {
    const content = { 'text/event-stream': { schema: kind('said', TEXT) } };
    const { sampled } = await checked({ get: { responses: { 200: { content } } } }, giving('', 'text/plain'));
    expect(await collect(events(sampled._AS('json')))).toMatchObject([{ event: 'said', data: 'string' }]);
  });

  describe.each(Object.entries(MEDIA))('%s', (_name, media) => {
    const streaming = text =>
      checked(
        { get: { responses: { 200: { content: { 'text/event-stream': media } } } } },
        giving(text, 'text/event-stream'),
        { Joined: object({ event: TEXT, data: asText(joined) }), Left: object({ event: TEXT, data: asText(left) }) },
      );

    it('pass, parsed or not, and have a sample', async () => {
      const { node, sampled } = await streaming(
        'event: joined\ndata: {"user":"a"}\n\nevent: left\ndata: {"reason":1}\n\n',
      );
      expect(await collect(events(node._AS('json')))).toMatchObject([{ data: { user: 'a' } }, { data: { reason: 1 } }]);
      expect(await collect(events(node))).toHaveLength(2);
      expect(await collect(events(sampled._AS('json')))).toMatchObject([{ event: 'joined', data: { user: 'string' } }]);
    });

    it.each([
      ['event: left\ndata: {"user":"a"}\n\n', / at reason: is missing/],
      ['event: s3cret\ndata: {"user":"a"}\n\n', /^: is an event whose name is not documented/],
    ])('are judged by their name: %j', async (text, message) => {
      const { node } = await streaming(text);
      for (const each of [node, node._AS('json')]) expect(await messageOf(collect(events(each)))).toMatch(message);
    });
  });
});

it('lines that are documented as a list are its rows, or the whole list', async () => {
  const content = { 'application/x-ndjson': { schema: { type: 'array', items: object({ id: INTEGER }) } } };
  const { node, sampled } = await checked(
    { get: { responses: { 200: { content } } } },
    giving('{"id":1}\n[{"id":2}]\n{}\n', 'application/x-ndjson'),
  );
  const rows = [];
  expect(await messageOf(collect(lines(node), rows))).toMatch(/at id: is missing/);
  expect({ rows, sampled: await collect(lines(sampled)) }).toEqual({
    rows: [{ id: 1 }, [{ id: 2 }]],
    sampled: [{ id: 0 }],
  });
});
