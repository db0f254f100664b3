import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { CookieJar } from 'tough-cookie';
import { ApiError, bearer, cookies, dedupe, httpCache, rateLimit, send } from '../../lib/index.js';
import { failure, SEED } from '../support/outcomes.js';
import { reply, serve, until, wait } from '../support/server.js';
import { SOME_TRANSPORTS } from '../support/transports.js';

const numRuns = Number(process.env.RUNS ?? 15);
const tokenIn = ({ headers }) => headers.authorization?.slice('Bearer '.length);

/** Takes any token that is not "old". */
async function guarded() {
  const server = await serve((res, request) =>
    reply(res, { from: 'server' }, (tokenIn(request) ?? 'old') === 'old' ? 401 : 200),
  );
  return { ...server, tokens: () => server.seen.map(tokenIn) };
}

const signedOut = () => Promise.reject(new Error('signed out'));

describe.each(SOME_TRANSPORTS)('signing out on %s', (_name, createApi) => {
  it.each([undefined, null, ''])('ends a session that began with the answer %p', async nobody => {
    const { url, tokens } = await guarded();
    let held = nobody;
    let refresh = () => (held = 'new');
    const api = createApi(url)._USE(bearer({ token: () => held, refresh: () => refresh() }));
    await api;
    [held, refresh] = [nobody, signedOut];
    expect([(await failure(api)).message, tokens()]).toEqual(['signed out', [undefined, 'new', undefined]]);
  });

  it('on a server, a token for an empty answer serves only the send that asked for it', async () => {
    const { url, tokens } = await guarded();
    let count = 0;
    const api = createApi(url)._USE(bearer({ token: () => null, refresh: () => wait(100, `t${++count}`) }));
    await Promise.all([api, api]);
    await api;
    expect(tokens()).toEqual([undefined, undefined, 't1', 't2', undefined, 't3']);
  });

  it.each([null, 'other'])('a refresh in flight when the answer becomes %p is for nobody', async next => {
    const { url, tokens } = await guarded();
    let [held, finish] = ['old', undefined];
    const api = createApi(url)._USE(
      bearer({ token: () => held, refresh: () => new Promise(resolve => (finish = resolve)) }),
    );
    const write = failure(api.post({}));
    await until(() => finish);
    held = next;
    finish('late');
    expect(await write).toMatchObject({ name: 'HTTPError', status: 401 });
    [held, finish] = ['old', undefined];
    const again = failure(api({ signal: AbortSignal.timeout(5000) }));
    await until(() => finish);
    finish();
    await again;
    expect(tokens()).toEqual(['old', 'old']);
  });

  it('a send that waited in a queue or for a redirect carries no earlier token', async () => {
    let held = 'a';
    const { url, seen } = await serve((res, _request, count) => {
      held = null;
      reply(res, '', count === 1 ? 307 : 200, { location: '/next' });
    });
    const api = createApi(url)._USE(bearer({ token: () => held }), rateLimit({ concurrency: 1 }));
    await Promise.all([api.first, api.second]);
    expect(seen.map(tokenIn)).toEqual(['a', undefined, undefined]);
  });

  it('a token that another client has refreshed meanwhile does not fail the send', async () => {
    let held = 'old';
    const { url } = await serve(
      (res, request) => ((held = 'theirs'), reply(res, [], tokenIn(request) === 'old' ? 401 : 200)),
    );
    expect(
      await createApi(url)
        ._USE(bearer({ token: () => held, refresh: () => (held = 'ours') }))
        .post({}),
    ).toEqual([]);
  });

  const actions = fc.array(
    fc.record({ action: fc.constantFrom('GET', 'GET', 'POST', 'ann', 'bob', 'sign out', 'expire'), after: fc.nat(4) }),
    { minLength: 10, maxLength: 30 },
  );
  const stacks = fc
    .subarray(['rateLimit', 'dedupe', 'httpCache', 'cookies'])
    .chain(extra => fc.shuffledSubarray(['bearer', ...extra], { minLength: extra.length + 1 }));

  it(
    'no send that starts after a sign-out or a change of user carries an earlier token, under any stack of plugins',
    async () => {
      const property = fc.asyncProperty(stacks, actions, fc.boolean(), async (stack, plan, stores) => {
        // A token is "session.serial". A session of 0 is nobody's, and a cookie lets each sign-in get its first token.
        let [session, sessions, serial, validFrom, held] = [0, 0, 0, 0, undefined];
        const { url, seen } = await serve((res, request) => {
          const isValid = Number(tokenIn(request)?.split('.')[1]) >= validFrom;
          setTimeout(() => reply(res, [tokenIn(request)], isValid ? 200 : 401, { 'cache-control': 'max-age=60' }), 2);
        });
        async function refresh() {
          const own = session;
          await wait(3);
          if (!own || own !== session) throw new ApiError(undefined, 'signed out');
          const fresh = `${own}.${++serial}`;
          if (stores) held = fresh;
          return fresh;
        }
        const plugins = {
          bearer: bearer({ token: () => held, refresh }),
          rateLimit: rateLimit({ concurrency: 2 }),
          dedupe: dedupe(),
          httpCache: httpCache(),
          cookies: cookies(new CookieJar()),
        };
        const api = createApi(url)._USE(...stack.map(name => plugins[name]));
        const sends: Promise<unknown>[] = [];
        for (const { action, after } of plan) {
          await wait(after);
          if (action === 'expire') validFrom = serial + 1;
          else if (action === 'sign out') [session, held] = [0, undefined];
          else if (action === 'bob') held = `${(session = ++sessions)}.${++serial}`;
          // Ann starts with no token.
          else if (action === 'ann' && stores) [session, held] = [++sessions, undefined];
          else if (action !== 'ann') {
            const earliest = session || sessions + 1;
            const node = action === 'GET' ? api(earliest) : api(earliest).post({});
            const [own, expiries] = [session, validFrom];
            // It must succeed, unless nobody is signed in, or the session or its tokens end meanwhile.
            const check = error =>
              expect(error instanceof ApiError && (!own || own !== session || expiries !== validFrom)).toBe(true);
            sends.push(send(node).catch(check));
          }
        }
        await Promise.all(sends);
        const leaks = seen.filter(request => parseInt(tokenIn(request)) < Number(request.url.slice(1)));
        expect(leaks).toEqual([]);
      });
      await fc.assert(property, { ...SEED, numRuns });
    },
    30_000 + numRuns * 500,
  );
});
