// An upload bar in Chromium, on a throttled link.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';

const SIZE = 5_000_000;
const isRising = values => values.every((value, index) => !index || value > values[index - 1]);

function site(script) {
  let retries = 0;
  return async (request, response) => {
    const { method, url, headers } = request;
    response
      .setHeader('access-control-allow-origin', headers.origin ?? '*')
      .setHeader('access-control-allow-credentials', 'true');
    // Only one path answers a preflight.
    if (method === 'OPTIONS') {
      return response
        .writeHead(url === '/cors' ? 204 : 405, { 'access-control-allow-headers': 'content-type, authorization' })
        .end();
    }
    if (url === '/page.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    if (method === 'GET') {
      return response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'session=1' }).end('<!doctype html>');
    }
    const body = await buffer(request).catch(() => undefined);
    if (url === '/reset') return response.destroy();
    if (url === '/moved') return response.writeHead(307, { location: '/echo' }).end();
    if (!body || url === '/films/hang') return;
    const status = url === '/invalid' ? 422 : url === '/films/flaky' && !retries++ ? 503 : 200;
    const { cookie, authorization, accept, 'x-a': own } = headers;
    const echo = {
      size: body.length,
      type: headers['content-type']?.split(';')[0],
      cookie,
      authorization,
      accept,
      own,
    };
    response.writeHead(status, { 'content-type': 'application/json', 'x-b': 'c' }).end(JSON.stringify(echo));
  };
}

async function check(page, origin, other) {
  await page.goto(origin);
  const call = (name, ...args) =>
    page.evaluate(async ([name, args]) => (await import('/page.js'))[name](...args), [name, args]);
  const { pairs, thrown } = await call('compare', other);
  for (const [plain, watched] of pairs) assert.deepEqual(watched, plain);
  assert.deepEqual(
    [thrown, pairs[8][1][2].cookie, pairs[9][1][2].cookie, pairs[10][1][2].cookie],
    ['mine', 'session=1', undefined, 'session=1'],
  );
  assert.equal(await call('showBar'), 1);

  const tools = await page.context().newCDPSession(page);
  await tools.send('Network.enable');
  const throttle = uploadThroughput =>
    tools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 5,
      downloadThroughput: -1,
      uploadThroughput,
    });
  // It takes several times the idle limit.
  await throttle(1_500_000);
  const slow = await call('record', 'slow');
  assert.deepEqual(
    [slow.outcome.size, slow.values.at(-1), slow.values.length > 10, isRising(slow.values), slow.hops],
    [SIZE, SIZE, true, true, ['PUT']],
  );
  // 1 Mbit/s.
  await throttle(125_000);
  const aborted = await call('record', 'slow', 400_000);
  assert.deepEqual([aborted.outcome, aborted.values.at(-1) < SIZE / 2], [['AbortError', null], true]);
  await throttle(5_000_000);
  const { outcome, values, hops } = await call('record', 'flaky');
  const turn = values.indexOf(SIZE) + 1;
  assert.deepEqual(
    [outcome.size, hops.length, values[turn] < SIZE, isRising(values.slice(turn))],
    [SIZE, 2, true, true],
  );
}

export async function checkUpload(cwd) {
  const { outputFiles } = await build({
    entryPoints: [join(cwd, 'upload-page.js')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const handler = site(outputFiles[0].text);
  await withServer(handler, origin =>
    withServer(handler, other => withPage(chromium, page => check(page, origin, other))),
  );
}
