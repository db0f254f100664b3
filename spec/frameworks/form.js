import assert from 'node:assert/strict';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { eventually, run } from '../support/programs.js';
import { ROOT } from '../support/scratch.js';

const STRICT = '--strict --skipLibCheck --noEmit --target es2022 --module preserve --jsx react-jsx'.split(' ');

/** Fills in form.tsx in Chromium, wrongly and then rightly, after the compiler has checked its types. */
export async function checkForm(cwd) {
  const node = (...args) => run(process.execPath, args, { cwd });
  const outputs = ['-o', 'generated/shop.ts', '--contract', 'generated/shop.contract.ts'];
  await node('node_modules/.bin/awaitpoint', 'generate', 'form.yaml', ...outputs);
  await node(join(ROOT, 'node_modules/typescript/bin/tsc'), 'form.tsx', ...STRICT, '--typeRoots', 'generated');
  const entryPoints = [join(cwd, 'form.tsx')];
  const { outputFiles } = await build({ entryPoints, bundle: true, jsx: 'automatic', write: false });
  const orders = [];
  const site = async (request, response) => {
    if (request.url === '/app.js') return response.end(outputFiles[0].text);
    if (request.method === 'GET')
      return response.end('<!doctype html><div id="app"></div><script src="/app.js"></script>');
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
