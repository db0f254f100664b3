import { TimeoutError } from '../errors.js';
import type { NodeOptions } from '../types/options.js';
import { abortWith, onAbort, reasonOf } from '../util/abort.js';
import { startTimer } from '../util/timers.js';

/** `timeout.total`, as a signal that also follows the caller's own. */
export interface Deadline {
  readonly signal: AbortSignal;
  readonly startedAt: number;
  stop(): void;
}

/** Takes over from `earlier`, since a request hook may change the limit or the signal. */
export function startDeadline({ timeout, signal }: NodeOptions, earlier?: Deadline): Deadline | undefined {
  earlier?.stop();
  const total = typeof timeout === 'object' && timeout.total;
  if (!total) return undefined;
  const controller = new AbortController();
  const startedAt = earlier?.startedAt ?? performance.now();
  const timer = startTimer(startedAt + total - performance.now(), () =>
    abortWith(controller, new TimeoutError(undefined, `timed out after ${total} ms (timeout.total)`)),
  );
  const stopListening = onAbort(signal, () => abortWith(controller, reasonOf(signal as AbortSignal)));
  return {
    signal: controller.signal,
    startedAt,
    stop() {
      clearTimeout(timer);
      stopListening();
    },
  };
}
