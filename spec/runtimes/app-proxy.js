// Runs in the scratch project, under a proxy for the whole process. Arguments: what proxies.js says, and the way to set it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { rootCertificates } from 'node:tls';
import { createApi } from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';
import * as undici from 'undici';

const [{ proxies, targets, right }, way] = [JSON.parse(process.argv[2]), process.argv[3]];
const proxy = proxies.find(each => !each.password).url;
const find = start => targets.find(({ url, certificate }) => url.startsWith(start) && certificate !== 'wrong').url;
const [plain, secure, exempt] = ['http://127', 'https://127', 'https://localhost'].map(find);
const tls = { rejectUnauthorized: true };

// An https proxy keeps the trust of NODE_EXTRA_CA_CERTS when a node has a `ca` for its server.
const secureProxy = createServer(right, (request, response) => response.end(request.url)).listen(0, '127.0.0.1');
await once(secureProxy, 'listening');
for (const fetch of [undefined, undiciTransport()]) {
  const through = { fetch, proxy: `https://127.0.0.1:${secureProxy.address().port}`, tls: { ca: rootCertificates[0] } };
  assert.equal(await createApi(plain, through).a, `${plain}/a`);
}
secureProxy.close().closeAllConnections();

if (way === 'EnvHttpProxyAgent') Object.assign(process.env, { HTTP_PROXY: proxy, NO_PROXY: 'localhost' });
if (way in undici) undici.setGlobalDispatcher(new undici[way](way === 'ProxyAgent' ? proxy : undefined));

for (const fetch of [undiciTransport(), 'global', ...(way in undici ? [] : [undefined])]) {
  const api = (url, options) => createApi(url, { fetch, ...options });
  for (const url of [plain, secure]) {
    assert.match(await api(url), /by proxy/);
    assert.match(await api(url, { proxy: false }), /directly/);
  }
  assert.match(await api(`${plain}//localhost/x`), /^reached \/\/localhost\/x by proxy/);
  if (fetch === 'global') continue;
  await assert.rejects(api(secure, { tls }).then(), { name: 'TypeError', message: /also give proxy/ });
  assert.match(await api(plain, { tls }), /by proxy/);
  assert.match(await api(secure, { tls, proxy }), /by proxy/);
  assert.match(await api(secure, { tls, proxy: false }), /directly/);
  if (way !== 'ProxyAgent') assert.match(await api(exempt, { tls }), /directly/);
}
