import type { ApiRequest } from '../../types/plugin.js';
import { noop } from '../../util/noop.js';
import { randomId } from '../../util/random.js';
import { RecentMap } from '../../util/recent-map.js';
import { isPending, whenReady, type Soon } from '../../util/soon.js';
import type { Marker } from './format.js';
import { entryKeyOf, identityText, markerKeyOf } from './identity.js';
import type { Shelf } from './shelves.js';
import { variantOf, type StoredReply } from './stored-reply.js';

const MAX_VARIANTS = 16;

/** How many URLs' latest writes are remembered, for the GETs that were in flight meanwhile. */
const MAX_RECENT_WRITES = 1000;

/** What one request found in the cache, and what it needs in order to store its own reply. */
export interface Lookup {
  readonly request: ApiRequest;
  readonly identity: string;
  readonly key: string;
  /** How many invalidations there had been. */
  readonly writes: number;
  generation?: string | undefined;
  stored?: StoredReply | undefined;
  isStoreDown?: boolean;
}

const fits = (reply: StoredReply, { headers }: ApiRequest): boolean =>
  reply.record.variant === variantOf(reply.vary, headers);

/** Finds, stores and invalidates replies. Nothing here throws: a store that fails gives a miss. */
export class CacheStorage {
  #writes = 0;
  readonly #lastWrites = new RecentMap<string, number>(
    MAX_RECENT_WRITES,
    undefined,
    forgotten => (this.#forgottenWrite = Math.max(this.#forgottenWrite, forgotten)),
  );
  #forgottenWrite = 0;
  /** Markers that should be gone, but that the store has not been seen to delete. */
  readonly #condemned = new RecentMap<string, string>(MAX_RECENT_WRITES * 10, undefined, key => {
    // The last chance, before it is forgotten.
    Promise.resolve(this.shelf.deleteMarker(key)).catch(noop);
  });

  constructor(private readonly shelf: Shelf) {}

  /** How many invalidations there have been. */
  get writes(): number {
    return this.#writes;
  }

  lookUp(request: ApiRequest): Soon<Lookup> {
    const identity = identityText(request);
    const lookup: Lookup = { request, identity, key: entryKeyOf(identity), writes: this.#writes };
    const found = whenReady(this.shelf.getEntry(lookup.key, identity), entry =>
      whenReady(this.#markerAt(entry?.markerKey ?? markerKeyOf(request.url)), marker => {
        lookup.generation = marker?.generation;
        const replies = entry && entry.generation === marker?.generation ? entry.replies : [];
        lookup.stored = replies.find(
          reply => fits(reply, request) && (reply.record.body ?? request.options.redirect !== 'manual'),
        );
        return lookup;
      }),
    );
    return isPending(found) ? found.catch(() => ({ ...lookup, isStoreDown: true })) : found;
  }

  /** Puts `reply` in the place of the request's variant. Without one, it only removes that variant. */
  async replace(lookup: Lookup, reply?: StoredReply): Promise<void> {
    if (!lookup.isStoreDown && (reply ?? lookup.stored)) await this.#write(lookup, reply).catch(noop);
  }

  async invalidate(url: string): Promise<void> {
    const key = markerKeyOf(url);
    this.#lastWrites.set(key, ++this.#writes);
    this.#condemned.set(key, key);
    try {
      // Keyv gives false for a store that refused, as for a key that was not there.
      if ((await this.shelf.deleteMarker(key)) !== false) this.#condemned.delete(key);
    } catch {
      // It stays condemned until a new one is written.
    }
  }

  #markerAt(key: string): Soon<Marker | undefined> {
    return whenReady(this.shelf.getMarker(key), marker => (this.#condemned.get(key) ? undefined : marker));
  }

  async #write(
    { request, identity, key, writes, generation: seen }: Lookup,
    reply: StoredReply | undefined,
  ): Promise<void> {
    const markerKey = markerKeyOf(request.url);
    const isOutdated = (): boolean => (this.#lastWrites.get(markerKey) ?? this.#forgottenWrite) > writes;
    const entry = await this.shelf.getEntry(key, identity);
    // With no wait between reading and writing a marker in memory, callers who store together agree on its generation.
    const reading = this.#markerAt(markerKey);
    const marker = isPending(reading) ? await reading : reading;
    // A write to the URL while this reply was on its way may have made it wrong.
    if (isOutdated() || (seen && seen !== marker?.generation)) return;
    const generation = marker?.generation ?? randomId();
    const others = entry?.generation === generation ? entry.replies.filter(each => !fits(each, request)) : [];
    const replies = (reply ? [reply, ...others] : others).slice(0, MAX_VARIANTS);
    if (!replies.length) {
      await this.shelf.deleteEntry(key);
      return;
    }
    const ttl = Math.max(...replies.map(each => each.timeToLive));
    if (!marker || marker.expiresAt < Date.now() + ttl) {
      // Twice as long as needed, so that it is seldom written again.
      if ((await this.shelf.setMarker(markerKey, { generation, expiresAt: Date.now() + ttl * 2 })) === false) return;
      if (!isOutdated()) this.#condemned.delete(markerKey);
    }
    if (!isOutdated()) await this.shelf.setEntry(key, identity, { markerKey, generation, replies }, ttl);
  }
}
