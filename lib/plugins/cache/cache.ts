import { NetworkError, TimeoutError } from '../../errors.js';
import { buffered } from '../../reply/buffered.js';
import { derive, discard, wholeReply } from '../../reply/hook-reply.js';
import { NO_LOCATION, parseUrl } from '../../request/base.js';
import { takesUris } from '../../request/form.js';
import { escapeBytes } from '../../request/headers.js';
import { isSafeMethod } from '../../request/methods.js';
import { maxBytesIn } from '../../request/option-table.js';
import type { ApiRequest, NextHook, Reply } from '../../types/plugin.js';
import { abortable } from '../../util/abort.js';
import { inBrowser } from '../../util/platform.js';
import { isPending, whenReady, type Soon } from '../../util/soon.js';
import { joinQueues, TURNS, withFreshCredentials, WRITES_SEEN } from '../stages.js';
import { listIn, type HeaderPairs } from './fields.js';
import { coversFailure, decideUse, headersFor, wishesOf, type Wishes } from './policy.js';
import { recordBody } from './record-body.js';
import type { Revalidator } from './revalidator.js';
import type { CacheStorage, Lookup } from './storage.js';
import { storableHeaders, StoredReply, variantOf } from './stored-reply.js';

const SERVER_FAILURES = [500, 502, 503, 504];

const hasOwnConditions = ({ headers }: ApiRequest): boolean =>
  Object.keys(headers).some(name => /^if-(match|none-match|(un)?modified-since|range)$/.test(name));

/** Such a body ends when the connection does, so a cut would not show. */
const isUnframed = ({ headers, body }: Reply): boolean =>
  !!body &&
  /close/i.test(headers.get('connection') ?? '') &&
  !headers.has('content-length') &&
  !headers.has('transfer-encoding');

const cookiesIn = (reply: Reply | undefined): HeaderPairs =>
  [...(reply?.headers ?? [])].filter(([name]) => name === 'set-cookie');

/** `reply`, with the cookies of an `earlier` one that the jar will not see. */
function withCookies(reply: Reply, earlier: Reply): Reply {
  const cookies = cookiesIn(earlier);
  if (!cookies.length) return reply;
  return derive(reply, { headers: new Headers([...cookies, ...reply.headers] as [string, string][]) });
}

const notStored = (request: ApiRequest): Reply =>
  wholeReply(request, { status: 504, statusText: 'Gateway Timeout', headers: new Headers() });

const isBypassed = ({ mode, directives }: Wishes): boolean => mode === 'no-store' || directives.has('no-store');

/** The course of one hop through the cache. */
export class Cache {
  constructor(
    private readonly storage: CacheStorage,
    private readonly revalidator: Revalidator,
    private readonly maxBytes: number,
  ) {}

  /** Asked by a queue before any hook has run, so it goes by the URL alone. */
  readonly mayAnswer = (request: ApiRequest): Soon<boolean> => {
    const wishes = wishesOf(request);
    const { mode, directives } = wishes;
    if (wishes.isOffline) return true;
    const asksServer = wishes.isRetry || isBypassed(wishes) || mode === 'reload' || directives.has('no-cache');
    if (request.method !== 'GET' || asksServer || request.context?.background) return false;
    return this.storage.mayHold(request, mode === 'force-cache' || directives.has('max-stale'));
  };

  handle(request: ApiRequest, next: NextHook): Soon<Reply> {
    const { method } = request;
    const wishes = wishesOf(request);
    const isRead = (method === 'GET' || method === 'HEAD') && !isBypassed(wishes);
    return whenReady(isRead ? this.storage.lookUp(request) : undefined, lookup => {
      // The caller's own conditions are for the server to judge.
      const stored = wishes.mode === 'reload' || hasOwnConditions(request) ? undefined : lookup?.stored;
      if (lookup && stored && this.#mayUse(lookup, stored, wishes)) return stored.toReply(request);
      if (wishes.isOffline && isSafeMethod(method)) return notStored(request);
      const waiting = joinQueues(request);
      // After a wait, the credentials and what is stored may both have changed.
      const again = async (): Promise<Reply> => this.handle(await withFreshCredentials(request), next);
      if (isPending(waiting)) return abortable(request.signal, () => waiting).then(again);
      if (lookup) {
        return method === 'GET' ? this.#fetch(lookup, wishes, stored, next) : this.#head(lookup, wishes, next);
      }
      return isSafeMethod(method) ? this.#toWire(request, next, headersFor(wishes)) : this.#write(request, next);
    });
  }

  /** The one way past the cache. The request's own headers win over `defaults`. */
  #toWire(request: ApiRequest, next: NextHook, defaults: Record<string, string> = {}): Promise<Reply> {
    for (const turn of TURNS.in(request) ?? []) turn.isUsed = true;
    return next(WRITES_SEEN.on(request, this.storage.writes, { ...defaults, ...request.headers }));
  }

  #mayUse({ request, key }: Lookup, stored: StoredReply, wishes: Wishes): boolean {
    const use = request.method === 'GET' || wishes.isOffline ? decideUse(stored, wishes) : 'revalidate';
    if (use !== 'use and revalidate') return use === 'use';
    return wishes.isOffline || this.revalidator.later(request, key + stored.record.variant);
  }

  async #fetch(lookup: Lookup, wishes: Wishes, stored: StoredReply | undefined, next: NextHook): Promise<Reply> {
    const { request } = lookup;
    const conditions = stored?.conditions ?? {};
    const isConditional = Object.keys(conditions).length > 0;
    // Without a cache-control of ours, fetch would add `no-cache`, and many servers would then never answer 304.
    const headers = isConditional ? { ...conditions, 'cache-control': 'max-age=0' } : headersFor(wishes);
    const standIn = (): StoredReply | undefined => (stored && coversFailure(stored, wishes) ? stored : undefined);
    const requestedAt = Date.now();
    let reply: Reply | undefined;
    try {
      reply = await this.#toWire(request, next, headers);
      // A body that is cut short is a failure too, which shows only at its end.
      if (reply.ok && !request.options.streamed && standIn()) {
        reply = await buffered(reply, Math.min(this.maxBytes, maxBytesIn(request.options)));
      }
    } catch (error) {
      const isFailure = (error instanceof NetworkError || error instanceof TimeoutError) && !request.signal.aborted;
      const cover = isFailure && standIn();
      if (cover) return cover.toReply(request, cookiesIn(reply));
      throw error;
    }
    const cover = SERVER_FAILURES.includes(reply.status) && standIn();
    if (cover) {
      discard(reply);
      return cover.toReply(request, cookiesIn(reply));
    }
    if (!stored || !isConditional || reply.status !== 304) return this.#store(lookup, wishes, reply, requestedAt);
    if (!stored.matchesTag(reply.headers)) {
      return withCookies(await this.#fetch(lookup, wishes, undefined, next), reply);
    }
    const updated = stored.updated(reply.headers, requestedAt);
    await this.storage.replace(lookup, updated.isStorable ? updated : undefined);
    return updated.toReply(request, cookiesIn(reply));
  }

  /** Gives the reply to the caller, and stores it once the caller has read all of it. */
  async #store(lookup: Lookup, wishes: Wishes, reply: Reply, requestedAt: number): Promise<Reply> {
    const { request } = lookup;
    const { status, statusText, headers } = reply;
    const variant = variantOf(listIn(headers.get('vary') ?? ''), request.headers);
    const record = {
      status,
      statusText,
      headers: storableHeaders(headers),
      variant,
      requestedAt,
      receivedAt: Date.now(),
    };
    const candidate = new StoredReply({ ...record, body: undefined });
    const isWanted = candidate.isStorable && (candidate.isUseful || wishes.mode === 'force-cache');
    const isTooLarge = Number(headers.get('content-length')) > this.maxBytes;
    // A browser's or React Native's fetch may have followed a redirect, and the reply then speaks for another URL.
    const isForOther = (status === 206 && !request.headers.range) || (reply.redirected && (inBrowser() || takesUris()));
    // A newer reply takes the older one's place, even if it cannot be stored itself.
    const supersedes = status < 500 && status !== 304 && status !== 412 && status !== 429;
    if (supersedes) await this.storage.replace(lookup);
    if (!isWanted || isTooLarge || isForOther || lookup.isStoreDown || isUnframed(reply)) return reply;
    const keep = (body: Uint8Array | undefined): Promise<void> =>
      this.storage.replace(lookup, new StoredReply({ ...record, body }));
    const isFollowed =
      /^30[12378]$/.test(String(status)) && headers.has('location') && request.options.redirect !== 'manual';
    if (!isFollowed && reply.body) return derive(reply, { body: recordBody(reply.body, this.maxBytes, keep) });
    await keep(isFollowed ? undefined : new Uint8Array());
    return reply;
  }

  /** A HEAD goes to the server, and may show that a stored reply is out of date. */
  async #head(lookup: Lookup, wishes: Wishes, next: NextHook): Promise<Reply> {
    const reply = await this.#toWire(lookup.request, next, headersFor(wishes));
    const { stored } = lookup;
    const modified = reply.headers.get('last-modified');
    const differs =
      stored && (!stored.matchesTag(reply.headers) || (modified && modified !== stored.header('last-modified')));
    if (reply.status === 200 && differs) await this.storage.replace(lookup);
    return reply;
  }

  async #write(request: ApiRequest, next: NextHook): Promise<Reply> {
    let reply: Reply;
    try {
      reply = await this.#toWire(request, next);
    } catch (error) {
      // The server may have handled it all the same.
      await this.storage.invalidate(request.url, request);
      throw error;
    }
    if (reply.status >= 400) return reply;
    const from = parseUrl(request.url, NO_LOCATION);
    const named = ['location', 'content-location'].map(name =>
      parseUrl(escapeBytes(reply.headers.get(name) ?? ''), from),
    );
    const urls = new Set([
      request.url,
      ...named.flatMap(url => (url && url.origin === from?.origin ? url.href.replace(NO_LOCATION, '') : [])),
    ]);
    await Promise.all([...urls].map(url => this.storage.invalidate(url, request)));
    return reply;
  }
}
