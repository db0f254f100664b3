import { expect, it } from '@jest/globals';
import { createApi, events, lines } from 'awaitpoint';
import { bodySchema, conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';
import { collect } from '../support/outcomes.js';
import { contract } from './version-2.js';

// version-2.ts is the contract that the first such generator wrote for zoo.yaml. Every later release must read it.

const zoo = createApi('http://127.0.0.1:1', { fetch: mock({ contract, global: false }).fetch })._USE(conform(contract));

it('a version 2 contract gives samples that it accepts', async () => {
  expect({
    pets: await zoo.pets.get({ state: 'here' }),
    shape: await zoo.shape,
    order: await zoo.orders.post({ count: 1 }),
    rows: await collect(lines(zoo.rows)),
    feed: await collect(events(zoo.feed._AS('json'))),
  }).toMatchObject({
    pets: [],
    shape: { is: 'Square', side: 0 },
    order: { id: 0, count: 1, size: 'small' },
    rows: [{ side: 0 }],
    feed: [{ event: 'joined', data: { user: 'string' } }],
  });
});

it('a version 2 contract judges by a tag, and judges a form', () => {
  function pathsOf(node, value) {
    const { validate } = bodySchema(contract, node._POST)['~standard'];
    return validate(value).issues?.map(({ path }) => path);
  }
  expect([
    pathsOf(zoo.pets, { kind: 'dog', name: 'Rex', bark: 'woof' }),
    pathsOf(zoo.pets, { kind: 'dog', name: 'Rex', lives: 9 }),
    pathsOf(zoo.visits, { day: 'Monday' }),
  ]).toEqual([undefined, [['bark']], [['day']]]);
});

it('a version 2 contract holds parameters, reply headers and named examples', () => {
  const [{ parameters, replies }] = JSON.parse(new Map(contract.operations).get('GET /pets'));
  expect([parameters, replies[200].headers, Object.keys(replies[200].content[0].examples)]).toMatchObject([
    [{ name: 'state', in: 'query', required: true }],
    [{ name: 'x-total', schema: { type: 'integer' } }],
    ['none', 'one'],
  ]);
});
