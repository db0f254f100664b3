import { createHmac } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { APIFactory } from '../../lib/index.js';
import { flood, reply, serve, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const sign = url => createHmac('sha256', 'key').update(url).digest('hex');

describe.each(TRANSPORTS)('a hop hook on %s', (_name, createApi) => {
  it('signs each hop, and what it adds for one origin does not reach the next', async () => {
    const other = await serve();
    const home = await serve((res, { url }) =>
      reply(res, '', 307, { location: url === '/a' ? '/b' : `${other.url}/c` }),
    );
    const statuses = [];
    await createApi(home.url).a._USE({
      async hop(request, next) {
        const own = request.url.endsWith('/a') ? { 'user-agent': 'first hop only' } : {};
        const answer = await next({
          ...request,
          headers: { ...request.headers, ...own, signature: sign(request.url) },
        });
        statuses.push(answer.status);
        return answer;
      },
    });
    const seen = [...home.seen, ...other.seen].map(({ headers }) => [
      headers.signature,
      headers['user-agent'] === 'first hop only',
    ]);
    expect(seen).toEqual([
      [sign(`${home.url}/a`), true],
      [sign(`${home.url}/b`), false],
      [sign(`${other.url}/c`), false],
    ]);
    expect(statuses).toEqual([307, 307, 200]);
  });

  it('runs inside every send hook, with its time left out of the timeout', async () => {
    const { url } = await serve();
    const order = [];
    const slow = async (request, next) => (order.push('hop'), next(await wait(350, request)));
    const inner = { last: true, innermost: true, send: (request, next) => (order.push('send'), next(request)) };
    expect([await createApi(url, { timeout: 300 })._USE({ hop: slow }, inner), order]).toEqual([
      { ok: true },
      ['send', 'hop'],
    ]);
  });

  it('may answer with a redirect of its own, and leaves open no reply that it drops', async () => {
    const { url, idle } = await serve((res, request) => (request.url === '/' ? flood(res) : reply(res, [1])));
    const hop = async (request, next) => {
      const answer = await next(request);
      return request.url === url ? new Response(null, { status: 302, headers: { location: '/a' } }) : answer;
    };
    expect(await createApi(url)._USE({ hop })).toEqual([1]);
    await idle();
  });
});

it('APIFactory has one hop', async () => {
  const hop = (request, next) => next({ ...request, headers: { a: '1' } });
  expect(await APIFactory(async (_url, init) => init.headers)('http://h')._USE({ hop })).toEqual({ a: '1' });
});
