import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { createApi, dedupe, httpCache, rateLimit, send } from '../../lib/index.js';
import { SEED } from '../support/outcomes.js';
import { reply, serve, wait } from '../support/server.js';
import { SIGN_INS, tokenIn } from '../support/sign-in.js';

const numRuns = Number(process.env.RUNS ?? (process.env.BULK ? 60 : 20));
const LONG = 30_000 + numRuns * 1000;

/**
 * A token is "name.serial", and good from the serial `validFrom`. A path is /kind/id. The first request for a
 * `busy` one gets a 503, and a `moved` one is redirected.
 */
async function shop() {
  const state = { validFrom: 1, serial: 0, effects: [], refused: new Set() };
  const server = await serve((res, request) => {
    const [name, serial] = tokenIn(request)?.split('.') ?? [];
    const [, kind, id] = request.url.split('/');
    const answer = (...parts) => setTimeout(() => reply(res, ...parts), +id % 4);
    if (!(+serial >= state.validFrom)) return answer({}, 401);
    if (kind === 'busy' && !state.refused.has(id)) return (state.refused.add(id), answer({}, 503));
    if (kind === 'moved') return answer('', 307, { location: `/plain/${id}` });
    if (request.method !== 'GET') state.effects.push(id);
    answer({ name }, 200, { 'cache-control': 'max-age=60' });
  });
  return Object.assign(state, server, { issue: name => `${name}.${++state.serial}` });
}

const stacks = fc
  .subarray(['rateLimit', 'dedupe', 'httpCache'])
  .chain(extra => fc.shuffledSubarray(['signIn', ...extra], { minLength: extra.length + 1 }));

const setups = fc.record({
  plugin: fc.constantFrom('bearer', 'security'),
  stack: stacks,
  stores: fc.boolean(),
  isAsync: fc.boolean(),
});

function clientFor(url, { plugin, stack, isAsync }, { token, user, refresh }) {
  const asked = ask => ask && (isAsync ? () => wait(0).then(ask) : ask);
  const plugins = {
    signIn: SIGN_INS[plugin]({ token: asked(token), refresh, ...(user && { user: asked(user) }) }),
    rateLimit: rateLimit({ concurrency: 2 }),
    dedupe: dedupe(),
    httpCache: httpCache(),
  };
  return createApi(url, { retry: { delay: () => 1 } })._USE(...stack.map(name => plugins[name]));
}

const REQUEST = { method: fc.constantFrom('GET', 'PUT'), kind: fc.constantFrom('plain', 'plain', 'busy', 'moved') };
const senderOf = (request, senders) => senders[request.url.split('/')[2]];

it(
  "on a server, every request has its own user's token, and every user who can refresh is served",
  async () => {
    const current = new AsyncLocalStorage<{ name?: string; token?: string; isBanned?: boolean }>();
    const sends = fc.array(fc.record({ ...REQUEST, who: fc.nat(7), after: fc.nat(10) }), {
      minLength: 12,
      maxLength: 30,
    });
    const property = fc.asyncProperty(setups, fc.boolean(), sends, async (setup, givesUser, plan) => {
      const server = await shop();
      const sessions = [
        { name: 'ann' },
        { name: 'bob' },
        { name: 'cy', token: 'cy.0' },
        { name: 'di', token: server.issue('di') },
        { name: 'ed', isBanned: true },
        { name: 'flo', token: 'flo.0', isBanned: true },
        {},
        {},
      ];
      const api = clientFor(server.url, setup, {
        token: () => current.getStore().token,
        user: givesUser && (() => current.getStore().name),
        async refresh() {
          const session = await wait(3, current.getStore());
          if (!session.name || session.isBanned) throw new Error(`refused ${session.name}`);
          const token = server.issue(session.name);
          if (setup.stores) session.token = token;
          return token;
        },
      });
      const senders = plan.map(({ who }) => sessions[who]);
      const outcomes = await Promise.all(
        plan.map(async ({ method, kind, after }, id) => {
          await wait(after);
          return current.run(senders[id], () => send(api(kind, id, { method }))).catch(error => error.message);
        }),
      );
      const foreign = server.seen.filter(
        request => tokenIn(request) && tokenIn(request).split('.')[0] !== senderOf(request, senders).name,
      );
      expect(foreign.map(request => `${request.url} ${tokenIn(request)}`)).toEqual([]);
      expect(outcomes).toEqual(senders.map(({ name, isBanned }) => (name && !isBanned ? { name } : `refused ${name}`)));
      expect(server.effects).toEqual([...new Set(server.effects)]);
    });
    await fc.assert(property, { ...SEED, numRuns, endOnFailure: true });
  },
  LONG,
);

it(
  'in an app, no request leaves for a user who has gone, and every send whose user stays is served',
  async () => {
    const action = fc.constantFrom(...Array(6).fill('send'), 'sign in', 'sign in with no token', 'sign out', 'settle');
    const steps = fc.array(fc.record({ ...REQUEST, action, after: fc.nat(5) }), { minLength: 15, maxLength: 35 });
    const counts = { served: 0, stopped: 0 };
    const property = fc.asyncProperty(setups, steps, async (setup, plan) => {
      const server = await shop();
      const app = { name: 'user0', token: 'user0.0' };
      const departures = [];
      const api = clientFor(
        server.url,
        { ...setup, isAsync: false },
        {
          token: () => app.token,
          user: () => app.name,
          async refresh() {
            // As with a cookie, the server gives a token to whoever is signed in when the refresh reaches it.
            await wait(3);
            if (!app.name) throw new Error('signed out');
            const token = server.issue(app.name);
            if (setup.stores) app.token = token;
            return token;
          },
        },
      )({ fetch: (url, init) => (departures.push({ url: new URL(url).pathname, name: app.name }), fetch(url, init)) });
      const senders = [];
      const sends: Promise<{ name; got; hasStayed }>[] = [];
      for (const [id, { action, method, kind, after }] of plan.entries()) {
        await wait(after);
        if (action === 'settle') {
          await Promise.all(sends);
          server.validFrom = server.serial + 1;
        } else if (action === 'sign out') Object.assign(app, { name: undefined, token: undefined });
        else if (action !== 'send') {
          app.name = `user${id + 1}`;
          app.token = action === 'sign in' ? server.issue(app.name) : undefined;
        } else if (app.name) {
          const name = (senders[id] = app.name);
          const outcome = send(api(kind, id, { method })).catch(error => error.status ?? error.name);
          sends.push(outcome.then(got => ({ name, got, hasStayed: app.name === name })));
        }
      }
      for (const { name, got, hasStayed } of await Promise.all(sends)) {
        expect(hasStayed ? [{ name }] : [{ name }, 401, 'AbortError']).toContainEqual(got);
        counts[got.name ? 'served' : 'stopped']++;
      }
      expect(departures.filter(request => request.name !== senderOf(request, senders))).toEqual([]);
      const foreign = server.seen.filter(
        request => tokenIn(request) && tokenIn(request).split('.')[0] !== senderOf(request, senders),
      );
      expect(foreign.map(request => `${request.url} ${tokenIn(request)}`)).toEqual([]);
    });
    await fc.assert(property, { ...SEED, numRuns, endOnFailure: true });
    expect(Math.min(counts.served, counts.stopped)).toBeGreaterThan(numRuns / 2);
  },
  LONG,
);
