import type { Plugin } from '../types/plugin.js';
import { A_DURATION, enforce } from '../util/rules.js';
import { sleep } from '../util/timers.js';

/**
 * Holds each reply for `ms`, to try a UI on a slow API. The wait does not count towards `timeout`.
 * @example
 * const slow = api._USE(delay(800));
 */
export function delay(ms: number): Plugin {
  enforce(A_DURATION, 'delay', ms ?? null);
  return {
    async send(request, next) {
      const reply = await next(request);
      await sleep(ms, request.signal);
      return reply;
    },
  };
}
