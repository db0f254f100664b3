import { describe, expect, it } from '@jest/globals';
import { paginate } from 'awaitpoint';
import { mock } from 'awaitpoint/testing';
import { ajvJudgeOf } from '../support/ajv.js';
import { echoing, INTEGER, json, object, ref, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';
import { collect, failure, misuseOf } from '../support/outcomes.js';

const { load } = generatorIn('spec/support/generated/samples');

async function mocking(document, seed) {
  const { createClient, contract } = await load(document);
  const server = mock({ contract, seed, global: false });
  return { server, api: createClient({ fetch: server.fetch, retry: false }) };
}

const patterned = (pattern, more) => object({ a: { ...TEXT, pattern, ...more } });
const tree = { Node: { oneOf: [object({ left: ref('Node'), right: ref('Node') }), object({ leaf: INTEGER })] } };

describe.each([undefined, 7])('with the seed %s', seed => {
  it.each([
    [patterned('^[a-z]+$', { minLength: 3 })],
    [patterned('^-?\\d{0,8}(?:\\.\\d{0,2})?$', { format: 'decimal' })],
    [patterned('^[0-9a-f]+$', { minLength: 64, maxLength: 64 })],
    [patterned('^\\p{Lu}[\\p{L}\\p{N}]+ \\P{L}$')],
    [patterned('^(?=.*[A-Z])(?=.*\\d).{8,}$')],
    [patterned('^arn:[^:]+:(\\w+)/\\1$', { minLength: 20 })],
    [patterned('^[α-ω]{2}\\u{1F600}+$')],
    [patterned('^([a-z0-9]+[-_]?)*[a-z0-9]$', { minLength: 30, maxLength: 40 })],
    [{ ...patterned('^[a-z_\\-0-9]+$'), required: [] }],
    ...['url', 'duration', 'byte', 'time'].map(format => [object({ a: { ...TEXT, format } })]),
    [object({ a: { ...TEXT, format: 'binary' } })],
    [object({ a: TEXT, pin: { ...TEXT, writeOnly: true, default: '0' } })],
    [ref('Node')],
  ])('%j gets a sample that Ajv accepts', async schema => {
    const document = echoing(schema, tree);
    const sample = await (await mocking(document, seed)).api.a;
    expect([ajvJudgeOf(document)(schema, sample), Object.keys(sample).length > 0]).toEqual([undefined, true]);
  });

  it('a sample that cannot be made names the operation and the field', async () => {
    const { api, server } = await mocking(echoing(object({ user: patterned('^(?!a)a$') })), seed);
    expect([(await failure(api.a)).message, server.failures().length]).toEqual([
      expect.stringMatching(/the field user\.a of GET \/a/),
      1,
    ]);
  });

  it('each operation answers as it is documented', async () => {
    const giving = responses => ({ get: { responses } });
    const paths = {
      '/b': giving({ 200: json({ const: 'list' }) }),
      '/b?acl': giving({ 200: json({ const: 'acl' }) }),
      '/go': giving({ 302: { headers: { Location: { schema: { ...TEXT, example: '/b' } } } }, default: json(INTEGER) }),
      '/text': giving({
        200: {
          content: { 'text/plain': { schema: { ...TEXT, example: 'pong' } } },
          headers: { 'X-Total': { required: true, schema: INTEGER } },
        },
      }),
    };
    const { api } = await mocking({ paths }, seed);
    const { body, headers } = await api.text._AS('result');
    expect([await api.b, await api.b.get({ acl: '' }), await api.go, body, headers.get('x-total')]).toEqual([
      'list',
      'acl',
      'list',
      'pong',
      '0',
    ]);
  });
});

it('with no seed, an optional field that had no sample is still left out', async () => {
  const { api } = await mocking(echoing({ properties: { a: TEXT, b: { ...TEXT, format: 'url' } } }));
  expect(await api.a).toEqual({ a: 'string' });
});

const HUGE = { ...INTEGER, minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
const counting = name => ({ name, in: 'query', schema: INTEGER });
const SHOP = {
  paths: {
    '/shops/{shop_id}/users': {
      get: {
        parameters: [counting('page'), counting('offset')],
        responses: {
          200: json(
            object(
              {
                data: { type: 'array', items: ref('User') },
                total: INTEGER,
                has_more: { type: 'boolean' },
                next: { type: ['string', 'null'] },
                nextPageToken: TEXT,
              },
              { required: ['data', 'has_more', 'next'], example: { data: [], has_more: true, next: 'a' } },
            ),
          ),
        },
      },
      post: {
        requestBody: json(object({ name: TEXT })),
        responses: {
          201: json(object({ data: ref('User') })),
          422: json(object({ field: TEXT })),
          '5XX': json(object({ code: INTEGER })),
        },
      },
    },
    '/shops/{shop_id}/users/{user_id}': {
      get: {
        responses: {
          200: { content: { 'application/json': { schema: ref('User'), examples: { banned: { value: { id: 9 } } } } } },
        },
      },
    },
  },
  components: {
    schemas: {
      User: {
        ...object({ id: HUGE }),
        properties: {
          id: HUGE,
          shopId: INTEGER,
          name: TEXT,
          email: TEXT,
          age: HUGE,
          city: TEXT,
          tags: { type: 'array', items: TEXT },
          boss: ref('User'),
        },
      },
    },
  },
};

describe('with a seed', () => {
  it('a list is one page of three rows that are fit for a screen', async () => {
    const { users } = (await mocking(SHOP, 1)).api.shops(5);
    const { data, ...around } = await users;
    const distinct = key => new Set(data.map(row => row[key])).size;
    expect([around, ['id', 'name', 'email'].map(distinct)]).toEqual([
      { total: 3, has_more: false, next: null },
      [3, 3, 3],
    ]);
    expect(data[0]).toMatchObject({
      shopId: 5,
      name: expect.stringMatching(/^[A-Z]\w+ [A-Z]\w+$/),
      email: expect.stringMatching(/^[a-z.]+@example.com$/),
      boss: { boss: { name: expect.any(String) } },
    });
    expect(data.every(({ id, age }) => [id, age].every(number => number > 0 && number < 100))).toBe(true);
    for (const way of [{ page: 'page' }, { offset: 'offset' }, { cursor: { from: 'next', to: 'after' } }]) {
      expect(await collect(paginate(users, { items: 'data', ...way }))).toEqual(data);
    }
  });

  it("a record has the path's ids and its row's fields, and a write's fields come back", async () => {
    const { users } = (await mocking(SHOP, 1)).api.shops(5);
    const [, { boss, ...row }] = (await users).data;
    expect([await users(row.id), boss.id === row.id]).toMatchObject([row, false]);
    expect(await users(70)).toMatchObject({ id: 70, shopId: 5 });
    const written = { name: 'Ada', tags: ['a'], boss: { name: 'Bob' } };
    expect((await users.post({ ...written, age: 'old' })).data).toMatchObject({ ...written, age: expect.any(Number) });
  });

  const ROWS = { type: 'array', items: object({ id: { ...TEXT, minLength: 24 } }) };
  const onward = { has_more: { type: 'boolean' }, nextCursor: { type: ['string', 'null'] } };

  it.each([
    [{ items: { anyOf: [ROWS, { type: 'null' }] }, ...onward }],
    [{ data: object({ items: ROWS }), pagination: object(onward) }],
    [{ id: TEXT, items: ROWS, ...onward }],
  ])('the envelope %j leads to no other page, and its ids differ', async fields => {
    const text = JSON.stringify(await (await mocking(echoing(object(fields)), 4)).api.a);
    expect([new Set(text.match(/\d{24}/g)).size, text]).toEqual([
      3,
      expect.stringContaining('"has_more":false,"nextCursor":null'),
    ]);
  });

  it("a record in a wrapper of its own name has the path's name, and those inside it have their own", async () => {
    const team = object({ name: TEXT, owner: object({ name: TEXT }) });
    const paths = {
      '/teams/{name}': { get: { responses: { 200: json(object({ team, success: { type: 'boolean' } })) } } },
    };
    const { api } = await mocking({ paths }, 1);
    expect((await api.teams('core')).team).toEqual({ name: 'core', owner: { name: expect.stringMatching(/ /) } });
  });

  it('the answer depends on the seed and the request alone', async () => {
    const [one, again, other] = [await mocking(SHOP, 1), await mocking(SHOP, 1), await mocking(SHOP, 'two')];
    await again.api.shops(1).users;
    const [first, second, third] = await Promise.all([one, again, other].map(({ api }) => api.shops(5).users(2)));
    expect(second).toEqual(first);
    expect(third).not.toEqual(first);
  });
});

it.each([undefined, 1])('sample() gives the body at once, with the seed %s, and no rule or call counts', async seed => {
  const { api, server } = await mocking(SHOP, seed);
  const user = api.shops(5).users(2);
  const sent = await user;
  server.reset();
  server.on(user).reply({ id: 1 });
  expect([server.sample(user), server.sample(user, { example: 'banned' }), server.calls()]).toEqual([
    sent,
    { id: 9 },
    [],
  ]);
  const steps = [
    () => server.sample(user, { example: 'gone' }),
    () => server.sample(api.nowhere),
    () => mock({ global: false }).sample(user),
    () => mock({ seed: 1 }),
  ];
  expect(steps.map(misuseOf)).toEqual(
    [/no example gone: it has banned/, /no operation GET \/nowhere/, /contract/, /contract/].map(each =>
      expect.stringMatching(each),
    ),
  );
});

describe('a rule under a contract', () => {
  const outcomeOf = async (answer, body) => {
    const { api, server } = await mocking(SHOP);
    answer(server.on(api.shops(1).users._POST));
    const error = await failure(api.shops(1).users.post(body));
    return [error.status ?? error.message.replace(/.*document's (\w+).*/, '$1'), error.body, server.failures().length];
  };

  it.each([
    [rule => rule.fail(422, { field: 'name' }), {}, [422, { field: 'name' }, 0]],
    [rule => rule.reply(() => Response.json({ field: 'name' }, { status: 422 })), {}, [422, { field: 'name' }, 0]],
    [rule => rule.fail(422, { field: 1 }), {}, ['request', undefined, 1]],
    [rule => rule.reply(() => ({ data: { id: 1 } })), {}, ['request', undefined, 1]],
    [rule => rule.fail(503, 'down'), { name: 'a' }, [503, 'down', 0]],
    [rule => rule.reply(new Response(null, { status: 502 })), { name: 'a' }, [502, undefined, 0]],
    [rule => rule.fail(500, { code: 'a' }), { name: 'a' }, ['reply', undefined, 1]],
  ])('%s, for the body %j, gives %j', async (answer, body, expected) =>
    expect(await outcomeOf(answer, body)).toEqual(expected),
  );
});
