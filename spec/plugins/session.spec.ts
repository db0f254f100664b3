import { describe, expect, it, jest } from '@jest/globals';
import { bearer, createApi, createSession, rateLimit, send } from 'awaitpoint';
import { defineSecurity } from 'awaitpoint/openapi';
import { mock } from 'awaitpoint/testing';
import { failure, misuseOf, never } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { gate, SIGN_INS, tokenIn } from '../support/sign-in.js';

const refusal = status => Object.assign(new Error('refused'), { status });

/** It answers with the token that it got, and with 401 to none or to one that starts with `old`. */
async function shop() {
  const { url, seen } = await serve((res, request) => {
    const token = tokenIn(request);
    reply(res, [token], request.url === '/optional' || (token && !token.startsWith('old')) ? 200 : 401);
  });
  return { open: createApi(url, { retry: false }), tokens: () => seen.map(tokenIn) };
}

describe.each(Object.entries(SIGN_INS))('a session under %s', (_name, pluginOf) => {
  async function signedIn(refresh, credentials) {
    const { open, tokens } = await shop();
    const session = createSession({ refresh });
    if (credentials) session.signIn(credentials);
    const states = [];
    session.subscribe(() => states.push(session.state()));
    return { api: open._USE(pluginOf(session)), open, session, tokens, states };
  }

  it('is restored by the first send, once for all its clients, with no 401', async () => {
    const refresh = jest.fn(async () => ({ token: 'Bearer a', user: 'Ada' }));
    const { api, open, session, tokens, states } = await signedIn(refresh);
    await Promise.all([api.a, open._USE(pluginOf(session)).b, session.restore()]);
    expect([tokens(), refresh.mock.calls.length, states]).toEqual([['a', 'a'], 1, ['signed in']]);
  });

  it('is renewed after a 401, and tells no listener', async () => {
    const { api, tokens, states } = await signedIn(() => 'new', 'old');
    expect([await api, await api, tokens(), states]).toEqual([['new'], ['new'], ['old', 'new', 'new'], []]);
  });

  it('is renewed early, and keeps a token that is still good if that fails', async () => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(0);
    const refresh = jest.fn(() => Promise.reject(refusal(503)));
    const { api } = await signedIn(refresh, { token: 'a', expiresIn: 100 });
    const at = seconds => (now.mockReturnValue(seconds * 1000), api.catch(({ status }) => status));
    const outcomes = [await at(1), await at(90), await at(101)];
    refresh.mockImplementation(() => 'b');
    outcomes.push(await at(102));
    now.mockRestore();
    expect([outcomes, refresh.mock.calls.length]).toEqual([[['a'], ['a'], 503, ['b']], 3]);
  });

  it.each([
    ['a sign-out', ({ signOut }) => signOut(), 'signed out', undefined],
    ['another sign-in', ({ signIn }) => signIn('bob'), 'signed in', 'bob'],
  ])('drops a refresh that is in flight at %s', async (_name, change, state, token) => {
    const [started, late] = [gate(), gate()];
    const { api, session, tokens } = await signedIn(({ signal }) => (started.open(signal), late.opened), 'old');
    const hers = failure(api);
    const signal = await started.opened;
    change(session);
    expect([(await hers).status, signal.aborted]).toEqual([401, true]);
    late.open('ada');
    await api.catch(() => undefined);
    expect([session.state(), tokens()]).toEqual([state, ['old', token]]);
  });

  it.each([400, 401, 403])('is signed out by a refresh that gets %i, and refreshes no more', async status => {
    const refresh = jest.fn(() => Promise.reject(refusal(status)));
    const { api, states, tokens } = await signedIn(refresh, 'old');
    expect([(await failure(api)).name, (await failure(api)).name]).toEqual(['HTTPError', 'HTTPError']);
    expect([states, tokens(), refresh.mock.calls.length]).toEqual([['signed out'], ['old', undefined], 1]);
  });

  it('that finds nobody lets the send go with no token', async () => {
    const { api, session } = await signedIn(() => Promise.reject(refusal(401)));
    expect([await api.optional, await session.restore()]).toEqual([[null], 'signed out']);
  });

  it.each([
    [() => Promise.reject(refusal(500)), /refused/],
    [() => ({ accessToken: 's3cret' }), /refresh needs a token.* undefined$/],
    [() => ({ token: 'a', expiresIn: '60' }), /expiresIn must be a number of seconds/],
  ])('keeps its state when the refresh is %s', async (refresh, message) => {
    const [unknown, known] = [await signedIn(refresh), await signedIn(refresh, 'old')];
    for (const work of [unknown.session.restore(), unknown.api, known.api]) {
      expect((await failure(work)).message).toMatch(message);
    }
    expect([unknown.session.state(), unknown.tokens(), known.session.state()]).toEqual(['unknown', [], 'signed in']);
  });

  it('with no refresh is signed out by a 401 to its own token alone', async () => {
    const { open, api, session, states } = await signedIn(undefined, 'a');
    const moving = await serve(res => reply(res, '', 307, { location: open.__url }));
    await failure(createApi(moving.url)._USE(pluginOf(session)));
    await failure(api._HEADERS({ authorization: 'Bearer old' }));
    await failure(api._USE({ hop: (request, next) => next({ ...request, headers: { authorization: 'Bearer old' } }) }));
    expect(states).toEqual([]);
    session.signIn('old');
    expect([(await failure(api)).status, states]).toEqual([401, ['signed in', 'signed out']]);
  });

  it('leaves its slot to the refresh', async () => {
    const open = (await shop()).open._USE(rateLimit({ concurrency: 1 }));
    const api = open._USE(pluginOf(createSession({ refresh: () => open.optional.then(() => 'a') })));
    expect(await Promise.all([api, api])).toEqual([['a'], ['a']]);
  });

  it('keeps a send that was queued at a reload from the user after her', async () => {
    const [arrived, answered] = [gate(), gate()];
    const { url, seen } = await serve(async res => (arrived.open(), await answered.opened, reply(res, [])));
    const session = createSession({ refresh: () => 'ada' });
    const api = createApi(url)._USE(rateLimit({ concurrency: 1 }), pluginOf(session));
    const outcomes = Promise.all(
      [1, 2, 3].map(id =>
        api.post({ id }).then(
          () => 'sent',
          ({ name }) => name,
        ),
      ),
    );
    await arrived.opened;
    session.signIn('bob');
    answered.open();
    expect([(await outcomes).sort(), seen.map(tokenIn)]).toEqual([['AbortError', 'AbortError', 'sent'], ['ada']]);
  });

  it('lets a send give up on a refresh that hangs, and a sign-in end the wait', async () => {
    const { api, session } = await signedIn(never);
    const [waiting, restored] = [send(api), session.restore()];
    expect((await failure(api({ timeout: { total: 10 } }))).name).toBe('TimeoutError');
    session.signIn('a');
    expect([await waiting, await restored]).toEqual([['a'], 'signed in']);
  });

  it('works under a mock', async () => {
    const [server, open] = [mock(), createApi('http://127.0.0.1:1')];
    server.on(open.refresh._POST).reply({ token: 'a' });
    server.on(open.me).reply(({ headers }) => [headers.authorization]);
    const session = createSession({ refresh: ({ signal }) => open.refresh.post(undefined, { signal }) });
    expect(await open._USE(pluginOf(session)).me.finally(server.restore)).toEqual(['Bearer a']);
  });
});

it('under security, an open operation never refreshes, an optional one does, and a key serves once she is signed out', async () => {
  const security = defineSecurity({
    schemes: { oauth: { kind: 'token' }, key: { kind: 'key', in: 'header', name: 'x-key' } },
    requirements: [[['oauth'], ['key']], [], [[], ['oauth']]],
    operations: { 'GET /open': 1, 'GET /optional': 2 },
  });
  const { url } = await serve((res, { headers }) => reply(res, [headers.authorization ?? headers['x-key']]));
  const session = createSession({ refresh: () => 'a' });
  const api = createApi(url)._USE(security({ oauth: session, key: 'k' }));
  expect([await api.open, session.state(), await api.optional]).toEqual([[null], 'unknown', ['Bearer a']]);
  session.signOut();
  expect(await api.orders).toEqual(['k']);
});

it('a listener that throws or stops another harms nobody', () => {
  const report = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const { subscribe, signIn, signOut, state } = createSession();
  const heard = [];
  const hear = () => heard.push(state());
  subscribe(() => {
    stop();
    throw new Error('broken');
  });
  const stop = subscribe(hear);
  subscribe(hear);
  [signIn, signIn, signOut].forEach(change => change('a'));
  expect(heard).toEqual(['signed in', 'signed in', 'signed out']);
  return new Promise(setImmediate).then(() => report.mockRestore());
});

it('a bad setting or token is named, and signs nobody out', () => {
  const session = createSession();
  session.signIn('a');
  const messages = [
    () => createSession({ refesh: never }),
    () => createSession({ tabs: true }),
    () => session.signIn({ access_token: 'b' }),
    () => session.signIn(''),
    () => session.signIn('a\nb'),
    () => session.subscribe(),
    () => bearer({ session }),
  ].map(misuseOf);
  expect([...messages, session.state()]).toEqual(
    [
      /refesh/,
      /tabs must be a name/,
      /signIn needs a token/,
      /signIn needs a token/,
      /line break/,
      /listener/,
      /no setting session/,
      /signed in/,
    ].map(each => expect.stringMatching(each)),
  );
});
