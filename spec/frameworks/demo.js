import assert from 'node:assert/strict';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { bundleGeneratedApp } from './generated-app.js';

/** demo.tsx in Chromium, with no backend. It leaves a screenshot in `generated`. */
export async function checkDemo(cwd) {
  const script = await bundleGeneratedApp(cwd, 'demo', 'demo');
  const heard = [];
  const site = ({ url }, response) => {
    if (url.startsWith('/api')) heard.push(url);
    response.end(url === '/app.js' ? script : '<!doctype html><div id="app"></div><script src="/app.js"></script>');
  };
  await withServer(site, url =>
    withPage(chromium, async page => {
      const see = text => page.getByText(text, { exact: true }).waitFor();
      await page.goto(url);
      await see('3 orders');
      const customers = await page.locator('td:nth-child(2)').allTextContents();
      assert.equal(new Set(customers).size, 3);
      await page.click('tr:nth-child(2)');
      await see(`Order 2 for ${customers[1]}`);
      await page.click('button');
      await see('Give a name');
      await page.screenshot({ path: join(cwd, 'generated/demo.png') });
      await page.fill('input', 'Ada');
      await page.click('button');
      await see('Order 4 for Ada, of 18 bytes');
    }),
  );
  assert.deepEqual(heard, []);
}
