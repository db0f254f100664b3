import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { eventually } from '../support/programs.js';
import { bundleGeneratedApp } from './generated-app.js';

/** Fills in form.tsx in Chromium, wrongly and then rightly, after the compiler has checked its types. */
export async function checkForm(cwd) {
  const script = await bundleGeneratedApp(cwd, 'form', 'shop');
  const orders = [];
  const site = async (request, response) => {
    if (request.url === '/app.js') return response.end(script);
    if (request.method === 'GET') {
      return response.end('<!doctype html><div id="app"></div><script src="/app.js"></script>');
    }
    orders.push(await json(request));
    response.writeHead(204).end();
  };
  await withServer(site, url =>
    withPage(chromium, async page => {
      const submit = async (fields, messages) => {
        for (const [id, text] of Object.entries(fields)) await page.fill(`#${id} input`, text);
        await page.click('button');
        await eventually(async () => assert.deepEqual(await page.locator('label').allTextContents(), messages));
      };
      await page.goto(url);
      await submit({ email: 'ada', count: '0', zip: '1' }, [
        'must have the format "email"',
        'must be at least 1',
        'must have at least 5 characters',
      ]);
      await submit({ email: 'ada@a.test', count: '2', zip: '12345' }, ['', '', '']);
      await page.getByText('Ordered').waitFor();
    }),
  );
  assert.deepEqual(orders, [{ email: 'ada@a.test', lines: [{ count: 2 }], address: { zip_code: '12345' } }]);
}
