// Makes a request by `import` and by `require`, from a project that has installed the package.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import * as imported from 'awaitpoint';

const require = createRequire(import.meta.url);
const required = require('awaitpoint');

const server = createServer(({ url, headers }, response) =>
  response.writeHead(url === '/missing' ? 404 : 200).end(`${url} ${headers['user-agent']}`),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const base = `http://127.0.0.1:${server.address().port}`;

assert.equal(imported.default, imported.APIFactory);
assert.equal(required, required.APIFactory);
assert.deepEqual(Object.keys(required).sort(), Object.keys(imported).sort());
assert.notEqual(required.HTTPError, imported.HTTPError);
assert.throws(() => require.resolve('undici'), 'the optional peer should not be installed');

for (const [one, other] of [
  [imported, required],
  [required, imported],
]) {
  assert.equal(await one.createApi(base).users(1), '/users/1 node-fetch');
  assert.equal((await one.default(fetch)(base).users).status, 200);
  const error = await other.send(one.createApi(base).missing).catch(reason => reason);
  class Mine extends other.HTTPError {}
  assert.deepEqual(
    [other.ApiError, other.HTTPError, other.NetworkError, Mine].map(type => error instanceof type),
    [true, true, false, false],
  );
}

server.close().closeAllConnections();
