import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { eventually, run } from '../support/programs.js';
import { ROOT } from '../support/scratch.js';

/** Drives react-app.tsx in Chromium, after the compiler has checked its types. */
export async function checkReact(cwd) {
  await run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', cwd]);
  const { outputFiles } = await build({
    entryPoints: [join(cwd, 'react-app.tsx')],
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  const [requests, cancelled] = [[], []];
  let name = 'Ada';
  const site = ({ method, url }, response) => {
    if (url === '/app.js') return response.end(outputFiles[0].text);
    if (!url.startsWith('/api/')) {
      return response.end('<!doctype html><div id="app"></div><script src="/app.js"></script>');
    }
    requests.push(url);
    if (url === '/api/slow') return response.on('close', () => cancelled.push(url));
    if (method === 'POST') name = 'Grace';
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify({ name: `${name} ${url.slice('/api/'.length)}` }));
  };
  const countOf = path => requests.filter(url => url === `/api/${path}`).length;
  await withServer(site, async url => {
    await withPage(chromium, async page => {
      const see = text => page.getByText(text, { exact: true }).waitFor();
      await page.goto(url);
      for (const text of ['users?page=1', 'keyed?page=1', 'users/7', 'teams/1', 'status', 'settings']) {
        await see(`Ada ${text}`);
      }
      await eventually(() => assert.equal(countOf('slow'), 1));
      await page.click('text=Next');
      for (const text of ['users?page=2', 'keyed?page=2']) await see(`Ada ${text}`);
      await eventually(() => assert.deepEqual(cancelled, ['/api/slow']));
      await page.click('text=Rename');
      for (const text of ['users?page=2', 'users/7']) await see(`Grace ${text}`);
      assert.deepEqual(['teams/1', 'status', 'settings', 'keyed?page=2'].map(countOf), [1, 1, 1, 1]);
    });
  });
}
