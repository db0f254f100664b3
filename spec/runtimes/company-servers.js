import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeCertificates } from '../support/certificates.js';
import { freePort, withPrograms } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const nginxSettings = (folder, plainPort, securePort) => `
daemon off; master_process off; pid nginx.pid; events {}
http {
  access_log off; default_type text/plain;
  ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(name => `${name}_temp_path ${folder};`).join(' ')}
  server {
    listen 127.0.0.1:${plainPort}; listen unix:${folder}/nginx.sock;
    location = /who { return 200 "$remote_addr $http_via"; }
    location = /ca.pem { root ${folder}; gzip on; gzip_types text/plain; add_header cache-control no-cache; }
  }
  server {
    listen 127.0.0.1:${securePort} ssl;
    ssl_certificate server.pem; ssl_certificate_key server.key; ssl_client_certificate ca.pem; ssl_verify_client on;
    return 200 $ssl_client_s_dn;
  }
}`;

/** Runs nginx and tinyproxy on free loopback ports for as long as `use` runs. */
export async function withCompanyServers(use) {
  const folder = scratchFolder();
  const { ca, client } = makeCertificates(folder);
  const ports = [await freePort(), await freePort(), await freePort()];
  writeFileSync(join(folder, 'nginx.conf'), nginxSettings(folder, ports[0], ports[1]));
  writeFileSync(
    join(folder, 'proxy.conf'),
    `Listen 127.0.0.1\nPort ${ports[2]}\nBasicAuth me secret\nTimeout 30\nConnectPort ${ports[1]}\n`,
  );
  const programs = [
    ['nginx', '-p', folder, '-c', 'nginx.conf', '-e', 'error.log'],
    ['tinyproxy', '-d', '-c', join(folder, 'proxy.conf')],
  ];
  const [plain, secure, bareProxy] = ports.map((port, index) => `http${index === 1 ? 's' : ''}://127.0.0.1:${port}`);
  await withPrograms(programs, ports, () =>
    use({ plain, secure, bareProxy, socketPath: join(folder, 'nginx.sock'), ca, client }),
  );
}
