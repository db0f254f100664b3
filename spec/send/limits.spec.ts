import { createServer } from 'node:http';
import { describe, expect, it } from '@jest/globals';
import { events, HTTPError, lines, rateLimit } from '../../lib/index.js';
import { collect, failure, never, streamOf } from '../support/outcomes.js';
import { flood, listen, reply, serve, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

describe.each(TRANSPORTS)('on %s', (name, createApi) => {
  describe('timeout.idle', () => {
    const timeout = { idle: 250 };

    it('lets a download and an upload take longer while they move', async () => {
      async function* drip() {
        for (let count = 0; count < 12; count++) yield wait(30, 'x');
      }
      const { url, seen } = await serve(async res => {
        for await (const text of drip()) res.write(text);
        res.end();
      });
      expect([await createApi(url, { timeout }).put(drip()), seen[0].body]).toEqual(Array(2).fill('x'.repeat(12)));
    });

    // That build hands a body in memory to fetch in one piece.
    (name.includes('platform') ? it.skip : it)('sees a large body in memory move', async () => {
      const server = createServer((request, res) => {
        let size = 0;
        request
          .on('end', () => res.end(`${size}`))
          .on('data', chunk => {
            if (size % 4e6 > (size += chunk.length) % 4e6 && size < 40e6) {
              setTimeout(() => request.resume(), 80, request.pause());
            }
          });
      });
      expect(await createApi(await listen(server), { timeout: { idle: 600 } }).put(Buffer.alloc(60e6))).toBe(60e6);
    });

    it('ends a wait for headers, for a body and for a stream', async () => {
      const { url, idle } = await serve((res, request) => request.url === '/body' && res.write('1\n'));
      const api = createApi(url, { timeout });
      const stream = api.body._AS('response')._CHAIN(response => response.text());
      for (const error of await Promise.all([api, api.body, collect(lines(api.body)), stream].map(failure))) {
        expect(error).toMatchObject({ name: 'TimeoutError', message: expect.stringContaining('timeout.idle') });
      }
      await idle();
    });

    it('is not tripped by a slow consumer', async () => {
      const { url } = await serve(res => flood(res, '1\n'.repeat(10_000)));
      const rows = lines(createApi(url, { timeout }));
      await wait(350, await rows.next());
      for (let count = 0; count < 100_000; count++) await rows.next();
      expect((await rows.next()).value).toBe(1);
      await rows.return();
    });

    it('makes events reconnect', async () => {
      const { url, seen } = await serve((res, _request, count) =>
        count === 1 ? res.write('retry: 1\nid: 7\ndata: a\n\n') : reply(res, undefined, 204),
      );
      expect(await collect(events(createApi(url, { timeout }), { reconnect: true }))).toHaveLength(1);
      expect(seen[1].headers['last-event-id']).toBe('7');
    });
  });

  it('timeout.total bounds queues, hooks, waits and streams, and timeout.attempt names itself', async () => {
    const { url, idle } = await serve((res, request) =>
      request.url === '/' ? reply(res, {}, 503, { 'retry-after': '30' }) : res.write('1\n'),
    );
    const api = createApi(url, { timeout: { total: 200 } });
    const works = [
      api,
      api._USE(rateLimit({ perSecond: 0.01 }))({ retry: { delay: () => 0 } }),
      api._USE({ request: never }),
      collect(lines(api.rows)),
    ];
    for (const error of await Promise.all(works.map(failure))) {
      expect(error.message).toMatch(/^GET http\S+ timed out after 200 ms \(timeout\.total\)$/);
    }
    expect((await failure(api.rows({ timeout: { attempt: 100 } }))).message).toMatch(/100 ms \(timeout\.attempt\)$/);
    await idle();
  });

  describe('retry', () => {
    it('is steered by when, which sees the body', async () => {
      const { url, seen } = await serve((res, _request, count) =>
        reply(res, { again: count < 3 }, count < 3 ? 400 : 503),
      );
      const log = [];
      const retry = {
        limit: 9,
        when: async error => error.body.again,
        delay: (attempt, error) => attempt + error.status / 1000,
        onRetry: ({ error, attempt, wait }) => log.push([error instanceof HTTPError, attempt, wait]),
      };
      expect(await createApi(url, { retry })._AS('result')).toMatchObject({ status: 503, body: { again: false } });
      expect([seen.length, log]).toEqual([
        3,
        [
          [true, 1, 1.4],
          [true, 2, 2.4],
        ],
      ]);
    });

    it('may repeat a timeout, but when never lifts the limit, the methods or the rule on streams', async () => {
      const { url, seen } = await serve((res, _request, count) => count > 1 && reply(res, {}, 400));
      const api = createApi(url, { timeout: 300, retry: { when: () => true, delay: () => 0 } });
      for (const node of [api, api.post({}), api.put(streamOf('a'))]) expect((await failure(node)).status).toBe(400);
      expect(seen.map(request => request.method)).toEqual(['GET', 'GET', 'GET', 'POST', 'PUT']);
    });

    const inSeconds = seconds => Math.ceil(Date.now() / 1000) + seconds;

    it.each([
      [429, () => ({ 'retry-after-ms': '7000' }), 7],
      [429, () => ({ 'retry-after': '3', 'x-ratelimit-reset': '7' }), 3],
      [429, () => ({ ratelimit: '"day";r=5;t=900, "minute";r=0;t=7' }), 7],
      [429, () => ({ ratelimit: 'limit=10, remaining=0, reset=7' }), 7],
      [429, () => ({ 'ratelimit-reset': '7' }), 7],
      [403, () => ({ 'x-ratelimit-reset': inSeconds(7) }), 7],
      [429, () => ({ 'x-ratelimit-reset': inSeconds(7) * 1000 }), 7],
      [429, () => ({ 'x-ratelimit-reset': inSeconds(-7) }), 0],
      [503, () => ({ 'x-ratelimit-reset': '7' }), 0],
      [429, () => ({ 'x-ratelimit-reset': '61' }), undefined],
    ])('after %i with %s waits %p s', async (status, headers, seconds) => {
      const { url } = await serve(res => reply(res, {}, status, headers()));
      const onRetry = ({ wait }) => Promise.reject(Object.assign(new Error(), { wait }));
      const { wait } = await failure(createApi(url, { retry: { statuses: [status], delay: () => 0, onRetry } }));
      expect(wait).toEqual(seconds && expect.closeTo(seconds * 1000, -3.5));
    });
  });
});
