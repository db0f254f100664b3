import { AsyncLocalStorage } from 'node:async_hooks';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { CookieJar } from 'tough-cookie';
import { conform } from '../../lib/contract.js';
import { bearer, cookies, createApi, dedupe, httpCache, log, progress, rateLimit, send } from '../../lib/index.js';
import { defineSecurity } from '../../lib/openapi.js';
import { SEED } from '../support/outcomes.js';
import { wait } from '../support/server.js';

// Every subset and order of five plugins, with others among them, against a model of a server. RUNS is the number of plans for each.

const numRuns = Number(process.env.RUNS ?? 1);
const LIMIT = 2;
const USERS = ['ann', 'bob'];
const current = new AsyncLocalStorage<string>();

const ordersOf = names => [
  [],
  ...names.flatMap(first => ordersOf(names.filter(name => name !== first)).map(rest => [first, ...rest])),
];
const STACKS = ordersOf(['bearer', 'cookies', 'httpCache', 'dedupe', 'rateLimit']);

/** These go in at random places. `security` takes the place of `bearer`, or adds only its keys. */
const OTHERS = ['security', 'log', 'progress', 'conform', 'counting', 'counting hops', 'copying', 'copying hops'];
const among = stack =>
  fc.array(fc.nat(9), { minLength: OTHERS.length, maxLength: OTHERS.length }).map(places => {
    const all = [...stack];
    OTHERS.forEach(
      (name, index) =>
        places[index] <= all.length && index % 3 !== places[index] % 3 && all.splice(places[index], 0, name),
    );
    return all.includes('security')
      ? all.filter(name => name !== 'bearer').concat(stack.includes('bearer') ? 'tokens' : [])
      : all;
  });

const KEY = 'planted-key';
const SCHEMES = {
  user: { kind: 'token' },
  header: { kind: 'key', in: 'header', name: 'x-plain' },
  query: { kind: 'key', in: 'query', name: 'plain' },
};
const OPERATION = JSON.stringify([
  { path: '/{a}', replies: { 200: { type: 'application/json', json: { required: ['version'] } } } },
]);
const CONTRACT = { version: 1, operations: ['GET /{a}', 'POST /{a}'].map(key => [key, OPERATION]), schemas: [] };

/** Notes each call in one attempt that neither a replay after a 401 nor a redirect accounts for. */
function counting(extraCalls) {
  const LATEST = Symbol();
  return async (request, next) => {
    const { send: kept, attempt } = request.context;
    if (kept[LATEST]?.attempt === attempt && ![401, 303, 307].includes(kept[LATEST].status)) {
      extraCalls.push(request.url);
    }
    const own = (kept[LATEST] = { attempt, status: undefined });
    const reply = await next(request);
    own.status = reply.status;
    return reply;
  };
}

const copying = async (request, next) => ({ ...(await next({ ...request, headers: { ...request.headers } })) });

const CONTROLS = {
  fresh: 'max-age=600',
  stale: 'max-age=0, stale-while-revalidate=600',
  covered: 'max-age=0, stale-if-error=600',
};

/** Each resource has a version that a write raises. `script` says how long each request takes, and what goes wrong. */
function modelServer(script) {
  const server = {
    versions: {},
    effects: [],
    cookiesSet: [],
    open: 0,
    most: 0,
    requests: 0,
    gate: undefined,
    refusals: [],
    elsewhere: [],
  };
  const expired = new Set();

  function answer({ method, headers, body }, { host, pathname, search }, event) {
    const path = pathname.slice(1);
    if (host === 'far') return (server.elsewhere.push(search + JSON.stringify(headers)), [200, { version: 0 }, {}]);
    const user = /ann|bob/.exec(`${headers.authorization} ${headers.cookie} ${headers['x-user']}`)[0];
    const own = { 'cache-control': CONTROLS[path] ?? 'no-store' };
    if (event === 'cookie') own['set-cookie'] = `c${server.requests}=${user}; Path=/`;
    if (event === 'expire' && headers.authorization) expired.add(headers.authorization);
    if (expired.has(headers.authorization)) return [401, {}, {}];
    if (event === 'busy') return [503, {}, { 'cache-control': 'max-age=600' }];
    if (path === 'moved') return [307, {}, { ...own, location: '/fresh' }];
    if (path === 'away') return [307, {}, { location: `http://far/landing${search}` }];
    if (method === 'GET') return [200, { user, version: server.versions[path] ?? 0 }, own];
    server.effects.push(body);
    if (path === 'done') return [303, {}, { location: '/plain' }];
    return [200, { user, version: (server.versions[path] = (server.versions[path] ?? 0) + 1) }, own];
  }

  async function fetch(url, request) {
    const { ms, event } = script[server.requests++ % script.length];
    const sent = typeof request.body === 'object' ? await text(request.body) : request.body;
    const [status, body, headers] = answer({ ...request, body: sent }, new URL(url), event);
    server.most = Math.max(server.most, ++server.open);
    let isOpen = true;
    const close = () => isOpen && ((isOpen = false), server.open--);
    request.signal.addEventListener('abort', close);
    await (url.endsWith('/held') ? server.gate : wait(ms));
    close();
    request.signal.throwIfAborted();
    if (status > 400) server.refusals.push(status);
    if (headers['set-cookie']) server.cookiesSet.push(headers['set-cookie'].split(';')[0]);
    return Response.json(body, { status, headers });
  }
  return Object.assign(server, { fetch });
}

const scripts = fc.array(
  fc.record({
    ms: fc.constantFrom(0, 0, 1, 3, 9),
    event: fc.constantFrom(...Array(7).fill('none'), 'cookie', 'expire', 'busy'),
  }),
  { minLength: 30, maxLength: 30 },
);
const plans = fc.array(
  fc.record({
    user: fc.constantFrom(...USERS, 'ann'),
    method: fc.constantFrom('GET', 'GET', 'GET', 'POST'),
    path: fc.constantFrom('fresh', 'fresh', 'stale', 'covered', 'moved', 'away', 'done'),
    after: fc.nat(14),
    abortsAfter: fc.constantFrom(null, null, null, null, null, 0, 2, 4),
    readsBack: fc.boolean(),
  }),
  { minLength: 14, maxLength: 20 },
);

async function check(stack, script, plan) {
  const server = modelServer(script);
  const jars = Object.fromEntries(USERS.map(user => [user, new CookieJar()]));
  let serial = 0;
  const tokens = {
    token: () => `${current.getStore()}.0`,
    refresh: () => wait(1, `${current.getStore()}.${++serial}`),
  };
  const hasTokens = stack.includes('bearer') || stack.includes('tokens');
  const requirement = ['header', 'query', ...(hasTokens ? ['user'] : [])];
  const [lines, extraCalls] = [[], []];
  const shared = {
    bearer: bearer(tokens),
    security: defineSecurity({ schemes: SCHEMES, requirements: [[requirement]] })({
      user: tokens,
      header: KEY,
      query: KEY,
    }),
    log: log({ curl: true, write: line => lines.push(line) }),
    progress: progress({ upload() {}, download() {} }),
    conform: conform(CONTRACT),
    counting: counting(extraCalls),
    'counting hops': { hop: counting(extraCalls) },
    copying,
    'copying hops': { hop: copying },
    httpCache: httpCache(),
    dedupe: dedupe(),
    rateLimit: rateLimit({ concurrency: LIMIT }),
  };
  const as = (user, path, options = {}) => {
    const headers = hasTokens || stack.includes('cookies') ? {} : { 'x-user': user };
    const api = createApi('http://h', { fetch: server.fetch, headers, retry: { delay: () => 0 } });
    return current.run(user, () =>
      send(
        api._USE(...stack.flatMap(name => (name === 'cookies' ? cookies(jars[user]) : (shared[name] ?? []))))(
          path,
          options,
        ),
      ),
    );
  };
  for (const user of USERS) await jars[user].setCookie(`user=${user}`, 'http://h');
  const settled = {};

  async function act({ user, method, path, abortsAfter, readsBack }, id) {
    const resource = path === 'moved' ? 'fresh' : path;
    const atLeast = settled[resource] ?? 0;
    const signal = abortsAfter === null ? undefined : AbortSignal.timeout(abortsAfter);
    const earlier = server.refusals.length;
    const outcome = await as(user, path, { method, signal, ...(method === 'POST' && { json: id }) }).catch(
      error => error,
    );
    if (outcome === signal?.reason) return;
    // It must succeed, unless the server refused as often as it takes: each retry, or a replay too.
    const fatal = { 401: method === 'POST' && path === 'done' ? 1 : 2, 503: method === 'GET' ? 3 : 1 };
    const refusals = server.refusals.slice(earlier).filter(status => status === outcome.status);
    // The 503 has a max-age, so the cache may give an earlier one to a first attempt.
    const mayBeStored =
      stack.includes('httpCache') && method === 'GET' && server.refusals.slice(0, earlier).includes(503);
    if (outcome.status === 503 && mayBeStored) refusals.push(503);
    if (refusals.length >= fatal[outcome.status]) return;
    expect(outcome).toEqual({ user: path === 'away' ? undefined : user, version: expect.any(Number) });
    if (path === 'away' || path === 'done') return;
    expect(outcome.version).toBeGreaterThanOrEqual(atLeast);
    if (method === 'GET') return;
    settled[resource] = Math.max(settled[resource] ?? 0, outcome.version);
    if (readsBack) await act({ user, method: 'GET', path, abortsAfter: null }, id);
  }

  await Promise.all(plan.map((step, id) => wait(step.after).then(() => act(step, id))));
  for (let seen; seen !== server.requests || server.open; await wait(5)) seen = server.requests;
  expect(new Set(server.effects).size).toBe(server.effects.length);
  expect(extraCalls).toEqual([]);
  expect(
    [...server.elsewhere, ...lines].filter(each => /planted|ann|bob/.test(each.replace(/x-user: \w+/, ''))),
  ).toEqual([]);
  if (stack.includes('rateLimit')) expect(server.most).toBeLessThanOrEqual(LIMIT);
  if (stack.includes('cookies')) {
    const kept = USERS.flatMap(user => jars[user].getCookieStringSync('http://h').split('; '));
    expect(server.cookiesSet.filter(cookie => !kept.includes(cookie))).toEqual([]);
  }
  if (!stack.includes('httpCache') || !stack.includes('rateLimit')) return;
  // With every slot taken, a hit must still come.
  script.fill({ ms: 0, event: 'none' });
  for (let round = 0; round < 2; round++) await as('ann', 'fresh', { cache: 'reload' });
  let open;
  server.gate = new Promise(resolve => (open = resolve));
  const held = Array.from({ length: LIMIT }, (_, id) => as('ann', 'held', { method: 'POST', json: `held ${id}` }));
  await wait(1);
  const hit = as('ann', 'fresh', { timeout: { total: 5000 } }).finally(open);
  expect((await Promise.all([hit, ...held]))[0].user).toBe('ann');
}

it(
  `holds every promise under each of the ${STACKS.length} stacks (or each fifth, but for test:bulk)`,
  async () => {
    for (const [index, stack] of STACKS.entries()) {
      if (index % 5 && !process.env.BULK) continue;
      const property = fc.asyncProperty(among(stack), scripts, plans, (names, script, plan) =>
        check(names, [...script], plan),
      );
      await fc.assert(property, { seed: SEED.seed + index, numRuns, endOnFailure: true, unbiased: true });
    }
  },
  120_000 * numRuns,
);
