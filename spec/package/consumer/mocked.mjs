// A mock of either module format answers for both, and conform judges its reply.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const operation = { path: '/a', replies: { 200: { type: 'application/json', json: { type: 'integer', minimum: 7 } } } };
const contract = { version: 1, operations: [['GET /a', JSON.stringify([operation])]], schemas: [] };
const builds = [await import('awaitpoint'), require('awaitpoint')];

for (const load of [name => import(name), require]) {
  const [{ mock }, { conform }] = [await load('awaitpoint/testing'), await load('awaitpoint/contract')];
  const server = mock({ contract });
  for (const { createApi } of builds) assert.equal(await createApi('http://127.0.0.1:1')._USE(conform(contract)).a, 7);
  server.restore();
}
