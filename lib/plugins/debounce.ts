import { withoutQuery } from '../errors.js';
import { factsOf } from '../request/facts.js';
import type { Plugin, SendHook } from '../types/plugin.js';
import { abortable, abortError, abortWith, onAbort, reasonOf } from '../util/abort.js';
import { RecentMap } from '../util/recent-map.js';
import { A_DURATION, enforce } from '../util/rules.js';
import { sleep } from '../util/timers.js';
import { placed } from './stages.js';

/** How many paths' latest sends are remembered. Type-ahead uses a handful. */
const MAX_PATHS = 1000;

/**
 * For type-ahead: a GET waits `ms`, and a newer one to the same path aborts it with an AbortError.
 * @example
 * const search = api.search._USE(debounce(200));
 * const hits = await search.get({ q: 'aw' });
 */
export function debounce(ms: number): Plugin {
  enforce(A_DURATION, 'debounce', ms ?? null);
  const latest = new RecentMap<string, AbortController>(MAX_PATHS);
  // Kept for the whole send: an old send's retry must not pass for a newer send.
  const TURN = Symbol();

  function takeTurn(path: string): AbortController {
    const turn = new AbortController();
    const older = latest.get(path);
    if (older) abortWith(older, abortError('A newer request to the same path took its place'));
    latest.set(path, turn);
    return turn;
  }

  const send: SendHook = async (request, next) => {
    if (request.method !== 'GET' || request.context?.background) return next(request);
    const path = withoutQuery(request.url);
    const kept = request.context?.send ?? {};
    const retried = kept[TURN] as AbortController | undefined;
    const turn = retried ?? takeTurn(path);
    kept[TURN] = turn;
    const { signal } = turn;
    const stopListening = onAbort(request.signal, () => abortWith(turn, reasonOf(request.signal)));
    try {
      if (!retried) await sleep(ms, signal);
      const reply = await abortable(signal, () => next({ ...request, signal }));
      // This reply goes to the caller unread, and a later request must not break it.
      const handedOver = request.options.streamed && (reply.ok || !factsOf(request).retry);
      if (handedOver && latest.get(path) === turn) latest.delete(path);
      return reply;
    } finally {
      stopListening();
    }
  };
  return placed('added', { send });
}
