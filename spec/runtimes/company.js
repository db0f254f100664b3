// Runs in the scratch project: both of Node.js's own transports, through a real tinyproxy to a real nginx.
// Argument: what company-servers.js says about them, as JSON.
import assert from 'node:assert/strict';
import { createApi, httpCache } from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';

const { plain, secure, socketPath, bareProxy, ca, client } = JSON.parse(process.argv[2]);
const proxy = bareProxy.replace('//', '//me:secret@');
const messageOf = node => node.then(JSON.stringify, error => error.message);

for (const fetch of [undefined, undiciTransport()]) {
  const who = (base, options) => createApi(base, { fetch, ...options }).who;
  assert.match(await who(plain, { proxy }), /tinyproxy/);
  assert.match(await who(secure, { proxy, tls: { ca, ...client } }), /CN=client/);
  assert.match(await who(secure, { tls: { ca, ...client } }), /CN=client/);
  assert.match(await who('http://localhost', { socketPath }), /unix:/);
  assert.match(await messageOf(who(secure, { proxy })), /tls: \{ ca \}/);
  assert.match(await messageOf(who(secure, { tls: { ca } })), /400/);
  for (const base of [plain, secure]) {
    assert.match(await messageOf(who(base, { proxy: bareProxy })), /407.*proxy option/);
  }

  Object.assign(process.env, { HTTP_PROXY: proxy, NO_PROXY: 'other.test' });
  assert.match(await who(plain, { proxy: 'env' }), /tinyproxy/);
  process.env.NO_PROXY = '127.0.0.1';
  assert.doesNotMatch(await who(plain, { proxy: 'env' }), /tinyproxy/);
}

for (const fetch of [undefined, undiciTransport(), 'global']) {
  const statuses = [];
  const onWire = {
    last: true,
    innermost: true,
    hop: (request, next) => next(request).then(reply => (statuses.push(reply.status), reply)),
  };
  const file = createApi(plain, { fetch })._USE(httpCache(), onWire)['ca.pem'];
  assert.deepEqual([await file, await file, statuses], [ca, ca, [200, 304]]);
}
