// Real tinyproxy and squid, each with and without a password, and servers for them to reach. All are on loopback.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { join } from 'node:path';
import { makeCertificates } from '../support/certificates.js';
import { freePort, withPrograms } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

/** The proxies connect from this address, or through a `via` header, which is how a server tells. */
const PROXY_ADDRESS = '127.0.0.2';

const squidSettings = (folder, openPort, guardedPort) => `
http_port 127.0.0.1:${openPort} name=open
http_port 127.0.0.1:${guardedPort} name=guarded
auth_param basic program /usr/lib/squid/basic_ncsa_auth ${folder}/passwords
acl open myportname open
acl known proxy_auth REQUIRED
http_access allow open
http_access allow known
http_access deny all
hosts_file ${folder}/hosts
dns_nameservers 127.0.0.1
visible_hostname localhost
tcp_outgoing_address ${PROXY_ADDRESS}
pinger_enable off
cache deny all
pid_filename none
netdb_filename none
access_log none
cache_log /dev/null
shutdown_lifetime 0 seconds
`;

const answer = ({ url, headers, socket }, response) =>
  response.end(`reached ${url} ${headers.via || socket.remoteAddress === PROXY_ADDRESS ? 'by proxy' : 'directly'}`);

export async function withProxies(use) {
  const folder = scratchFolder();
  // squid drops its privileges.
  chmodSync(folder, 0o755);
  const { server: right, issue } = makeCertificates(folder);
  const servers = [];
  const targets = [];
  for (const [host, address, otherNames] of [
    ['localhost', '127.0.0.1', 'IP:127.0.0.1'],
    ['127.0.0.1', '127.0.0.1', 'DNS:localhost'],
    ['[::1]', '::1', 'DNS:localhost,IP:127.0.0.1'],
  ]) {
    for (const [certificate, pair] of Object.entries({ none: undefined, right, wrong: issue(otherNames) })) {
      const server = (pair ? createSecureServer(pair, answer) : createServer(answer)).listen(0, address).unref();
      await once(server, 'listening');
      servers.push(server);
      targets.push({ certificate, url: `http${pair ? 's' : ''}://${host}:${server.address().port}` });
    }
  }
  const ports = [await freePort(), await freePort(), await freePort(), await freePort()];
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const tinyproxy = (port, more) => [
    'tinyproxy',
    '-d',
    '-c',
    write(`${port}.conf`, `Listen 127.0.0.1\nPort ${port}\nBind ${PROXY_ADDRESS}\nBind ::1\nTimeout 30\n${more}`),
  ];
  write('hosts', '127.0.0.1 localhost\n');
  write('passwords', `me:${execFileSync('openssl', ['passwd', '-apr1', '50%z='])}`);
  const programs = [
    tinyproxy(ports[0], ''),
    tinyproxy(ports[1], 'BasicAuth me secret\n'),
    ['squid', '-N', '-n', `test${process.pid}`, '-f', write('squid.conf', squidSettings(folder, ports[2], ports[3]))],
  ];
  const passwords = [undefined, 'secret', undefined, '50%z='];
  const proxies = ports.map((port, index) => ({ url: `http://127.0.0.1:${port}`, password: passwords[index] }));
  try {
    await withPrograms(programs, ports, () => use({ proxies, targets, caFile: join(folder, 'ca.pem'), right }));
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
}
