import { createRequire } from 'node:module';
import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { ApiError, APIFactory, camelCase, createApi, HTTPError, NetworkError, TimeoutError } from 'awaitpoint';
import { ANY, mock } from 'awaitpoint/testing';
import { undiciTransport } from '../../lib/undici.js';
import { createClient } from '../openapi/version-2.js';
import { failure, misuseOf, streamOf } from '../support/outcomes.js';
import { serve, wait } from '../support/server.js';

let [server, network, api] = [];
beforeEach(async () => {
  network = await serve();
  api = createApi(network.url, { retry: { delay: () => 0 } });
  server = mock();
});
afterEach(() => {
  server.restore();
  expect(network.seen).toEqual([]);
});

const messageOf = async node => (await failure(node)).message.replaceAll(network.url, '');

describe('a rule', () => {
  it('answers for every transport, and for the other module format', async () => {
    server.on(api.orders(7)).reply({ id: 7 });
    const others = process.env.QUICK
      ? []
      : [createRequire(import.meta.url)('../../dist/index.cjs').createApi(network.url)];
    for (const each of [api, api({ fetch }), api({ fetch: undiciTransport() }), ...others]) {
      expect(await each.orders(7)).toEqual({ id: 7 });
    }
  });

  it('matches on what its node gives, and the newest wins', async () => {
    server.on(api.orders).reply('any');
    server.on(api.orders.get({ page: 2, tag: ['a', 'b'] })).reply('second');
    server.on(api.orders.get({ after: ANY })).reply('later');
    server.on(api.orders.post({ sku: 'a', size: { w: 1, h: 2 } })).reply('json');
    server.on(api.orders._POST({ form: { n: 1 } })).reply('form');
    expect(
      await Promise.all([
        api.orders.get({ page: 1 }),
        api.orders.get({ more: 1, tag: ['a', 'b'], page: '2' }),
        api.orders.get({ after: 'x' }),
        api.orders.post({ size: { h: 2, w: 1 }, sku: 'a', more: 1 }),
        api.orders._POST({ form: { n: 1, file: new Blob(['a']) } }),
      ]),
    ).toEqual(['any', 'second', 'later', 'json', 'form']);
    expect(await messageOf(api.orders.post({ sku: 'a', size: { w: 1 } }))).toMatch(/has no mock rule/);
  });

  it('takes ANY for one segment, and gives the request to a function', async () => {
    server.on(api.users(1)._PATH('files/{name}.json', { name: ANY })._PUT).reply(async call => ({ ...call }));
    const request = api.users(1)._PATH('files/{name}.json', { name: 'a/b c' });
    expect(await request.put({ a: 1 }, { query: { q: 'x=y', n: [1, 2] }, headers: { 'X-A': 'b' } })).toEqual({
      params: ['1', 'a/b c'],
      query: { q: 'x=y', n: ['1', '2'] },
      json: { a: 1 },
      headers: { 'content-type': 'application/json', 'x-a': 'b' },
    });
    expect(await messageOf(api.users(1).files.a['b.json'].put({}))).toMatch(/differs in its path/);
  });

  it('matches a node whose keys a plugin renames, and one whose base is a function', async () => {
    const [camel, lazy] = [api._USE(camelCase()), createApi(async () => network.url)];
    server.on(camel.pastOrders.get({ perPage: 1 })).reply({ next_page: 2 });
    server.on(lazy.me).reply('me');
    expect([await camel.pastOrders.get({ perPage: 1 }), await api.me, await lazy.me]).toEqual([
      { nextPage: 2 },
      'me',
      'me',
    ]);
    expect([server.calls(camel.pastOrders)[0].query, server.calls(lazy.me).length]).toEqual([{ per_page: '1' }, 1]);
  });

  it("reads a generated client's upload back", async () => {
    const client = createClient(network.url);
    server.on(client.photos.post({ title: 'é' })).reply();
    await client.photos.post({
      title: 'é',
      image: new File([new Uint8Array([0, 13, 10, 255])], 'a "b".png', { type: 'image/png' }),
    });
    const { image } = server.calls(client.photos._POST)[0].form;
    expect([image.name, image.type, [...new Uint8Array(await image.arrayBuffer())]]).toEqual([
      'a "b".png',
      'image/png',
      [0, 13, 10, 255],
    ]);
  });

  it('may be for once, fail, disconnect or be slow, under the real retries and timeouts', async () => {
    server.on(api.a).reply('at last');
    server.on(api.a).once().disconnect();
    server
      .on(api.a)
      .once()
      .fail(503, undefined, { headers: { 'retry-after': 0 } });
    server.on(api.b).fail(404, { title: 'Gone' });
    server.on(api.c).disconnect();
    server.on(api.d).delay(5000).reply('late');
    expect([await api.a, server.calls(api.a).length]).toEqual(['at last', 3]);
    const errors = await Promise.all([api.b, api.c, api.d({ timeout: 10 })].map(failure));
    expect([errors.map(error => error.constructor), errors[0].body]).toEqual([
      [HTTPError, NetworkError, TimeoutError],
      { title: 'Gone' },
    ]);
  });

  it.each([[null], [0], ['12'], [''], [[1]], [new Uint8Array([1, 2])]])('gives %j back as it is', async body => {
    server.on(api.a).reply(body);
    expect(await api.a._AS(body === '' ? 'text' : body === '12' ? 'json' : 'result')).toEqual(
      typeof body === 'string' ? body : expect.objectContaining({ body }),
    );
  });

  it('answers with one Response many times, and follows a redirect', async () => {
    server.on(api.a).reply(new Response(streamOf('a', 'b'), { headers: { 'content-type': 'text/plain' } }));
    server.on(api.b).fail(302, undefined, { headers: { location: '/a' } });
    expect([await api.a, await api.b]).toEqual(['ab', 'ab']);
  });

  it('that throws fails the send, once', async () => {
    const cause = new Error('boom');
    server.on(api.a).reply(() => Promise.reject(cause));
    expect(await failure(api.a)).toMatchObject({ cause, attempts: 1, message: expect.stringContaining('boom') });
  });

  it.each([
    [() => server.on('/a'), /Expected a node/],
    [() => server.calls(undefined), /Expected a node/],
    [() => server.on(api.a._PUT({ body: 'x' })), /raw body/],
    [() => server.on(api.a).fail(200), /300 to 599/],
    [() => server.on(api.a).reply({}, { staus: 201 }), /staus/],
    [() => server.on(api.a).delay(), /delay/],
    [() => mock({ globl: false }), /globl/],
    [() => mock({ contract: {}, global: false }), /--contract/],
  ])('is refused: %s', (step, message) => expect(misuseOf(step)).toMatch(message));
});

it('a request with no rule rejects at once, and names the nearest rule', async () => {
  server.on(api.users).reply([]);
  server.on(api.orders(ANY).get({ key: 's3cret' })).reply({});
  server.on(api.me).once().reply({});
  await api.me;
  expect([await messageOf(api.orders(7)), await messageOf(api.me), server.calls().length, server.unused()]).toEqual([
    'GET /orders/7 has no mock rule. The nearest is GET /orders/*?key=…, which differs in the query key key',
    expect.stringMatching(/for once, and has been used/),
    3,
    [`GET ${network.url}/users`, `GET ${network.url}/orders/*?key=…`],
  ]);
});

describe("a mock's life", () => {
  it('cannot overlap with another, and says where that was made', () => {
    expect(misuseOf(() => mock())).toMatch(/on already.*mock\.spec\.ts/);
  });

  it('takes no rule and no request after its end', async () => {
    const pending = server.on(api.a);
    server[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    expect([misuseOf(() => server.on(api.a)), misuseOf(() => pending.reply(1))]).toEqual(
      Array(2).fill(expect.stringMatching(/restored/)),
    );
    expect(await messageOf(server.fetch(network.url))).toMatch(/restored/);
  });

  it('keeps a send that outlives it from the network, and from the next mock', async () => {
    server.on(api.a).fail(503);
    const sends = [api.a({ retry: { delay: () => 40 } }), api.a._HEADERS({ a: () => wait(40, 'b') })].map(messageOf);
    await wait(5);
    const first = server;
    first.restore();
    server = mock();
    server.on(api.a).reply('wrong');
    first.restore();
    expect([await Promise.all(sends), await api.a]).toEqual([
      Array(2).fill(expect.stringMatching(/restored/)),
      'wrong',
    ]);
  });

  it('gives the network back', async () => {
    server.restore();
    expect([await api.a, network.seen.splice(0).length]).toEqual([{ ok: true }, 1]);
  });
});

it('fetch is the same mock, for APIFactory and for a mock that is not global', async () => {
  server.restore();
  server = mock({ global: false });
  server.on(api.a._POST).reply(({ json }) => json, { status: 201 });
  const response = await APIFactory(server.fetch)(network.url).a._POST({ json: { a: 1 } });
  const direct = await server.fetch(
    new Request(`${network.url}/a`, { method: 'POST', body: '[2]', headers: { 'content-type': 'application/json' } }),
  );
  expect([response.status, await response.json(), await direct.json()]).toEqual([201, { a: 1 }, [2]]);
  const error = await failure(api({ fetch: server.fetch }).network);
  expect([error.constructor, error.attempts]).toEqual([ApiError, 1]);
});
