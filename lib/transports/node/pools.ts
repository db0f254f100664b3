import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { ConnectionOptions } from 'node:tls';
import { RecentMap } from '../../util/recent-map.js';
import { sortedEntries, withoutUndefined } from '../../util/records.js';
import type { OwnRoute } from './route.js';

const MAX_POOLS = 100;

export const tlsSettingsOf = ({ tls = {} }: OwnRoute): ConnectionOptions => withoutUndefined(tls) as ConnectionOptions;

/** Equal for routes with equal settings, and only they share connections. */
function keyOf(route: OwnRoute): string {
  const hash = createHash('sha256').update(JSON.stringify([route.isSecure, route.proxy, route.socketPath]));
  for (const [name, value] of sortedEntries(tlsSettingsOf(route))) {
    for (const part of [value].flat()) {
      const bytes = ArrayBuffer.isView(part) ? (part as Uint8Array) : Buffer.from(String(part));
      hash.update(`${name} ${bytes.length} `).update(bytes);
    }
  }
  return hash.digest('base64');
}

/** Keeps the pools that were used last. `retire` must let the requests that are in flight finish. */
export function poolCache<Pool>(
  create: (route: OwnRoute) => Pool,
  retire: (pool: Pool) => void,
): (route: OwnRoute) => Pool {
  const pools = new RecentMap<string, Pool>(MAX_POOLS, () => 1, retire);
  return route => {
    const key = keyOf(route);
    const pool = pools.get(key) ?? create(route);
    pools.set(key, pool);
    return pool;
  };
}
