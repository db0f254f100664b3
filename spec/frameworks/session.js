// session-app.tsx, rendered on the server and then in several tabs of Chromium.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { eventually } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const ON_SERVER = `import { renderToString } from 'react-dom/server'; export const render = () => renderToString(appAt('/api'));`;
const IN_BROWSER = `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('app'), appAt('/api'));`;

/** Its cookie is good for one refresh. A second use of one signs its user out, as a theft would. */
function backend() {
  const [cookies, tokens] = [new Map(), new Map()];
  const server = { tokens, refusals: 0, round: 0, stalls: 0, isLogoutDown: false };
  let count = 0;
  function grant(name, response) {
    const [cookie, token] = [`c${++count}`, `s3cret${count}`];
    cookies.set(cookie, name);
    tokens.set(token, name);
    response.setHeader('set-cookie', `refresh=${cookie}; HttpOnly; Path=/`);
    return { token, expiresIn: 900 };
  }
  async function answer(request, response) {
    if (request.url === '/api/login') return grant((await json(request)).name, response);
    if (request.url === '/api/logout') return server.isLogoutDown ? 500 : (cookies.clear(), {});
    if (request.url === '/api/me') {
      const name = tokens.get(request.headers.authorization?.slice('Bearer '.length));
      return name ? `${name} ${server.round}` : (server.refusals++, 401);
    }
    if (server.stalls) return new Promise(() => server.stalls--);
    const cookie = request.headers.cookie?.slice('refresh='.length);
    const name = cookies.get(cookie);
    if (!cookies.delete(cookie)) return (cookies.clear(), 401);
    // Long enough for another tab to use the same cookie, were it not waiting.
    await wait(300);
    return grant(name, response);
  }
  return Object.assign(server, { answer });
}

const STORED = async () =>
  JSON.stringify([
    document.cookie,
    { ...localStorage },
    { ...sessionStorage },
    await indexedDB.databases(),
    await caches.keys(),
  ]);

async function drive(context, url, server) {
  const problems = [];
  const see = (text, ...tabs) => Promise.all(tabs.map(tab => tab.getByText(text, { exact: true }).waitFor()));
  const click = (tab, id) => tab.evaluate(id => document.getElementById(id).click(), id);
  async function open(text) {
    const tab = await context.newPage();
    tab.on('pageerror', error => problems.push(error.message));
    assert.match(await (await tab.goto(url)).text(), /<p>unknown: nothing<\/p>/);
    await see(text, tab);
    return tab;
  }

  const [first, second] = [await open('signed out: nothing'), await open('signed out: nothing')];
  await click(first, 'ada');
  await see('signed in: Ada 0', first, second);

  server.refusals = 0;
  await first.reload();
  await see('signed in: Ada 0', first);
  const third = await open('signed in: Ada 0');
  assert.equal(server.refusals, 0, 'a reload costs no 401');

  const expire = () => (server.tokens.clear(), server.round++);
  expire();
  await Promise.all([first, second, third].map(tab => click(tab, 'again')));
  await see('signed in: Ada 1', first, second, third);

  // The third closes while it holds the lock.
  expire();
  server.stalls = 1;
  await click(third, 'again');
  await eventually(() => assert.equal(server.stalls, 0));
  await click(first, 'again');
  await eventually(async () => assert.equal((await first.evaluate(() => navigator.locks.query())).pending.length, 1));
  await third.close();
  await see('signed in: Ada 2', first);
  assert.equal(await first.evaluate(STORED), '["",{},{},[],[]]');

  await click(second, 'bob');
  await see('signed in: Bob 2', first, second);
  server.isLogoutDown = true;
  await first.reload();
  await see('signed in: Bob 2', first);
  for (const tab of [first, second]) await tab.evaluate(() => (now => (Date.now = () => now() - 60_000))(Date.now));
  await click(first, 'out');
  await see('signed out: nothing', first, second);
  await second.reload();
  await see('signed in: Bob 2', second);
  await see('signed out: nothing', first);
  assert.deepEqual(problems, []);
}

export async function checkSession(cwd) {
  const bundle = (code, more) => {
    const stdin = { contents: `import { appAt } from './session-app.tsx'; ${code}`, resolveDir: cwd };
    return build({ stdin, bundle: true, jsx: 'automatic', ...more });
  };
  const outfile = join(scratchFolder(), 'server.cjs');
  await bundle(ON_SERVER, { platform: 'node', outfile });
  const [script] = (await bundle(IN_BROWSER, { write: false })).outputFiles;
  const server = backend();
  async function site(request, response) {
    if (request.url === '/app.js') return response.end(script.text);
    if (!request.url.startsWith('/api/')) {
      const html = createRequire(import.meta.url)(outfile).render();
      return response.end(`<!doctype html><div id="app">${html}</div><script src="/app.js"></script>`);
    }
    const body = await server.answer(request, response);
    response
      .writeHead(typeof body === 'number' ? body : 200, { 'content-type': 'application/json' })
      .end(JSON.stringify(body));
  }
  await withServer(site, url =>
    withPage(chromium, async page => drive(await page.context().browser().newContext(), url, server)),
  );
}
