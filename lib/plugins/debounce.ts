import { withoutQuery } from '../errors.js';
import type { Plugin } from '../types/plugin.js';
import { abortable, onAbort } from '../util/abort.js';
import { RecentMap } from '../util/recent-map.js';
import { A_DURATION, enforce } from '../util/rules.js';
import { sleep } from '../util/timers.js';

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
  // By the options object, which a send's attempts share: an old send's retry must not pass for a newer send.
  const turns = new WeakMap<object, AbortController>();

  function takeTurn(path: string, send: object): AbortController {
    const turn = new AbortController();
    latest.get(path)?.abort(new DOMException('A newer request to the same path took its place', 'AbortError'));
    latest.set(path, turn);
    turns.set(send, turn);
    return turn;
  }

  return {
    async send(request, next) {
      if (request.method !== 'GET') return next(request);
      const path = withoutQuery(request.url);
      const retried = turns.get(request.options);
      const turn = retried ?? takeTurn(path, request.options);
      const { signal } = turn;
      const stopListening = onAbort(request.signal, () => turn.abort(request.signal.reason));
      try {
        if (!retried) await sleep(ms, signal);
        const reply = await abortable(signal, () => next({ ...request, signal }));
        // This reply goes to the caller unread, and a later request must not break it.
        const handedOver = request.options.wrapped ?? (request.options.streamed && reply.ok);
        if (handedOver && latest.get(path) === turn) latest.delete(path);
        return reply;
      } finally {
        stopListening();
      }
    },
  };
}
