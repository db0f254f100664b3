import type { ApiRequest } from '../../types/plugin.js';
import { misuse } from '../../util/misuse.js';
import { parseDirectives, parseSeconds, type Directives } from './fields.js';
import type { StoredReply } from './stored-reply.js';

// Whether a stored reply may answer a request: RFC 9111 sections 4.2 and 5.2, RFC 5861 and RFC 8246.

/** What a request asks of the cache, by its headers and by the `cache` option. */
export interface Wishes {
  readonly mode: RequestCache;
  readonly directives: Directives;
  /** `only-if-cached`, in either form. */
  readonly isOffline: boolean;
  /** What an earlier attempt stored is what made it try again. */
  readonly isRetry: boolean;
}

const MODES = ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'];

export function wishesOf({ headers, options, context }: ApiRequest): Wishes {
  const mode = options.cache ?? 'default';
  if (!MODES.includes(mode)) {
    misuse('cache must be default, no-store, reload, no-cache, force-cache or only-if-cached');
  }
  const directives = parseDirectives(headers['cache-control'] ?? headers.pragma);
  const isOffline = mode === 'only-if-cached' || directives.has('only-if-cached');
  return { mode, directives, isOffline, isRetry: (context?.attempt ?? 1) > 1 };
}

/** As fetch does, it tells caches further on what the mode means. */
export function headersFor({ mode }: Wishes): Record<string, string> {
  if (mode === 'no-store' || mode === 'reload') return { 'cache-control': 'no-cache', pragma: 'no-cache' };
  return mode === 'no-cache' ? { 'cache-control': 'max-age=0' } : {};
}

const mustAskFirst = (stored: StoredReply, wishes: Wishes): boolean =>
  stored.isNoCache || wishes.directives.has('no-cache');

const mayBeStale = (stored: StoredReply): boolean => !stored.directives.has('must-revalidate');

export function decideUse(stored: StoredReply, wishes: Wishes): 'use' | 'use and revalidate' | 'revalidate' {
  const { mode, directives: asked } = wishes;
  if (wishes.isRetry && !wishes.isOffline) return 'revalidate';
  if (mode === 'force-cache' || mode === 'only-if-cached') return 'use';
  if (mustAskFirst(stored, wishes)) return 'revalidate';
  const { age, lifetime, directives } = stored;
  const staleFor = age - lifetime;
  const maxAge = mode === 'no-cache' ? 0 : parseSeconds(asked.get('max-age'));
  const isTooOld = maxAge !== undefined && age >= maxAge;
  if (isTooOld && !(directives.has('immutable') && staleFor < 0)) return 'revalidate';
  if (staleFor + (parseSeconds(asked.get('min-fresh')) ?? 0) < 0) return 'use';
  if (asked.has('min-fresh') || !mayBeStale(stored)) return 'revalidate';
  const maxStale = asked.get('max-stale') === '' ? Infinity : parseSeconds(asked.get('max-stale'));
  if (staleFor <= (maxStale ?? -1)) return 'use';
  const mayWait = maxAge === undefined && staleFor < (parseSeconds(directives.get('stale-while-revalidate')) ?? 0);
  return mayWait ? 'use and revalidate' : 'revalidate';
}

/** Whether `stale-if-error`, in the reply or in the request, lets it stand in for a failure. */
export function coversFailure(stored: StoredReply, wishes: Wishes): boolean {
  const allowed = parseSeconds(wishes.directives.get('stale-if-error') ?? stored.directives.get('stale-if-error'));
  return (
    allowed !== undefined &&
    stored.age - stored.lifetime < allowed &&
    mayBeStale(stored) &&
    !mustAskFirst(stored, wishes)
  );
}
