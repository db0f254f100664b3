import { describe, expect, it } from '@jest/globals';
import { bearer } from '../../lib/index.js';
import { failure, misuseOf, streamOf } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

/** Accepts one token, and answers /<ms> after that long. */
async function guarded() {
  const valid = { token: 't1' };
  const server = await serve((res, { url, headers }) => {
    const status = headers.authorization === `Bearer ${valid.token}` || url === '/login' ? 200 : 401;
    setTimeout(() => reply(res, [valid.token], status), +url.slice(1) || 0);
  });
  return {
    ...server,
    valid,
    tokens: () => server.seen.map(({ headers }) => headers.authorization?.replace('Bearer ', '')),
  };
}

describe.each(TRANSPORTS)('bearer on %s', (_name, createApi) => {
  it.each([
    ['a string', 't0\n'],
    ['a function', async () => 't0'],
    ['nothing', undefined],
  ])('starts from %s, and refreshes once however the 401s are spread', async (_kind, token) => {
    const { url, seen, valid } = await guarded();
    let refreshes = 0;
    const api = createApi(url)._USE(bearer({ token, refresh: () => wait(20, `t${++refreshes}`) }));
    expect(await Promise.all([0, 0, 10, 60, 150].map(ms => api(ms).post({})))).toEqual(Array(5).fill(['t1']));
    await api;
    expect([refreshes, seen.length]).toEqual([1, 11]);
    valid.token = 't2';
    expect([await api, await api, refreshes]).toEqual([['t2'], ['t2'], 2]);
  });

  it('rejects all that shared a failed refresh, and lets later sends try again', async () => {
    const { url } = await guarded();
    const error = new Error('logged out');
    let refreshes = 0;
    const api = createApi(url)._USE(
      bearer({ token: 't0', refresh: () => (++refreshes === 1 ? Promise.reject(error) : 't1') }),
    );
    expect([await Promise.all([0, 0, 100].map(ms => failure(api(ms)))), refreshes]).toEqual([[error, error, error], 1]);
    expect(await api).toEqual(['t1']);
  });

  it('does not replay a second 401, an explicit header or a stream', async () => {
    const { url, tokens } = await guarded();
    const api = createApi(url)._USE(bearer({ token: 'a', refresh: () => 'b' }));
    for (const node of [api, api._HEADERS({ Authorization: 'mine' }), api.put(streamOf('x'))]) {
      expect(await failure(node)).toMatchObject({ status: 401, body: ['t1'] });
    }
    expect(tokens()).toEqual(['a', 'b', 'mine', 'b']);
  });

  it('goes back to the token function when that gives something new', async () => {
    const { url, valid, tokens } = await guarded();
    let stored = 't0';
    const api = createApi(url)._USE(
      bearer({ token: () => stored, refresh: () => api.login._CHAIN(([token]) => token) }),
    );
    await api;
    stored = valid.token = 'other-user';
    await api;
    expect(tokens()).toEqual(['t0', 't0', 't1', 'other-user']);
  });

  it('refuses what is not a token', async () => {
    const { url } = await guarded();
    expect(misuseOf(() => bearer({ token: undefined }))).toMatch(/needs a token/);
    expect((await failure(createApi(url)._USE(bearer({ refresh: () => ({ token: 't1' }) })))).message).toMatch(
      /must give the new token/,
    );
  });
});
