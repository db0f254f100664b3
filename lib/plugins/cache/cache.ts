import { NetworkError, TimeoutError } from '../../errors.js';
import { discard } from '../../reply/hook-reply.js';
import { parseUrl } from '../../request/base.js';
import { escapeBytes } from '../../request/headers.js';
import type { NextHook } from '../../types/own-plugin.js';
import type { ApiRequest, Reply } from '../../types/plugin.js';
import { isNumber } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { inBrowser } from '../../util/platform.js';
import { omit } from '../../util/records.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { listIn } from './fields.js';
import { coversFailure, decideUse, headersFor, wishesOf, type Wishes } from './policy.js';
import { recordBody } from './record-body.js';
import type { CacheStorage, Lookup } from './storage.js';
import { storableHeaders, StoredReply, variantOf } from './stored-reply.js';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'];
const SERVER_FAILURES = [500, 502, 503, 504];

const hasOwnConditions = ({ headers }: ApiRequest): boolean =>
  Object.keys(headers).some(name => /^if-(match|none-match|(un)?modified-since|range)$/.test(name));

/** Such a body ends when the connection does, so a cut would not show. */
const isUnframed = ({ headers, body }: Reply): boolean =>
  !!body &&
  /close/i.test(headers.get('connection') ?? '') &&
  !headers.has('content-length') &&
  !headers.has('transfer-encoding');

const withHeaders = (request: ApiRequest, defaults: Record<string, string>): ApiRequest =>
  Object.keys(defaults).length ? { ...request, headers: { ...defaults, ...request.headers } } : request;

/** The course of one hop through the cache. */
export class Cache {
  readonly #revalidating = new Set<string>();

  constructor(
    private readonly storage: CacheStorage,
    private readonly maxBytes: number,
  ) {}

  handle(request: ApiRequest, next: NextHook): Soon<Reply> {
    const wishes = wishesOf(request);
    if (!SAFE_METHODS.includes(request.method)) return this.#write(request, next);
    const isBypassed = wishes.mode === 'no-store' || wishes.directives.has('no-store');
    if (isBypassed || (request.method !== 'GET' && request.method !== 'HEAD')) {
      return next(withHeaders(request, headersFor(wishes)));
    }
    const looking = this.storage.lookUp(request);
    return whenReady(looking, lookup =>
      request.method === 'HEAD' ? this.#head(lookup, wishes, next) : this.#get(lookup, wishes, next),
    );
  }

  #get(lookup: Lookup, wishes: Wishes, next: NextHook): Soon<Reply> {
    const { request } = lookup;
    // The caller's own conditions are for the server to judge.
    const stored = wishes.mode === 'reload' || hasOwnConditions(request) ? undefined : lookup.stored;
    const use = stored && decideUse(stored, wishes);
    if (stored && use !== 'revalidate') {
      if (use === 'use and revalidate') this.#revalidateLater(lookup, wishes, stored, next);
      return stored.toReply(request);
    }
    if (wishes.mode === 'only-if-cached' || wishes.directives.has('only-if-cached')) {
      return new Response(null, { status: 504, statusText: 'Gateway Timeout' });
    }
    return this.#fetch(lookup, wishes, stored, next);
  }

  async #fetch(lookup: Lookup, wishes: Wishes, stored: StoredReply | undefined, next: NextHook): Promise<Reply> {
    const { request } = lookup;
    const conditions = stored?.conditions ?? {};
    const isConditional = Object.keys(conditions).length > 0;
    // Without a cache-control of ours, fetch would add `no-cache`, and many servers would then never answer 304.
    const headers = isConditional ? { ...conditions, 'cache-control': 'max-age=0' } : headersFor(wishes);
    const requestedAt = Date.now();
    let reply: Reply;
    try {
      reply = await next(withHeaders(request, headers));
    } catch (error) {
      const isFailure = (error instanceof NetworkError || error instanceof TimeoutError) && !request.signal.aborted;
      if (isFailure && stored && coversFailure(stored, wishes)) return stored.toReply(request);
      throw error;
    }
    if (stored && SERVER_FAILURES.includes(reply.status) && coversFailure(stored, wishes)) {
      discard(reply);
      return stored.toReply(request);
    }
    if (!stored || !isConditional || reply.status !== 304) return this.#store(lookup, wishes, reply, requestedAt);
    if (!stored.matchesTag(reply.headers)) return this.#fetch(lookup, wishes, undefined, next);
    const updated = stored.updated(reply.headers, requestedAt);
    await this.storage.replace(lookup, updated.isStorable ? updated : undefined);
    return updated.toReply(
      request,
      [...reply.headers].filter(([name]) => name === 'set-cookie'),
    );
  }

  /** Gives the reply to the caller, and stores it once the caller has read all of it. */
  async #store(lookup: Lookup, wishes: Wishes, reply: Reply, requestedAt: number): Promise<Reply> {
    const { request } = lookup;
    const { status, statusText, ok, url, headers } = reply;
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
    // A browser's fetch may have followed a redirect, and the reply then speaks for another URL.
    const isForOther =
      (status === 206 && !request.headers.range) || ((reply as Partial<Response>).redirected && inBrowser());
    // A newer reply takes the older one's place, even if it cannot be stored itself.
    const supersedes = status < 500 && status !== 304 && status !== 412 && status !== 429;
    if (supersedes) await this.storage.replace(lookup);
    if (!isWanted || isTooLarge || isForOther || lookup.isStoreDown || isUnframed(reply)) return reply;
    const keep = (body: Uint8Array | undefined): Promise<void> =>
      this.storage.replace(lookup, new StoredReply({ ...record, body }));
    const isFollowed =
      /^30[12378]$/.test(String(status)) && headers.has('location') && request.options.redirect !== 'manual';
    if (!isFollowed && reply.body) {
      return { status, statusText, ok, url, headers, body: recordBody(reply.body, this.maxBytes, keep) };
    }
    await keep(isFollowed ? undefined : new Uint8Array());
    return reply;
  }

  /** It has a signal of its own, so it outlives the send. If it fails, the entry just stays stale. */
  #revalidateLater(lookup: Lookup, wishes: Wishes, stored: StoredReply, next: NextHook): void {
    const id = lookup.key + stored.record.variant;
    if (this.#revalidating.has(id)) return;
    this.#revalidating.add(id);
    const controller = new AbortController();
    const { timeout, ...options } = omit(lookup.request.options, name => name === 'streamed');
    // Nobody waits for it, so it must have a limit even where the caller's send has none.
    const limited = isNumber(timeout) && timeout < Infinity ? { ...options, timeout } : options;
    const request = { ...lookup.request, options: limited, signal: controller.signal };
    const revalidate = async (): Promise<void> => {
      const reader = (await this.#fetch({ ...lookup, request }, wishes, stored, next)).body?.getReader();
      for (let size = 0; reader && size <= this.maxBytes;) size += (await reader.read()).value?.length ?? Infinity;
    };
    void revalidate()
      .catch(noop)
      .finally(() => {
        controller.abort();
        this.#revalidating.delete(id);
      });
  }

  /** A HEAD always goes to the server, and may show that a stored reply is out of date. */
  async #head(lookup: Lookup, wishes: Wishes, next: NextHook): Promise<Reply> {
    const reply = await next(withHeaders(lookup.request, headersFor(wishes)));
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
      reply = await next(request);
    } catch (error) {
      // The server may have handled it all the same.
      await this.storage.invalidate(request.url);
      throw error;
    }
    if (reply.status >= 400) return reply;
    const { origin } = new URL(request.url);
    const named = ['location', 'content-location'].map(name =>
      parseUrl(escapeBytes(reply.headers.get(name) ?? ''), request.url),
    );
    const urls = new Set([request.url, ...named.flatMap(url => (url?.origin === origin ? url.href : []))]);
    await Promise.all([...urls].map(url => this.storage.invalidate(url)));
    return reply;
  }
}
