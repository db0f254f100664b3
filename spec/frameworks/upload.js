// An upload bar in Chromium, on a throttled link.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';

const SIZE = 5_000_000;
const isRising = values => values.every((value, index) => !index || value > values[index - 1]);

/** The path of each request that had a body. */
const writes = [];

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
    if (url === '/refused') return response.writeHead(401).end();
    if (url === '/self' && method === 'GET') return response.writeHead(401, { 'cache-control': 'no-store' }).end();
    if (url === '/page.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    if (method === 'GET') {
      return response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'session=1' }).end('<!doctype html>');
    }
    const body = await buffer(request).catch(() => undefined);
    writes.push(url);
    if (url === '/order' || url === '/self') {
      return response.writeHead(303, { location: url === '/self' ? url : '/refused' }).end();
    }
    if (url === '/guarded' && headers.authorization !== 'Bearer new') return response.writeHead(401).end('Sign in');
    if (url === '/large-422') return response.writeHead(422, { 'content-type': 'text/plain' }).end('x'.repeat(100_000));
    if (url === '/drip') {
      response.writeHead(200, {
        'content-type': 'text/plain',
        'content-length': 40_000,
        'x-content-type-options': 'nosniff',
      });
      for (let count = 0; count < 4; count++) await wait(150, response.write('x'.repeat(10_000)));
      return response.end();
    }
    if (url === '/type') return response.writeHead(200, { 'content-type': 'text/plain' }).end(headers['content-type']);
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

  for (const [path, wrapping, status, count] of [
    ['order', 'download', 401, 1],
    ['order', 'copy', 401, 1],
    ['order', 'response', 401, 1],
    ['order', 'upload', 401, 1],
    ['self', 'upload', 401, 1],
    ['guarded', 'upload', 200, 2],
  ]) {
    writes.length = 0;
    assert.deepEqual(
      { path, wrapping, status: await call('write', path, wrapping), count: writes.length },
      { path, wrapping, status, count },
    );
  }
  const { times, last, length } = await call('bothWays');
  assert.deepEqual(
    { last, length, isSpread: times.at(-1) - times[0] > 200 },
    { last: { loaded: 40_000, total: 40_000 }, length: 40_000, isSpread: true },
  );
  assert.deepEqual(await call('oddBodies'), {
    type: 'text/csv; charset=utf-8',
    refusal: { status: 422, hasNul: false },
    tooLarge: 'LimitError',
    stopped: [
      { error: 'AbortError', isCancelled: true },
      { error: 'TimeoutError', isCancelled: true },
    ],
    silence: ['TimeoutError', null],
  });
  assert.equal(await call('refreshesOfStrangers'), 1);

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
  assert.deepEqual(await call('unseen', other), Array(5).fill(true));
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
