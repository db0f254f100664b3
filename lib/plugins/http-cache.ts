import type { OwnPlugin } from '../types/own-plugin.js';
import type { Plugin } from '../types/plugin.js';
import { isFunction } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { needStreams, platformGlobal } from '../util/platform.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { Cache } from './cache/cache.js';
import { Revalidator } from './cache/revalidator.js';
import { memoryShelf, storeShelf, type CacheStore } from './cache/shelves.js';
import { CacheStorage } from './cache/storage.js';
import { stage } from './stages.js';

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
  const revalidator = new Revalidator(maxBytes);
  const cache = new Cache(new CacheStorage(store ? storeShelf(store) : memoryShelf(maxBytes)), revalidator, maxBytes);
  const plugin: OwnPlugin = {
    last: true,
    innermost: true,
    '~stage': stage('cache'),
    send: (request, next) => revalidator.send(request, next),
    hop(request, next) {
      if (request.options.wrapped) misuse('httpCache needs a createApi node: APIFactory does not read replies');
      return cache.handle(request, next);
    },
  };
  return plugin;
}
