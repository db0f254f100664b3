import { describe, expect, it } from '@jest/globals';
import { bearer, dedupe, LimitError, send } from '../../lib/index.js';
import { failure } from '../support/outcomes.js';
import { flood, reply, serve, until } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const signing = name => (request, next) => next({ ...request, headers: { ...request.headers, Authorization: name } });

describe.each(TRANSPORTS)('dedupe on %s', (_name, createApi) => {
  it('shares one request, and gives each caller its own value', async () => {
    const text = 'x'.repeat(300_000);
    const { url, seen } = await serve(res => reply(res, { text }));
    const api = createApi(url)._USE(dedupe());
    const [a, b, bytes, tooBig] = await Promise.all([
      api._HEADERS({ a: 1, b: 2 }),
      api._HEADERS({ b: 2, a: 1 }),
      api({ headers: { a: 1, b: 2 } })._AS('bytes'),
      failure(api({ headers: { a: 1, b: 2 }, maxBytes: 9 })),
    ]);
    expect([
      a.text === text,
      b.text === text,
      a === b,
      bytes.length,
      tooBig instanceof LimitError,
      seen.length,
    ]).toEqual([true, true, false, 300_011, true, 1]);
    await api._HEADERS({ a: 1, b: 2 });
    expect(seen).toHaveLength(2);
  });

  it('does not share writes, streams, other URLs or other transport options', async () => {
    const { url, seen } = await serve();
    const api = createApi(url)._USE(dedupe());
    const stream = api._AS('response')._CHAIN(response => response.text());
    await Promise.all([
      api,
      api.post(),
      api.post(),
      api.get({ a: 1 }),
      api({ credentials: 'include' }),
      api({ fetch: (...args) => fetch(...args) }),
      stream,
      stream,
    ]);
    expect(seen).toHaveLength(8);
  });

  it.each([
    ['a header function', name => node => node._HEADERS({ authorization: async () => name })],
    ['bearer', name => node => node._USE(bearer({ token: name }))],
    ['a send hook', name => node => node._USE(signing(name))],
    ['a last hook', name => node => node._USE({ last: true, send: signing(name) })],
  ])('never shares between credentials from %s, in either order', async (_kind, as) => {
    const { url } = await serve((res, { headers }) => reply(res, headers.authorization.replace('Bearer ', '')));
    const [api, plugin] = [createApi(url), dedupe()];
    const nodes = ['ann', 'bob'].flatMap(name => [as(name)(api._USE(plugin)), as(name)(api)._USE(plugin)]);
    expect(await Promise.all(nodes)).toEqual(['ann', 'ann', 'bob', 'bob']);
  });

  it("spares the others on one's abort, and drops the request when all have gone", async () => {
    const held = [];
    const { url, idle } = await serve(res => held.push(res));
    const api = createApi(url)._USE(dedupe());
    const [first, both] = [new AbortController(), new AbortController()];
    const [leader, follower] = [failure(send(api({ signal: first.signal }))), api.then()];
    await until(() => held.length === 1);
    first.abort('enough');
    expect(await leader).toBe('enough');
    reply(held[0], [1]);
    expect(await follower).toEqual([1]);
    const leaving = [1, 2].map(() => failure(api({ signal: both.signal })));
    await until(() => held.length === 2);
    both.abort();
    await Promise.all(leaving);
    await idle();
  });

  it('shares failures and retries, and leaves no body unread', async () => {
    const { url, idle } = await serve((res, _request, count) =>
      count === 1 ? res.destroy() : count === 2 ? flood(res.writeHead(503)) : reply(res, [1]),
    );
    const api = createApi(url, { retry: { delay: () => 5 } })._USE(dedupe());
    expect(await Promise.all([api, api, api])).toEqual([[1], [1], [1]]);
    await idle();
  });
});
