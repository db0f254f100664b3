import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { rootCertificates, type ConnectionOptions } from 'node:tls';
import { getProxyForUrl } from 'proxy-from-env';
import type { Hop } from '../../request/request.js';
import { decodeText } from '../../request/segments.js';
import { RecentMap } from '../../util/recent-map.js';
import { withoutUndefined } from '../../util/records.js';
import { parseProxy } from './network-options.js';

/** How one hop connects. Hops with equal settings have the same `key`, and only they share connections. */
export interface Network {
  readonly key: string;
  readonly isSecure: boolean;
  /** Without its credentials, which are in `proxyHeaders`. */
  readonly proxy: URL | undefined;
  readonly proxyHeaders: Record<string, string>;
  readonly tls: ConnectionOptions;
  readonly socketPath: string | undefined;
}

const MAX_POOLS = 100;

export function networkOf({ url, options: { proxy: given, tls = {}, socketPath } }: Hop): Network {
  const chosen = given === 'env' ? getProxyForUrl(url) : given;
  const proxy = chosen ? parseProxy(chosen) : undefined;
  const isSecure = url.startsWith('https:');
  const settings = Object.entries(withoutUndefined(tls)).sort(([a], [b]) => (a < b ? -1 : 1));
  const hash = createHash('sha256').update(JSON.stringify([isSecure, proxy?.href, socketPath]));
  for (const [name, value] of settings) {
    for (const part of [value as unknown].flat()) {
      const bytes = ArrayBuffer.isView(part) ? (part as Uint8Array) : Buffer.from(String(part));
      hash.update(`${name} ${bytes.length} `).update(bytes);
    }
  }
  const credentials =
    proxy?.username || proxy?.password ? `${decodeText(proxy.username)}:${decodeText(proxy.password)}` : '';
  return {
    key: hash.digest('base64'),
    isSecure,
    proxy: proxy && new URL(proxy.origin),
    proxyHeaders: credentials ? { 'proxy-authorization': `Basic ${Buffer.from(credentials).toString('base64')}` } : {},
    tls: Object.fromEntries(settings),
    socketPath,
  };
}

/** For a proxy that is reached over https. It may have a public certificate or one of the private authority's. */
export const proxyTlsOf = ({ tls: { ca } }: Network): ConnectionOptions =>
  ca ? { ca: [...rootCertificates, ...[ca].flat()] } : {};

/** Keeps the pools that were used last. `retire` must let the requests that are in flight finish. */
export function poolCache<Pool>(
  create: (network: Network) => Pool,
  retire: (pool: Pool) => void,
): (network: Network) => Pool {
  const pools = new RecentMap<string, Pool>(MAX_POOLS, () => 1, retire);
  return network => {
    const pool = pools.get(network.key) ?? create(network);
    pools.set(network.key, pool);
    return pool;
  };
}
