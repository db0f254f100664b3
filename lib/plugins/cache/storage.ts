import { factsOf } from '../../request/facts.js';
import type { ApiRequest } from '../../types/plugin.js';
import { noop } from '../../util/noop.js';
import { randomId } from '../../util/random.js';
import { RecentMap } from '../../util/recent-map.js';
import { isPending, whenReady, type Soon } from '../../util/soon.js';
import type { Marker } from './format.js';
import { entryKeyOf, identityText, markerKeyOf, wholeMarkerKeyOf } from './identity.js';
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
  /** The marker that it was judged by. An entry from an earlier release may name another than its URL has now. */
  markerKey?: string;
  generation?: string | undefined;
  stored?: StoredReply | undefined;
  isStoreDown?: boolean;
}

/** What has been seen of a URL that a queue asked about: its marker, and until when any reply for it will do. */
interface Outlook {
  markerKey: string;
  usableUntil?: number;
}

/** Before any hook has changed it. */
const firstUrlOf = (request: ApiRequest): string => (factsOf(request).requests.values().next().value ?? request).url;

const fits = (reply: StoredReply, { headers }: ApiRequest): boolean =>
  reply.record.variant === variantOf(reply.vary, headers);

/** Finds, stores and invalidates replies. Nothing here throws: a store that fails gives a miss. */
export class CacheStorage {
  /** How many invalidations there have been. */
  writes = 0;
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

  readonly #outlooks = new RecentMap<string, Outlook>(MAX_RECENT_WRITES);

  constructor(private readonly shelf: Shelf) {}

  /** Whether some caller's reply for this URL may be stored, and usable unless `isAnyAge` will do. */
  mayHold(request: ApiRequest, isAnyAge: boolean): Soon<boolean> {
    const url = firstUrlOf(request);
    const outlook = this.#outlooks.get(url) ?? { markerKey: markerKeyOf(url, request) };
    this.#outlooks.set(url, outlook);
    if (!isAnyAge && Date.now() >= (outlook.usableUntil ?? Infinity)) return false;
    const marker = this.#markerAt(outlook.markerKey);
    return isPending(marker) ? marker.then(Boolean, () => false) : !!marker;
  }

  lookUp(request: ApiRequest): Soon<Lookup> {
    const identity = identityText(request);
    const lookup: Lookup = { request, identity, key: entryKeyOf(identity), writes: this.writes };
    const found = whenReady(this.shelf.getEntry(lookup.key, identity), entry =>
      whenReady(this.#markerAt((lookup.markerKey = entry?.markerKey ?? markerKeyOf(request.url, request))), marker => {
        lookup.generation = marker?.generation;
        const replies = entry && entry.generation === marker?.generation ? entry.replies : [];
        lookup.stored = replies.find(
          reply => fits(reply, request) && (reply.record.body ?? request.options.redirect !== 'manual'),
        );
        if (entry && lookup.stored) this.#note(request, entry.markerKey, lookup.stored);
        return lookup;
      }),
    );
    return isPending(found) ? found.catch(() => ({ ...lookup, isStoreDown: true })) : found;
  }

  /** Puts `reply` in the place of the request's variant. Without one, it only removes that variant. */
  async replace(lookup: Lookup, reply?: StoredReply): Promise<void> {
    if (!lookup.isStoreDown && (reply ?? lookup.stored)) await this.#write(lookup, reply).catch(noop);
  }

  async invalidate(url: string, request: ApiRequest): Promise<void> {
    await Promise.all([...new Set([markerKeyOf(url, request), wholeMarkerKeyOf(url)])].map(key => this.#drop(key)));
  }

  async #drop(key: string): Promise<void> {
    this.#lastWrites.set(key, ++this.writes);
    this.#condemned.set(key, key);
    try {
      // Keyv gives false for a store that refused, as for a key that was not there.
      if ((await this.shelf.deleteMarker(key)) !== false) this.#condemned.delete(key);
    } catch {
      // It stays condemned until a new one is written.
    }
  }

  #note(request: ApiRequest, markerKey: string, { usableUntil }: StoredReply): void {
    // What a redirect leads to says nothing of the first URL.
    const outlook = factsOf(request).isHandled === undefined && this.#outlooks.get(firstUrlOf(request));
    if (outlook) Object.assign(outlook, { markerKey, usableUntil: Math.max(outlook.usableUntil ?? 0, usableUntil) });
  }

  #markerAt(key: string): Soon<Marker | undefined> {
    return whenReady(this.shelf.getMarker(key), marker => (this.#condemned.get(key) ? undefined : marker));
  }

  async #write(lookup: Lookup, reply: StoredReply | undefined): Promise<void> {
    const { request, identity, key, writes } = lookup;
    const markerKey = markerKeyOf(request.url, request);
    const seen = lookup.markerKey === markerKey && lookup.generation;
    if (reply) this.#note(request, markerKey, reply);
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
