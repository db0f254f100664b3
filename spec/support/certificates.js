import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes a private authority in `folder`, with a certificate for the loopback addresses and one for a client. */
export function makeCertificates(folder) {
  const openssl = line => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'pipe' });
  const create = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2';
  const signed = '-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE';
  openssl(`${create} -subj /CN=authority -keyout ca.key -out ca.pem`);
  openssl(
    `${create} ${signed} -subj /CN=server -addext subjectAltName=IP:127.0.0.1,IP:::1,DNS:localhost,DNS:api.test -keyout server.key -out server.pem`,
  );
  openssl(`${create} ${signed} -subj /CN=client -keyout client.key -out client.pem`);
  openssl('pkcs12 -export -in client.pem -inkey client.key -passout pass:SECRET-phrase -out client.pfx');
  const read = name => readFileSync(join(folder, name), 'utf8');
  return {
    ca: read('ca.pem'),
    server: { cert: read('server.pem'), key: read('server.key') },
    client: { cert: read('client.pem'), key: read('client.key') },
    /** A certificate for other names, such as `DNS:localhost`. */
    issue(names) {
      openssl(`${create} ${signed} -subj /CN=other -addext subjectAltName=${names} -keyout other.key -out other.pem`);
      return { cert: read('other.pem'), key: read('other.key') };
    },
    pfx: readFileSync(join(folder, 'client.pfx')),
  };
}
