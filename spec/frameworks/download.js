// Saves a download under its name, in Node.js and in Chromium.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { scratchFolder } from '../support/scratch.js';

const BYTES = Buffer.from([0x25, 0x50, 0xff, 0x00]);

/** Only bill 7 exposes its name to another origin. */
const siteWith =
  script =>
  ({ url }, response) => {
    if (url === '/page.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    if (!url.startsWith('/bills/')) return response.end('<!doctype html>');
    response
      .writeHead(200, {
        'content-type': 'application/pdf',
        'content-disposition': `attachment; filename="bill.pdf"; filename*=UTF-8''..%2Fbill%20%E2%82%AC.pdf`,
        'access-control-allow-origin': '*',
        ...(url.includes('7') && { 'access-control-expose-headers': 'content-disposition' }),
      })
      .end(BYTES);
  };

async function saveInNode(url) {
  const { createApi, download } = await import('awaitpoint');
  const [api, folder] = [createApi(url), scratchFolder()];
  const file = await download(api.bills(7).pdf);
  await writeFile(join(folder, file.name), file.stream());
  assert.deepEqual(await readFile(join(folder, 'bill €.pdf')), BYTES);
}

async function saveInPage(page, origin, other) {
  await page.goto(origin);
  for (const [url, id, name] of [
    [origin, 8, 'bill €.pdf'],
    [other, 7, 'bill €.pdf'],
    [other, 8, 'pdf.pdf'],
  ]) {
    const saving = page.waitForEvent('download');
    await page.evaluate(async args => (await import('/page.js')).save(...args), [url, id]);
    const saved = await saving;
    assert.deepEqual([saved.suggestedFilename(), await readFile(await saved.path())], [name, BYTES]);
  }
}

export async function checkDownload(cwd) {
  const entryPoints = [join(cwd, 'download-page.js')];
  const site = siteWith((await build({ entryPoints, bundle: true, format: 'esm', write: false })).outputFiles[0].text);
  await withServer(site, async origin => {
    await saveInNode(origin);
    await withServer(site, other => withPage(chromium, page => saveInPage(page, origin, other)));
  });
}
