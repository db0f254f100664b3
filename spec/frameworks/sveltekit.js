import assert from 'node:assert/strict';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { withPage } from '../support/browser.js';
import { freePort, run, withPrograms } from '../support/programs.js';
import { withAppServer } from './serve-app.js';

const VALUES = JSON.stringify([
  { path: 'users/7', count: 1 },
  [404, { path: 'missing', count: 2 }],
  null,
  '{"name":"é"}',
]);

/** Builds the app for production, renders it on the server, and hydrates it in Chromium. */
export async function checkSvelteKit(folder) {
  const cwd = join(folder, 'sveltekit');
  await run(process.execPath, ['../node_modules/vite/bin/vite.js', 'build'], { cwd });
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const env = { ...process.env, HOST: '127.0.0.1', PORT: port, ORIGIN: origin, SHUTDOWN_TIMEOUT: '0' };
  const visit = other => async page => {
    const requests = [];
    page.on('request', request => request.resourceType() === 'fetch' && requests.push(request.url()));
    const html = await (await page.goto(`${origin}/?other=${other}`)).text();
    assert.ok(html.includes(`<p>${VALUES}</p>`), html);
    await page.waitForFunction(() => window.hydrated);
    assert.deepEqual([await page.evaluate(() => window.hydrated), requests], [VALUES, []]);
  };
  await withAppServer(other =>
    withPrograms([[process.execPath, 'generated']], [port], () => withPage(chromium, visit(other)), { cwd, env }),
  );
}
