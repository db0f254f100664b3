import type { NodeOptions } from '../../types/options.js';
import { concat, toByteText } from '../../util/bytes.js';
import { toBytes } from '../../util/streams.js';
import { printf, quote } from './shell.js';

export const MASK = 'REDACTED';

/** How curl makes the connection that `proxy`, `tls` and `socketPath` ask for. */
export interface CurlConnection {
  readonly url: string;
  readonly words: string[];
  /** curl reads certificates only from files, so these commands first write them into the folder `$d`. */
  readonly setup: string[];
}

/** curl would ignore HTTP_PROXY in upper case. */
function proxyFromEnvironment(url: string): string[] {
  const name = url.startsWith('https:') ? 'https_proxy' : 'http_proxy';
  const firstSet = (...names: string[]): string =>
    `"${names.flatMap(each => [each, each.toUpperCase()]).reduceRight((rest, each) => `\${${each}:-${rest}}`, '')}"`;
  return ['--proxy', firstSet(name, 'all_proxy'), '--noproxy', firstSet('no_proxy')];
}

export function curlConnection(
  url: string,
  { proxy, socketPath, tls = {} }: NodeOptions,
  hasHost: boolean,
  reveal: boolean,
): CurlConnection {
  const words: string[] = [];
  const setup: string[] = [];
  const addFile = (flag: string, name: 'ca' | 'cert' | 'key' | 'pfx', isSecret: boolean): void => {
    const parts = isSecret && !reveal ? [MASK] : [tls[name] ?? []].flat();
    if (!tls[name]) return;
    const bytes = concat(parts.flatMap((part, index) => (index ? ['\n', part] : [part])).map(toBytes));
    setup.push(`${printf(bytes)} > "$d/${name}"`);
    words.push(flag, `"$d/${name}"`);
  };
  if (proxy === 'env') words.push(...proxyFromEnvironment(url));
  else if (proxy === false) words.push('--noproxy', quote('*'));
  else if (proxy) {
    const address = new URL(proxy);
    // With no password, the user name is the secret.
    if (!reveal && (address.username || address.password)) address[address.password ? 'password' : 'username'] = MASK;
    words.push('--proxy', quote(address.href), '--noproxy', "''");
  }
  if (socketPath) words.push('--unix-socket', quote(socketPath));
  addFile('--cacert', 'ca', false);
  addFile(
    '--cert',
    'cert',
    [tls.cert ?? ''].flat().some(part => toByteText(part).includes('PRIVATE KEY')),
  );
  addFile('--key', 'key', true);
  addFile('--cert', 'pfx', true);
  if (tls.pfx) words.push('--cert-type', 'P12');
  if (tls.passphrase) words.push('--pass', quote(reveal ? tls.passphrase : MASK));
  if (tls.rejectUnauthorized === false) words.push('--insecure');
  if (!tls.servername || !url.startsWith('https:')) return { url, words, setup };
  // curl takes the server's name from the URL, so the URL gets that name and the connection goes to the real host.
  const named = new URL(url);
  words.push('--connect-to', quote(`::${named.hostname}:`), ...(hasHost ? [] : ['-H', quote(`host: ${named.host}`)]));
  named.hostname = tls.servername;
  return { url: named.href, words, setup };
}
