import type { Plugin } from '../types/plugin.js';
import { isFunction } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { needStreams, platformGlobal } from '../util/platform.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { Cache } from './cache/cache.js';
import { Revalidator } from './cache/revalidator.js';
import { memoryShelf, storeShelf, type CacheStore } from './cache/shelves.js';
import { CacheStorage } from './cache/storage.js';
import { placed, repeatable } from './stages.js';

const DEFAULT_MAX_BYTES = 52_428_800; // 50 MiB

const isStore = (value: unknown): boolean =>
  ['get', 'set', 'delete'].every(name => isFunction(Reflect.get(Object(value), name)));

/**
 * A private HTTP cache, as RFC 9111 and RFC 5861 define it. Requests whose credentials differ never share an entry.
 * `maxBytes` bounds the default store, which is in memory, and the size of one body in any store.
 * @example
 * const api = createApi(url)._USE(httpCache());
 */
export function httpCache(settings: { store?: CacheStore | undefined; maxBytes?: number | undefined } = {}): Plugin {
  checkSettings('httpCache', settings, {
    store: ['an object with get, set and delete', isStore],
    maxBytes: AT_LEAST_ONE,
  });
  const { store, maxBytes = DEFAULT_MAX_BYTES } = settings;
  if (store && !platformGlobal('crypto', "react-native-quick-crypto's").subtle) {
    misuse('httpCache needs crypto.subtle for a store: serve the page over https');
  }
  needStreams();
  const storage = new CacheStorage(store ? storeShelf(store) : memoryShelf(maxBytes));
  const cache = new Cache(storage, new Revalidator(maxBytes), maxBytes);
  return placed('cache', {
    '~hooks': { needsBytes: 'httpCache' },
    '~lists': { begin: facts => void (facts.mayAnswer = cache.mayAnswer) },
    send: repeatable,
    hop: (request, next) => cache.handle(request, next),
  });
}
