import { setImmediate as tick } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { createApi, createSession, rateLimit, send } from 'awaitpoint';
import fc from 'fast-check';
import { SEED } from '../support/outcomes.js';
import { SIGN_INS } from '../support/sign-in.js';

const STEPS = [
  'sign in',
  'sign out',
  'restore',
  'send',
  'send',
  'send',
  'answer',
  'answer',
  'expire',
  'grant',
  'grant',
  'fail',
  'refuse',
];
const step = fc.record({ name: fc.constantFrom(...STEPS), which: fc.nat(2), isDue: fc.boolean(), waits: fc.boolean() });

/** A session beside a model of it. A token is its user's number, and a count. */
function world(pluginOf, isQueued) {
  const model = { state: 'unknown', user: undefined, era: 0, changes: 0 };
  const [problems, refreshes, requests, work, good] = [[], [], [], [], new Set()];
  let [count, heard, settled] = [0, 0, 0];
  const tokenFor = user => [...good.add(`${user}.${++count}`)].at(-1);
  const become = user =>
    Object.assign(model, {
      user,
      state: user ? 'signed in' : 'signed out',
      era: model.era + 1,
      changes: model.changes + 1,
    });

  const session = createSession({
    refresh: ({ signal }) =>
      new Promise((resolve, reject) => {
        if (session.state() === 'signed out') problems.push('a refresh after a sign-out');
        if (refreshes.some(each => !each.signal.aborted)) problems.push('two refreshes at once');
        refreshes.push({ resolve, reject, signal, era: model.era });
      }),
  });
  session.subscribe(() => heard++);

  const owners = [];
  function fetch(url, { headers }) {
    const [token, id] = [new Headers(headers).get('authorization')?.slice('Bearer '.length), url.split('/').at(-1)];
    const user = token && Number(token.split('.')[0]);
    if (token && user !== model.user) problems.push(`${token} left under ${model.user}`);
    if ((owners[id] ??= user) !== user) problems.push(`the send of ${owners[id]} left with ${token}`);
    return new Promise(resolve =>
      requests.push(() => resolve(new Response('', { status: good.has(token) ? 200 : 401 }))),
    );
  }
  const api = createApi('http://127.0.0.1:1', { fetch, retry: false })._USE(
    pluginOf(session),
    ...(isQueued ? [rateLimit({ concurrency: 1 })] : []),
  );
  const track = promise =>
    work.push(promise.catch(error => error instanceof TypeError && problems.push(error.message)).then(() => settled++));
  const take = (list, which) => list.splice(which % list.length, 1)[0];

  /** The model changes at once, so the session gets its turn before anything else happens. */
  async function endRefresh(which, end) {
    const refresh = take(refreshes, which);
    if (refresh) end(refresh, refresh.era === model.era);
    await tick();
  }

  const actions = {
    'sign in'({ isDue }) {
      become(++count);
      session.signIn({ token: tokenFor(model.user), expiresIn: isDue ? 0 : undefined });
    },
    'sign out': () => (become(undefined), session.signOut()),
    restore: () => void track(session.restore()),
    send: () => void track(send(api(owners.push(model.user) - 1))),
    answer: ({ which }) => take(requests, which)?.(),
    expire: () => good.clear(),
    grant: ({ which }) =>
      endRefresh(which, ({ resolve }, isCurrent) => {
        if (isCurrent && !model.user) become(++count);
        resolve(tokenFor(isCurrent ? model.user : ++count));
      }),
    fail: ({ which }) => endRefresh(which, ({ reject }) => reject({ status: 503 })),
    refuse: ({ which }) =>
      endRefresh(which, ({ reject }, isCurrent) => {
        if (isCurrent) become(undefined);
        reject({ status: 401 });
      }),
  };

  return {
    async run({ name, waits, ...given }) {
      await actions[name](given);
      if (waits) await tick();
      expect({ state: session.state(), heard, problems }).toEqual({
        state: model.state,
        heard: model.changes,
        problems: [],
      });
    },
    /** A refresh that was aborted is left hanging. */
    current: () => refreshes.findIndex(({ era }) => era === model.era),
    unsettled: () => work.length - settled,
  };
}

it.each(Object.entries(SIGN_INS))(
  'under %s, no request leaves as a user who has gone, and every send settles',
  async (_name, pluginOf) => {
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      fc.boolean(),
      async (steps, isQueued) => {
        const { run, current, unsettled } = world(pluginOf, isQueued);
        for (const each of steps) await run(each);
        for (let round = 0; unsettled() && round < 200; round++) {
          await run({ name: current() < 0 ? 'answer' : 'grant', which: Math.max(current(), 0), waits: true });
        }
        expect(unsettled()).toBe(0);
      },
    );
    await fc.assert(property, { ...SEED, numRuns: SEED.numRuns * 3 });
  },
);
