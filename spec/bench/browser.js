// In Chromium: the time of a request, and of loading a client and making the first one on a throttled processor.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { ROOT } from '../support/scratch.js';
import { machine, median, pairedRatio, printTable } from './measure.js';

const { chromium } = createRequire(join(ROOT, 'spec/runtimes/run.js'))('playwright-core');
const [ROUNDS, REQUESTS, SLOWDOWN] = [9, 100, 4];

const CLIENTS = {
  'bare fetch': 'self.get = async id => (await fetch(`/users/${id}`)).json();',
  awaitpoint:
    "import { createApi } from '../../dist/browser.js'; const api = createApi('/'); self.get = id => api.users(id).then();",
  ky: "import ky from 'ky'; self.get = id => ky.get(`/users/${id}`).json();",
  axios: "import axios from 'axios'; self.get = async id => (await axios.get(`/users/${id}`)).data;",
  'openapi-fetch':
    "import create from 'openapi-fetch'; const api = create(); self.get = async id => (await api.GET('/users/{id}', { params: { path: { id } } })).data;",
};
const names = Object.keys(CLIENTS);
const bundles = names.map(name => {
  const stdin = { contents: CLIENTS[name], resolveDir: join(ROOT, 'spec/bench') };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
});

function site({ url }, response) {
  const [, kind, id] = url.split('/');
  const type = { client: 'text/javascript', users: 'application/json' }[kind] ?? 'text/html';
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
  response.end(kind === 'client' ? bundles[id] : JSON.stringify({ id: Number(id), note: 'x'.repeat(1000) }));
}

/** Runs in the page. */
async function timed([index, count]) {
  const began = performance.now();
  await import(`/client/${index}`);
  for (let id = 0; id < count; id++) if ((await globalThis.get(id)).id !== id) throw new Error('A wrong reply');
  return performance.now() - began;
}

const [loads, loops] = [names.map(() => []), names.map(() => [])];
await withServer(site, url =>
  withPage(chromium, async page => {
    const session = await page.context().newCDPSession(page);
    const throttle = rate => session.send('Emulation.setCPUThrottlingRate', { rate });
    for (let round = 0; round < ROUNDS; round++) {
      for (const index of round % 2 ? [...names.keys()].reverse() : names.keys()) {
        await page.goto(url);
        await throttle(SLOWDOWN);
        loads[index].push(await page.evaluate(timed, [index, 1]));
        await throttle(1);
        await page.evaluate(timed, [index, REQUESTS / 4]);
        loops[index].push(await page.evaluate(timed, [index, REQUESTS]));
      }
    }
  }),
);
console.log(machine());
printTable(
  [
    'Client',
    "A request, against bare fetch's time",
    `Load and first request, ms at ${SLOWDOWN}× slower`,
    'The same, against bare fetch',
  ],
  names.map((name, index) => [
    name,
    `${pairedRatio(loops[index], loops[0]).toFixed(2)}×`,
    Math.round(median(loads[index])),
    `${pairedRatio(loads[index], loads[0]).toFixed(2)}×`,
  ]),
);
