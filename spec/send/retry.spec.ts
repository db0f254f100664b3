import { describe, expect, it } from '@jest/globals';
import { HTTPError, NetworkError, TimeoutError } from '../../lib/index.js';
import { failure, streamOf } from '../support/outcomes.js';
import { flood, reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const QUICK = { retry: { delay: () => 0 } };

describe.each(TRANSPORTS)('retry on %s', (_name, createApi) => {
  it.each([
    [408, 3],
    [429, 3],
    [500, 3],
    [502, 3],
    [503, 3],
    [504, 3],
    [400, 1],
    [404, 1],
    [501, 1],
  ])('status %i gets %i attempts', async (status, attempts) => {
    const { url, seen } = await serve(res => reply(res, {}, status));
    expect(await failure(createApi(url, QUICK))).toMatchObject({ status });
    expect(seen).toHaveLength(attempts);
  });

  it.each([
    ['GET', 3],
    ['HEAD', 3],
    ['PUT', 3],
    ['DELETE', 3],
    ['OPTIONS', 3],
    ['POST', 1],
    ['PATCH', 1],
  ])('%s gets %i attempts', async (method, attempts) => {
    const { url, seen } = await serve((res, request) =>
      request.url === '/reset' ? res.destroy() : reply(res, {}, 500),
    );
    const api = createApi(url, { ...QUICK, method });
    expect(await failure(api)).toBeInstanceOf(HTTPError);
    expect(await failure(api.reset)).toBeInstanceOf(NetworkError);
    expect(seen).toHaveLength(attempts * 2);
  });

  it('recovers from a reset and a cut body, with fresh headers and the same body', async () => {
    const { url, seen } = await serve((res, _request, count) =>
      count === 1 ? res.destroy() : count === 2 ? res.write('[1', () => res.destroy()) : reply(res, [2]),
    );
    let calls = 0;
    expect(await createApi(url, { ...QUICK, headers: { n: () => ++calls } }).put({ a: 1 })).toEqual([2]);
    expect(seen.map(({ headers, body }) => `${String(headers.n)} ${body}`)).toEqual([
      '1 {"a":1}',
      '2 {"a":1}',
      '3 {"a":1}',
    ]);
  });

  it("follows the caller's policy", async () => {
    const { url, seen } = await serve(res => reply(res, {}, 409));
    const attempts = [];
    const retry = {
      limit: 3,
      methods: ['post'],
      statuses: [409],
      maxDelay: 1,
      delay: attempt => (attempts.push(attempt), 1e9),
    };
    expect(await createApi(url, { retry }).post({})._AS('result')).toMatchObject({ status: 409 });
    expect([seen.length, attempts]).toEqual([4, [1, 2, 3]]);
  });

  it.each([
    ['retry is false', api => api({ retry: false }), res => reply(res, {}, 503), HTTPError],
    ['the body is a stream', api => api._PUT({ body: streamOf('a') }), res => reply(res, {}, 503), HTTPError],
    ['it times out', api => api({ timeout: 300 }), () => undefined, TimeoutError],
    ['Retry-After is over maxDelay', api => api, res => reply(res, {}, 429, { 'retry-after': '61' }), HTTPError],
    [
      'Retry-After is a far date',
      api => api,
      res => reply(res, {}, 429, { 'retry-after': 'Sun Nov  6 08:49:37 2095' }),
      HTTPError,
    ],
  ])('makes one attempt when %s', async (_kind, step, answer, type) => {
    const { url, seen } = await serve(answer);
    expect(await failure(step(createApi(url, QUICK)))).toBeInstanceOf(type);
    expect(seen).toHaveLength(1);
  });

  it('waits until the date in Retry-After', async () => {
    const date = new Date(Math.ceil(Date.now() / 1000 + 0.3) * 1000);
    const { url } = await serve((res, _request, count) =>
      count === 1 ? reply(res, {}, 429, { 'retry-after': date.toUTCString() }) : reply(res, [Date.now()]),
    );
    expect((await createApi(url, QUICK))[0]).toBeGreaterThanOrEqual(+date - 5);
  });

  it.each([
    ['0', false],
    ['0.01', false],
    ['Sun, 06 Nov 1994 08:49:37 GMT', false],
    ['soon 5', true],
    ['-1', true],
    ['', true],
    ['at 99:99:99', true],
  ])('for Retry-After %p, normal backoff is %p', async (header, backsOff) => {
    const { url } = await serve((res, _request, count) =>
      reply(res, {}, count === 1 ? 503 : 200, { 'retry-after': header }),
    );
    let asked = false;
    await createApi(url, { retry: { delay: () => ((asked = true), 0) } });
    expect(asked).toBe(backsOff);
  });

  it('leaves no socket holding an unread body after 200 retried or failed replies', async () => {
    const { url, seen, idle } = await serve(res => flood(res.writeHead(503)));
    const api = createApi(url, { retry: { limit: 1, delay: () => 0 }, maxBytes: 100_000 });
    for (let round = 0; round < 10; round++) await Promise.all(Array.from({ length: 10 }, () => failure(api)));
    await idle();
    expect(seen).toHaveLength(200);
  });
});
