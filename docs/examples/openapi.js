// From a YAML file to calls on a server that checks each request against the same file.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import { withServer } from './with-server.js';

const here = name => fileURLToPath(new URL(name, import.meta.url));

// In an app, this step is `npx awaitpoint generate shop.yaml -o shop.ts`, and its own build compiles the module.
const command = [here('../../dist/bin/awaitpoint.js'), 'generate', here('shop.yaml'), '-o', here('generated/shop.ts')];
execFileSync(process.execPath, command);
buildSync({ entryPoints: [here('generated/shop.ts')], outdir: here('generated') });
const { createClient, security } = await import('./generated/shop.js');

const orders = [];
const server = express()
  .enable('strict routing')
  .use(express.urlencoded({ extended: false }), middleware({ apiSpec: here('shop.yaml') }))
  .post('/orders/', ({ body }, response) => {
    orders.push({ id: orders.length + 1, ...body });
    response.status(201).json(orders.at(-1));
  })
  .get('/orders/', ({ query }, response) => response.json(orders.filter(order => query.sku.includes(order.sku))));

await withServer(server, async url => {
  const shop = createClient(url)._USE(security({ session: 'a-token' }));
  await shop.orders.post({ sku: 'a1' }); // POST /orders/ as a form
  console.log(await shop.orders.get({ sku: ['a1', 'b2'] })); // GET /orders/?sku=a1,b2
});
