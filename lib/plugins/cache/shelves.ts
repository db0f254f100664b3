import { RecentMap } from '../../util/recent-map.js';
import { isPending, type Soon } from '../../util/soon.js';
import { sleep } from '../../util/timers.js';
import { readEntry, readMarker, writeEntry, writeMarker, type Entry, type Marker } from './format.js';

/** A store that takes longer than this counts as down. */
const STORE_LIMIT_MS = 500;

const ENTRY_PREFIX = 'awaitpoint:reply:';

/** What the engine spends on a key and its place in the map. */
const SLOT_SIZE = 500;

/** Where `httpCache` keeps its entries: a Map, a Keyv, or anything like them. `ttl` is in ms. */
export type CacheStore = {
  get(key: string): unknown;
  set(key: string, value: string, ttl: number): unknown;
  delete(key: string): unknown;
};

/** Entries and markers, in memory or in a user's store. A method rejects when the store is down or slow. */
export interface Shelf {
  getEntry(key: string, identity: string): Soon<Entry | undefined>;
  setEntry(key: string, identity: string, entry: Entry, ttl: number): Soon<unknown>;
  getMarker(key: string): Soon<Marker | undefined>;
  setMarker(key: string, marker: Marker): Soon<unknown>;
  deleteEntry(key: string): Soon<unknown>;
  deleteMarker(key: string): Soon<unknown>;
}

export function memoryShelf(maxBytes: number): Shelf {
  const items = new RecentMap<string, Entry | Marker>(maxBytes, item =>
    'replies' in item ? item.replies.reduce((size, reply) => size + reply.size, SLOT_SIZE) : SLOT_SIZE,
  );
  return {
    getEntry: key => items.get(key) as Entry | undefined,
    setEntry: (key, _identity, entry) => items.set(key, entry),
    getMarker: key => items.get(key) as Marker | undefined,
    setMarker: (key, marker) => items.set(key, marker),
    deleteEntry: key => items.delete(key),
    deleteMarker: key => items.delete(key),
  };
}

async function inTime(call: () => unknown): Promise<unknown> {
  const result = call();
  if (!isPending(result)) return result;
  const late = sleep(STORE_LIMIT_MS, undefined, result).then(() => Promise.reject(new Error('The store is slow')));
  return Promise.race([result, late]);
}

export const storeShelf = (store: CacheStore): Shelf => ({
  getEntry: async (key, identity) => readEntry(await inTime(() => store.get(ENTRY_PREFIX + key)), identity),
  async setEntry(key, identity, entry, ttl) {
    const value = await writeEntry(entry, identity);
    await inTime(() => store.set(ENTRY_PREFIX + key, value, ttl));
  },
  getMarker: async key => readMarker(await inTime(() => store.get(key))),
  setMarker: (key, marker) => inTime(() => store.set(key, writeMarker(marker), marker.expiresAt - Date.now())),
  deleteEntry: key => inTime(() => store.delete(ENTRY_PREFIX + key)),
  deleteMarker: key => inTime(() => store.delete(key)),
});
