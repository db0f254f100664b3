import { wholeReply } from '../../reply/hook-reply.js';
import { listed } from '../../reply/sink.js';
import type { ApiRequest, Reply } from '../../types/plugin.js';
import { withoutUndefined } from '../../util/records.js';
import { sha256 } from '../../util/sha256.js';
import { listIn, parseDate, parseDirectives, parseSeconds, type Directives, type HeaderPairs } from './fields.js';

const DAY = 86_400_000;

/** The statuses that may be stored with no word from the server. */
const HEURISTIC = [200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 501];

/** For `must-understand`: those that RFC 9110 defines. */
const UNDERSTOOD = /^(20[0-6]|30[0-378]|40\d|41[0-7]|42[126]|50[0-5])$/;

/** About one connection or one proxy. Cookies are a jar's business, and replaying one would undo a later one. */
const NEVER_STORED =
  /^(connection|keep-alive|te|transfer-encoding|upgrade|proxy-(connection|authenticate|authentication-info|authorization)|set-cookie2?)$/;

/** These describe the stored bytes, so a 304 cannot change them. */
const NEVER_UPDATED = /^content-(length|encoding|range|md5)$/;

/** What is kept of one reply. */
export interface ReplyRecord {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeaderPairs;
  /** Decompressed. Undefined for a redirect that was followed without being read. */
  readonly body: Uint8Array | undefined;
  /** A digest of the request's values for the headers in `Vary`. */
  readonly variant: string;
  readonly requestedAt: number;
  readonly receivedAt: number;
}

export function storableHeaders(headers: Headers): HeaderPairs {
  const named = [
    ...listIn(headers.get('connection') ?? ''),
    ...listIn(parseDirectives(headers.get('cache-control') ?? '').get('no-cache')),
  ];
  return [...headers].filter(([name]) => !NEVER_STORED.test(name) && !named.includes(name));
}

/** Lists that mean the same are written the same. Values other than these are compared as they are. */
function normalise(name: string, value: string): string {
  if (!/^accept-(language|encoding|charset)$/.test(name)) return value;
  const items = listIn(value.replace(/\s/g, ''));
  // Servers take the first of two languages that have the same weight.
  const weights = new Set(items.map(item => Number(/;q=(.*)/.exec(item)?.[1] ?? 1)));
  return (name === 'accept-language' && weights.size < items.length ? items : items.sort()).join();
}

export function variantOf(vary: readonly string[], headers: ApiRequest['headers']): string {
  if (!vary.length) return '';
  return sha256(
    JSON.stringify(vary.map(name => (Object.hasOwn(headers, name) ? normalise(name, headers[name] ?? '') : null))),
  );
}

/** A stored reply, with the arithmetic of RFC 9111 section 4.2 done once. Times are in ms. */
export class StoredReply {
  readonly directives: Directives;
  readonly vary: readonly string[];
  readonly lifetime: number;
  readonly isNoCache: boolean;
  readonly #initialAge: number;

  constructor(readonly record: ReplyRecord) {
    const { requestedAt, receivedAt } = record;
    const date = parseDate(this.header('date')) ?? receivedAt;
    const age = parseSeconds(listIn(this.header('age'))[0]) ?? 0;
    this.directives = parseDirectives(this.header('cache-control'));
    this.vary = listIn(this.header('vary'));
    this.isNoCache = this.directives.get('no-cache') === '';
    this.lifetime = this.#lifetimeFrom(date);
    this.#initialAge = Math.max(receivedAt - date, age + receivedAt - requestedAt);
  }

  header(name: string): string | undefined {
    return this.record.headers.find(pair => pair[0] === name)?.[1];
  }

  get #isExplicit(): boolean {
    return this.directives.has('max-age') || this.header('expires') !== undefined;
  }

  get #allowsHeuristic(): boolean {
    return HEURISTIC.includes(this.record.status) || this.directives.has('public') || this.directives.has('private');
  }

  /** An invalid value means that the reply is stale already. */
  #lifetimeFrom(date: number): number {
    if (this.directives.has('max-age')) return parseSeconds(this.directives.get('max-age')) ?? 0;
    if (this.#isExplicit) return Math.max((parseDate(this.header('expires')) ?? date) - date, 0);
    const unchangedFor = date - (parseDate(this.header('last-modified')) ?? date);
    const saysNoCache = !this.directives.size && listIn(this.header('pragma')).includes('no-cache');
    return this.#allowsHeuristic && !saysNoCache ? Math.min(Math.max(unchangedFor / 10, 0), DAY) : 0;
  }

  get age(): number {
    return this.#initialAge + Math.max(Date.now() - this.record.receivedAt, 0);
  }

  /** When an ordinary request can no longer be answered with it. */
  get usableUntil(): number {
    const grace = parseSeconds(this.directives.get('stale-while-revalidate')) ?? 0;
    return this.isNoCache ? 0 : this.record.receivedAt - this.#initialAge + this.lifetime + grace;
  }

  /** The headers that ask whether it is still current. */
  get conditions(): Record<string, string> {
    const conditions = { 'if-none-match': this.header('etag'), 'if-modified-since': this.header('last-modified') };
    return withoutUndefined(conditions) as Record<string, string>;
  }

  get isStorable(): boolean {
    const { status } = this.record;
    const isForbidden = this.directives.has('must-understand')
      ? !UNDERSTOOD.test(String(status))
      : this.directives.has('no-store');
    const isFinal = status >= 200 && status !== 304 && status !== 412 && status !== 416;
    return isFinal && !isForbidden && !this.vary.includes('*') && (this.#isExplicit || this.#allowsHeuristic);
  }

  /** Whether an ordinary request could ever use it. */
  get isUseful(): boolean {
    return this.#isExplicit || this.directives.size > 0 || Object.keys(this.conditions).length > 0;
  }

  /** How long a store should keep it. Once stale, it can still be revalidated or asked for with `max-stale`. */
  get timeToLive(): number {
    const windows = ['stale-while-revalidate', 'stale-if-error'].map(
      name => parseSeconds(this.directives.get(name)) ?? 0,
    );
    return Math.ceil(Math.max(this.lifetime - this.age, 0) + Math.max(...windows, DAY));
  }

  /** What it takes in memory, with the engine's overhead for its objects and strings. */
  get size(): number {
    const { headers, body } = this.record;
    return headers.reduce(
      (size, [name, value]) => size + 160 + name.length + value.length * 2,
      1200 + (body?.length ?? 0),
    );
  }

  /** Whether a 304 or the reply to a HEAD speaks of the same content. */
  matchesTag(headers: Headers): boolean {
    const [own, other] = [this.header('etag'), headers.get('etag')].map(tag => tag?.replace(/^W\//, ''));
    return !own || !other || own === other;
  }

  /** With the headers of a 304. Its old date and age no longer count. */
  updated(headers: Headers, requestedAt: number): StoredReply {
    const fresh = storableHeaders(headers).filter(([name]) => !NEVER_UPDATED.test(name));
    const replaced = new Set(['date', 'age', ...fresh.map(([name]) => name)]);
    const kept = this.record.headers.filter(([name]) => !replaced.has(name));
    return new StoredReply({ ...this.record, headers: [...kept, ...fresh], requestedAt, receivedAt: Date.now() });
  }

  /** A reply for one caller. `extra` are headers that are for that caller alone. */
  toReply(request: ApiRequest, extra: HeaderPairs = []): Reply {
    const { status, statusText, headers, body } = this.record;
    const age = ['age', String(Math.floor(this.age / 1000))] as const;
    const head = {
      status,
      statusText,
      headers: listed([...headers.filter(([name]) => name !== 'age'), ...extra, age]),
    };
    // Whoever reads it as a stream gets the very bytes, and may change them.
    return wholeReply(request, head, request.method === 'HEAD' ? undefined : body?.slice());
  }
}
