// npm run test:runtimes: the packed tarball on every runtime, in a browser, with Redis, and under the latest TypeScript.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { onPath, run } from '../support/programs.js';
import { pack, ROOT, scratchProject } from '../support/scratch.js';
import { withCompanyServers } from './company-servers.js';
import { withProxies } from './proxies.js';
import { apiHandler } from './server.js';

const HERE = join(ROOT, 'spec/runtimes');

function fromNpm(name) {
  const path = join(HERE, 'node_modules', name);
  return existsSync(path) ? path : assert.fail(`${name} is missing: run npm ci in spec/runtimes`);
}

const [node20, node24, bun, deno, latestTsc] = [
  'node20/bin/node',
  'node/bin/node',
  '.bin/bun',
  '.bin/deno',
  '.bin/tsc',
].map(fromNpm);
// Before anything is started.
['chromium', 'redis-server', 'nginx', 'tinyproxy', 'squid', 'curl'].forEach(onPath);

const cwd = await scratchProject('module', (await pack()).tarball);
for (const file of ['main.js', 'scenarios.js', 'company.js', 'closing.js', 'like-curl.js', 'app-proxy.js']) {
  cpSync(join(HERE, file), join(cwd, file));
}

function link(name, from) {
  rmSync(join(cwd, 'node_modules', name), { force: true });
  mkdirSync(join(cwd, 'node_modules', name, '..'), { recursive: true });
  symlinkSync(join(from, 'node_modules', name), join(cwd, 'node_modules', name));
}

async function checkServerRuntimes(url) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_PROXY: '127.0.0.1' };
  async function check(name, command, args, agent, ...more) {
    const outcome = JSON.parse(await run(command, [...args, 'main.js', `${url}/api`, ...more], { cwd, env }));
    assert.match(outcome.agent, agent, `${name} chose the wrong transport`);
    console.log(`${name}: ${outcome.passed} scenarios hold`);
  }
  await check('Node 20', node20, [], /^node-fetch/);
  await check('Node 24', node24, [], /^node-fetch/);
  await check('Bun', bun, ['--no-install'], /^Bun/);
  await check('Deno', deno, ['run', '--allow-net=127.0.0.1', '--allow-env', '--cached-only'], /^Deno/);
  link('undici', ROOT);
  await check('Node 20 with undici 7', node20, [], /^undici/, 'undici');
  link('undici', HERE);
  await check('Node 24 with undici 8', node24, [], /^undici/, 'undici');
}

/** Node.js 24 loads its own undici for whoever imports node:http, which would be a fifth of a short script's time. */
async function checkStartUp(url) {
  const script = `await (await import('awaitpoint')).createApi('${url}/api').echo;
    console.log(process.moduleLoadList.join())`;
  const loaded = await run(node24, ['--input-type=module', '-e', script], { cwd });
  assert.match(loaded, /_http_client/);
  assert.doesNotMatch(loaded, /undici/);
}

/** Node.js 24 has locks and channels, and a server that renders pages may have a `document`. */
async function checkVisitorsNeverMeet() {
  const script = `globalThis.document = {};
    const { createSession } = await import('awaitpoint');
    const [ada, bob, eve] = [new Promise(() => {}), 'b', 'e'].map(token => createSession({ refresh: () => token, tabs: 'shop' }));
    ada.restore();
    await bob.restore();
    ada.signIn('a');
    ada.signOut();
    await new Promise(resolve => setTimeout(resolve, 200));
    console.log(typeof navigator.locks, typeof BroadcastChannel, bob.state(), eve.state());`;
  const said = await run(node24, ['--input-type=module', '-e', script], { cwd, timeout: 20_000 });
  assert.equal(said, 'object function signed in unknown\n');
}

async function checkBrowser(otherOrigin, preflights) {
  const { outputFiles } = await build({
    entryPoints: [join(cwd, 'scenarios.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const [{ text: bundle }] = outputFiles;
  assert.doesNotMatch(bundle, /node-fetch|["']node:/);
  const site = (request, response) => {
    if (request.url.startsWith('/api/')) return apiHandler()(request, response);
    const isScript = request.url === '/bundle.js';
    response
      .writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' })
      .end(isScript ? bundle : '<!doctype html>');
  };
  await withServer(site, async url => {
    await withPage(chromium, async page => {
      await page.goto(`${url}/app/page`);
      for (const [name, base] of [
        ['a relative base', '/api'],
        ['another origin', `${otherOrigin}/api`],
      ]) {
        const passed = await page.evaluate(async from => (await import('/bundle.js')).runScenarios(from), base);
        console.log(`Chromium with ${name}: ${passed} scenarios hold`);
      }
    });
  });
  assert.deepEqual([...new Set(preflights)].sort(), ['POST', 'PUT'], 'only writes should need a preflight');
}

async function checkNodeTransports(servers, proxies) {
  // The machine's own proxy settings stay out of it.
  const env = { PATH: process.env.PATH };
  assert.match(await run(node24, ['--version']), /^v24\.21\./, 'closing.js is about a fault of this very version');
  for (const [name, node, undiciFrom] of [
    ['Node.js 20 with undici 7', node20, ROOT],
    ['Node.js 24 with undici 7', node24, ROOT],
    ['Node.js 24 with undici 8', node24, HERE],
  ]) {
    link('undici', undiciFrom);
    await run(node, ['closing.js'], { cwd, env, timeout: 60_000 });
    await run(node, ['company.js', JSON.stringify(servers)], { cwd, env, timeout: 60_000 });
    console.log(`${name}: closing connections, tinyproxy, nginx and revalidation hold`);
    const given = JSON.stringify(proxies);
    console.log(`${name}: ${(await run(node, ['like-curl.js', given], { cwd, env })).trim()}`);
    const trusting = { ...env, NODE_EXTRA_CA_CERTS: proxies.caFile };
    const proxy = proxies.proxies.find(each => !each.password).url;
    const byNode = { NODE_USE_ENV_PROXY: '1', HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY: 'localhost' };
    for (const way of ['ProxyAgent', 'EnvHttpProxyAgent', ...(node === node24 ? ['NODE_USE_ENV_PROXY'] : [])]) {
      await run(node, ['app-proxy.js', given, way], {
        cwd,
        env: { ...trusting, ...(way.startsWith('NODE') && byNode) },
      });
      console.log(`${name}: tls and proxy hold under an app-wide ${way}`);
    }
  }
}

async function checkRedisExamples() {
  cpSync(join(ROOT, 'docs/examples'), cwd, { recursive: true });
  for (const name of ['ioredis', 'rate-limiter-flexible', 'keyv', '@keyv/redis']) link(name, HERE);
  assert.equal(await run(node24, ['shared-cache.js'], { cwd }), 'a got reply 1\nb got reply 1\n');
  const output = await run(node24, ['shared-quota.js'], { cwd });
  const times = output
    .trim()
    .split('\n')
    .map(line => parseInt(line));
  assert.equal(times.length, 16);
  // Sixteen requests need four windows. With a quota each, two would do.
  assert.ok(times[15] - times[0] > 2000, output);
  console.log('Two processes share one cache and one quota on Redis');
}

async function checkLatestTypeScript() {
  await run(process.execPath, ['spec/types/generate.js'], { cwd: ROOT });
  for (const flags of [[], ['--module', 'preserve', '--moduleResolution', 'bundler']]) {
    await run(latestTsc, ['-p', 'spec/types', ...flags], { cwd: ROOT });
  }
  await run(latestTsc, ['-p', 'spec/types/generated'], { cwd: ROOT });
  console.log(
    `The type tests hold on TypeScript ${(await run(latestTsc, ['--version'])).replace('Version', '').trim()}`,
  );
}

const preflights = [];
await withServer(apiHandler(preflights), async url => {
  await checkServerRuntimes(url);
  await checkStartUp(url);
  await checkVisitorsNeverMeet();
  await checkBrowser(url, preflights);
});
await withCompanyServers(servers => withProxies(proxies => checkNodeTransports(servers, proxies)));
await checkRedisExamples();
await checkLatestTypeScript();
