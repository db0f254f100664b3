// An SDK's edge, with typed errors, pages, a log, and a watch for drift. It ends with a test that needs no server.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isErrorOf, log, pages, send } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';
import { buildSync } from 'esbuild';
import { withServer } from '../with-server.js';
import { shopBackend } from './backend.js';

const here = name => fileURLToPath(new URL(name, import.meta.url));
const modules = ['shop.ts', 'shop.contract.ts'].map(name => here(`../generated/app/${name}`));
const command = [here('../../../dist/bin/awaitpoint.js'), 'generate', here('../shop.yaml')];
execFileSync(process.execPath, [...command, '-o', modules[0], '--contract', modules[1]]);
buildSync({ entryPoints: modules, outdir: here('../generated/app') });
const { createClient, security } = await import('../generated/app/shop.js');
const { contract } = await import('../generated/app/shop.contract.js');

class ShopError extends Error {}

export function createShop(url, session) {
  const shop = createClient(url)._USE(security({ session }), {
    error: error => new ShopError(error.message, { cause: error }),
  });
  return { order: sku => send(shop.orders.post({ sku })) };
}

await withServer(shopBackend(), async url => {
  const error = await createShop(url, 'a-token')
    .order('')
    .catch(reason => reason);
  const shop = createClient(url)._USE(security({ session: 'a-token' }), log());
  if (isErrorOf(error.cause, shop.orders._POST, 422)) console.log(error.cause.body.errors, error.cause.attempts);
  for await (const { items } of pages(shop.orders, { page: 'page' })) console.log(items.length);

  const watched = shop._USE(conform(contract, { onDrift: drift => console.log(drift.path, drift.pointer) }));

  const server = mock();
  server.on(shop.orders).reply([{ id: 1, code: 'a1' }]);
  await watched.orders;
  server.restore();
});
