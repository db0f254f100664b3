import { createServer } from 'node:http';
import { describe, expect, it } from '@jest/globals';
import express from 'express';
import session from 'express-session';
import { CookieJar } from 'tough-cookie';
import { APIFactory, cookies } from '../../lib/index.js';
import { failure, misuseOf } from '../support/outcomes.js';
import { listen, reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

describe.each(TRANSPORTS)('cookies on %s', (_name, createApi) => {
  it('keep an Express session through a login that redirects', async () => {
    const app = express()
      .use(express.json(), session({ secret: 'a', resave: false, saveUninitialized: false }))
      .post('/login', (request, res) => ((request.session.user = request.body.user), res.redirect('/me')))
      .get('/me', (request, res) => (request.session.user ? res.json([request.session.user]) : res.sendStatus(401)));
    const api = createApi(await listen(createServer(app)));
    const signedIn = api._USE(cookies(new CookieJar()));
    expect([await signedIn.login.post({ user: 'ada' }), await signedIn.me, (await failure(api.me)).status]).toEqual([
      ['ada'],
      ['ada'],
      401,
    ]);
  });

  it('are kept apart from an error, join an explicit one, and go to no other host', async () => {
    const other = await serve();
    const set = ['a=1; Expires=Wed, 01 Jan 2098 00:00:00 GMT', 'b=2', 'foreign=3; Domain=example.com', 'nonsense'];
    const { url, seen } = await serve((res, _request, count) =>
      count === 1
        ? reply(res, '', 400, { 'set-cookie': set })
        : reply(res, '', 302, { location: other.url.replace('127.0.0.1', 'localhost') }),
    );
    const api = createApi(url)._USE(cookies(new CookieJar()));
    expect((await failure(api)).status).toBe(400);
    await api._HEADERS({ cookie: 'own=0' });
    expect([seen[1].headers.cookie, other.seen[0].headers.cookie]).toEqual(['own=0; a=1; b=2', undefined]);
  });
});

it.each(['“x.test”', 'é x', '[::', 'local'])('a cookie for the domain %s is ignored', async domain => {
  const bad = Buffer.from(`a=1; Domain=${domain}`).toString('latin1');
  const { url, seen } = await serve(res => reply(res, [], 200, { 'set-cookie': [bad, 'b=2'] }));
  const api = TRANSPORTS[0][1](url)._USE(cookies(new CookieJar()));
  await api;
  await api;
  expect(seen[1].headers.cookie).toBe('b=2');
});

it("a failure of the jar's store fails the send", async () => {
  const { url } = await serve(res => reply(res, [], 200, { 'set-cookie': 'a=1' }));
  const jar = { getCookieString: () => '', setCookie: () => Promise.reject(new Error('disk full')) };
  expect((await failure(TRANSPORTS[0][1](url)._USE(cookies(jar)))).message).toBe('disk full');
});

it('cookies work over a wrapped fetch', async () => {
  const { url, seen } = await serve(res => reply(res, '', 200, { 'set-cookie': ['a=1', 'b=2'] }));
  const api = APIFactory(fetch)(url)._USE(cookies(new CookieJar()));
  await api;
  await api;
  expect(seen[1].headers.cookie).toBe('a=1; b=2');
});

it('cookies refuse what is not a jar, and a browser', () => {
  expect(misuseOf(() => cookies({}))).toMatch(/getCookieString/);
  globalThis.document = {};
  try {
    expect(misuseOf(() => cookies(new CookieJar()))).toMatch(/credentials/);
  } finally {
    delete globalThis.document;
  }
});
