// Runs in the scratch project: each case must end as it does for curl. Argument: what proxies.js says, as JSON.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ApiError, createApi } from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';

const { proxies, targets, caFile } = JSON.parse(process.argv[2]);
const tls = { ca: readFileSync(caFile) };
const outcomes = [];

async function compare(url, proxy, variables = {}) {
  Object.assign(process.env, variables);
  const words = ['-sfg', '--max-time', '20', '--cacert', caFile, ...(proxy === 'env' ? [] : ['--proxy', proxy]), url];
  const curl = spawnSync('curl', words, { encoding: 'utf8' });
  const expected = curl.status ? 'fails' : curl.stdout;
  for (const fetch of [undefined, undiciTransport()]) {
    const node = createApi(url, { fetch, proxy, tls, retry: false })._AS('text');
    const got = await node.catch(error => (error instanceof ApiError ? 'fails' : Promise.reject(error)));
    assert.equal(got, expected, JSON.stringify({ url, proxy, variables, undici: !!fetch }));
  }
  for (const name of Object.keys(variables)) delete process.env[name];
  outcomes.push(expected);
  return expected;
}

for (const { url: bare, password } of proxies) {
  for (const given of password ? [password, 'wrong', undefined] : [undefined]) {
    for (const { url, certificate } of targets) {
      const outcome = await compare(`${url}/a`, given ? bare.replace('//', `//me:${given}@`) : bare);
      assert.equal(outcome === 'fails', certificate === 'wrong' || given !== password, `${url} by ${bare}: ${outcome}`);
    }
  }
}

const proxy = proxies.find(each => !each.password).url;
const plain = targets.filter(({ certificate }) => certificate === 'none').map(({ url }) => `${url}/a`);
const secure = `${targets.find(({ certificate }) => certificate === 'right').url}/a`;
await compare(`${plain[1].slice(0, -2)}//localhost/x`, proxy);
for (const list of [
  '*',
  'localhost',
  'LOCALHOST.',
  '.localhost',
  'host',
  '127.0.0.1',
  '0.0.1',
  '127.0.0.0/8',
  '127.0.0.2/31',
  '127.0.0.1/33',
  '::1',
  '::2',
  '127.0.0.9, localhost',
  '127.0.0.9 localhost',
  '',
]) {
  for (const url of plain) await compare(url, 'env', { http_proxy: proxy, NO_PROXY: list });
}
for (const url of [plain[0], secure]) {
  for (const variables of [
    { HTTPS_PROXY: proxy.slice('http://'.length) },
    { http_proxy: proxy.slice('http://'.length) },
    { ALL_PROXY: proxy },
    { all_proxy: proxy, no_proxy: 'localhost', NO_PROXY: '127.0.0.9' },
  ]) {
    await compare(url, 'env', variables);
  }
}
assert.ok(['fails', 'by proxy', 'directly'].every(kind => outcomes.some(outcome => outcome.endsWith(kind))));
console.log(`${outcomes.length} cases through tinyproxy and squid end as they do for curl`);
