import { afterEach, describe, expect, it } from '@jest/globals';
import { APIFactory, camelCase, createApi, events, progress, send } from 'awaitpoint';
import { ANY, mock } from 'awaitpoint/testing';
import { collect, failure, misuseOf, never, streamOf } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';
import { gate } from '../support/sign-in.js';

const BASE = 'http://127.0.0.1:1';
const api = createApi(BASE, { retry: false });
let server;
afterEach(() => server?.restore());

/** A stream that gives one chunk and then waits, and says when it is cancelled. */
function endless() {
  const cancelled = gate();
  const start = controller => controller.enqueue(new TextEncoder().encode('data: a\n\n'));
  return {
    stream: new ReadableStream({ start, cancel: () => cancelled.open('cancelled') }),
    cancelled: cancelled.opened,
  };
}
const EVENTS = { headers: { 'content-type': 'text/event-stream' } };

describe('a real server, the global mock and its fetch', () => {
  const moved = (status, location) => () => new Response(null, { status, headers: { location } });
  const SITE = {
    echo: ({ method, headers, body }) =>
      Response.json([method, headers['content-type']?.split(';')[0], body.length > 0]),
    found: moved(302, '/echo'),
    see: moved(303, '/echo'),
    again: moved(307, '/echo'),
    loop: moved(302, '/loop'),
    empty: () => new Response(''),
    none: () => new Response(null, { status: 204 }),
    gone: () => Response.json({ message: 'Sold' }, { status: 410 }),
    feed: () => new Response(streamOf('data: a\n\n', 'data: b\n\n'), EVENTS),
    endless: () => new Response(endless().stream, EVENTS),
    hang: never,
  };

  async function real() {
    const { url } = await serve(async (res, request) => {
      const { status, headers, body } = await SITE[request.url.slice(1)](request);
      res.writeHead(status, Object.fromEntries(headers));
      for await (const chunk of body ?? []) res.write(chunk);
      res.end();
    });
    return { node: createApi(url, { retry: false }), fetch, url };
  }

  function mocked(settings, optionsOf) {
    server = mock(settings);
    for (const method of ['GET', 'HEAD', 'POST']) {
      server.on(api(ANY)._METHOD(method)).reply(call => SITE[call.params[0]](call));
    }
    return { node: api(optionsOf(server)), fetch: server.fetch, url: BASE };
  }

  const WAYS = [
    real,
    () => mocked({}, () => ({})),
    () => mocked({ global: false }, ({ fetch }) => ({ fetch })),
    () => mocked({ global: false }, ({ fetch }) => ({ fetch: (url, init) => fetch(url, init) })),
  ];
  const seenOf = async response => [
    response.status,
    response.redirected,
    new URL(response.url).pathname,
    await response.text(),
  ];

  it.each([
    ['a 302', ({ node }) => node.found, ['GET', null, false]],
    ['a 303', ({ node }) => node.see.post({}), ['GET', null, false]],
    ['a 307', ({ node }) => node.again.post({}), ['POST', 'application/json', true]],
    ['a loop', ({ node }) => node.loop, 'LimitError'],
    ['a Blob', ({ node }) => node.echo.post(new Blob(['a'], { type: 'a/b' })), ['POST', 'a/b', true]],
    ['a stream as the body', ({ node }) => node.echo.post(streamOf('a')), ['POST', null, true]],
    [
      'empty bodies',
      ({ node }) => Promise.all([node.empty, node.none, node.echo.head()]),
      [undefined, undefined, undefined],
    ],
    ['a failure', ({ node }) => node.gone.catch(({ status, reason }) => [status, reason]), [410, 'Sold']],
    ['events', async ({ node }) => (await collect(events(node.feed))).map(({ data }) => data), ['a', 'b']],
    ['an abort', ({ node }) => node.hang({ signal: AbortSignal.timeout(20) }), 'TimeoutError'],
    ['a body that stalls', ({ node }) => node.endless({ timeout: 50 }), 'TimeoutError'],
    [
      'an upload with progress',
      async ({ node }) => {
        const loaded = [];
        await node.echo._USE(progress({ upload: each => loaded.push(each.loaded) })).post(new Uint8Array(100_000));
        return loaded;
      },
      [65_536, 100_000],
    ],
    [
      'a 302 to a fetch',
      ({ fetch, url }) => fetch(`${url}/found`).then(seenOf),
      [200, true, '/echo', '["GET",null,false]'],
    ],
    [
      'a manual 302 to a fetch',
      ({ fetch, url }) => fetch(`${url}/found`, { redirect: 'manual' }).then(seenOf),
      [302, false, '/found', ''],
    ],
    ['a loop to a fetch', ({ fetch, url }) => fetch(`${url}/loop`), 'TypeError'],
    [
      "a fetch's bodies",
      ({ fetch, url }) =>
        Promise.all(
          [new Blob(['a'], { type: 'a/b' }), 'a'].map(
            async body => (await (await fetch(`${url}/again`, { method: 'POST', body })).json())[1],
          ),
        ),
      ['a/b', 'text/plain'],
    ],
    [
      "a fetch's body that is cancelled",
      async ({ fetch, url }) => (await fetch(`${url}/endless`)).body.cancel(),
      undefined,
    ],
    [
      "a fetch's body that is aborted",
      async ({ fetch, url }) => {
        const controller = new AbortController();
        const response = await fetch(`${url}/endless`, { signal: controller.signal });
        setTimeout(() => controller.abort(), 5);
        return response.text();
      },
      'AbortError',
    ],
  ])('agree on %s', async (_name, use, expected) => {
    const outcomes = [];
    for (const open of WAYS) {
      outcomes.push(await use(await open()).catch(({ name }) => name));
      server?.restore();
    }
    expect(outcomes).toEqual(WAYS.map(() => expected));
  });
});

describe("a mock's fetch", () => {
  it('matches rules and calls under camelCase and a base function, with a node or without', async () => {
    server = mock({ global: false });
    const lazy = createApi(async () => `${BASE}/v1`, { fetch: server.fetch })._USE(camelCase());
    server.on(lazy.pastOrders.get({ perPage: 1 })).reply([1]);
    const bare = await APIFactory(server.fetch)(BASE).v1.past_orders._QUERY({ per_page: 1 });
    expect([
      await lazy.pastOrders.get({ perPage: 1 }),
      await bare.json(),
      server.calls(lazy.pastOrders).length,
    ]).toEqual([[1], [1], 2]);
  });

  it('answers its own nodes while another mock is on', async () => {
    const own = mock({ global: false });
    server = mock();
    own.on(api).reply('own');
    server.on(api).reply('global');
    expect([await api({ fetch: own.fetch }), await api]).toEqual(['own', 'global']);
  });
});

describe('a rule', () => {
  it('may have a base function that sends a request, and one that fails harms no other', async () => {
    server = mock();
    let base;
    const lazy = createApi(() => (base ??= send(api.config)));
    server.on(api.config).reply(BASE);
    server.on(lazy(ANY)).reply('lazy');
    server.on(createApi(() => Promise.reject(new Error('down'))).me).reply('never');
    expect([await lazy.me, await api.me, server.failures()]).toEqual(['lazy', 'lazy', []]);
  });

  it("waits for a slow base, and its calls are not another host's", async () => {
    server = mock();
    server.on(api.a).reply('older');
    server.on(createApi(() => wait(5, BASE)).a).reply('newer');
    await failure(server.fetch('http://127.0.0.1:2/v2/b'));
    expect([await api.a, server.calls(createApi(() => BASE).b)]).toEqual(['newer', []]);
  });

  it('whose function throws after its client has gone is still a failure', async () => {
    server = mock();
    server.on(api).reply(() => wait(20).then(() => Promise.reject(new Error('boom'))));
    await failure(api({ timeout: 5 }));
    server.reset();
    await wait(40);
    expect(server.failures().map(String)).toEqual([expect.stringMatching(/boom/)]);
  });

  it('takes ANY at any depth of a body', async () => {
    server = mock();
    server.on(api.post({ user: { id: ANY }, tags: [ANY, 'b'] })).reply('yes');
    expect(await api.post({ user: { id: 7 }, tags: [null, 'b'] })).toBe('yes');
    expect((await failure(api.post({ user: {}, tags: [1, 'b'] }))).message).toMatch(/differs in the field user/);
  });

  it('cannot change what was sent, and a call has its method and its URL', async () => {
    server = mock();
    server.on(api.a._POST).reply(({ json }) => json.tags.push(2));
    await api.a.post({ tags: [1] });
    const [call] = server.calls();
    expect([call.json, call.method, call.url, Object.keys(call)]).toEqual([
      { tags: [1] },
      'POST',
      `${BASE}/a`,
      ['params', 'query', 'json', 'form', 'headers'],
    ]);
  });

  it('matches a relative base as a path', async () => {
    server = mock();
    const relative = createApi('/api');
    server.on(relative.old).fail(302, undefined, { headers: { location: '/api/me' } });
    server.on(relative.me).reply('me');
    expect(await relative.old).toBe('me');
  });

  it('says that its stream is spent', async () => {
    server = mock();
    server.on(api).reply(streamOf('a'), { headers: { 'content-type': 'text/plain' } });
    expect([await api, (await failure(api)).message]).toEqual(['a', expect.stringMatching(/stream is spent/)]);
  });

  it.each([
    ['a function', (rule, response) => rule.reply(() => response)],
    ['a rule for once', (rule, response) => rule.once().reply(response)],
  ])('has the Response of %s cancelled when its reader leaves', async (_name, answer) => {
    server = mock();
    const { stream, cancelled } = endless();
    answer(server.on(api), new Response(stream, EVENTS));
    for await (const { data } of events(api)) if (data) break;
    expect(await cancelled).toBe('cancelled');
  });
});

it.each([
  ['a delay', rule => rule.delay(50_000).reply('old')],
  ['a streamed body', rule => rule.reply(endless().stream)],
  ['a reply that never comes', rule => rule.reply(never)],
])('restore() during %s rejects the send at once', async (_name, answer) => {
  server = mock();
  answer(server.on(api));
  const error = failure(api({ timeout: false }));
  await wait(10);
  server.restore();
  expect([(await error).message, server.failures()]).toEqual([expect.stringMatching(/restored/), []]);
});

it('failures() has what the app caught, until reset()', async () => {
  server = mock();
  server.on(api.thrown).reply(() => Promise.reject(new Error('boom')));
  server.on(api.failed).fail(500);
  server.on(api.cut).disconnect();
  for (const name of ['unknown', 'thrown', 'failed', 'cut']) await failure(api(name));
  const { failures, reset, calls, unused } = server;
  expect(failures().map(String)).toEqual([/unknown has no mock rule/, /boom/].map(each => expect.stringMatching(each)));
  server.on(api.other).reply();
  reset();
  expect([failures(), calls(), unused()]).toEqual([[], [], []]);
  await failure(api.failed);
  server.restore();
  expect(failures()).toHaveLength(1);
});

describe('passthrough', () => {
  it("sends what has no rule, or has that rule, to the node's own transport", async () => {
    const { url, seen } = await serve(res => reply(res, ['real']));
    const real = createApi(url);
    server = mock({ passthrough: true });
    server.on(real(ANY)).reply(['mocked']);
    server.on(real.b).passthrough();
    const own = real({ fetch: async () => Response.json(['own']) });
    const direct = (await server.fetch(`${url}/b`)).json();
    const sends = [real.a, real.b, real.a.post(streamOf('x')), own.b, real.b({ fetch: server.fetch }), direct];
    expect((await Promise.all(sends)).flat()).toEqual(['mocked', 'real', 'real', 'own', 'real', 'real']);
    expect([seen.map(({ body }) => body).join(''), server.failures()]).toEqual(['x', []]);
  });

  it('is refused where the mock is not global', () => {
    const steps = [
      () => mock({ global: false, passthrough: true }),
      () => mock({ global: false }).on(api).passthrough(),
    ];
    expect(steps.map(misuseOf)).toEqual(steps.map(() => expect.stringMatching(/global: false/)));
  });
});
