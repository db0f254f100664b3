import type { Plugin } from '../types/plugin.js';
import { abortable, onAbort } from '../util/abort.js';
import { isNumber } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { startTimer } from '../util/timers.js';

/**
 * Queues attempts, first in, first out, for every node below. A slot is free again at the reply's headers.
 * At most `perSecond` start in any one second; `0.5` is one in any two.
 * @example
 * const polite = api._USE(rateLimit({ concurrency: 4, perSecond: 10 }));
 */
export function rateLimit(settings: { concurrency?: number | undefined; perSecond?: number | undefined }): Plugin {
  checkSettings('rateLimit', settings, {
    concurrency: AT_LEAST_ONE,
    perSecond: ['a number above 0', value => isNumber(value) && value > 0],
  });
  if (!settings.concurrency && !settings.perSecond) misuse('rateLimit needs concurrency or perSecond');
  const { concurrency = Infinity, perSecond = Infinity } = settings;
  const perWindow = Math.max(1, Math.floor(perSecond));
  const windowMs = Math.max(1000, 1000 / perSecond);
  /** When the last `perWindow` attempts started, as a ring with the oldest at `oldest`. */
  const starts: number[] = [];
  let oldest = 0;
  const queue = new Set<() => void>();
  let running = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // There is a timer only while somebody waits, so an idle limiter keeps no process alive.
  function admit(): void {
    clearTimeout(timer);
    for (const start of queue) {
      if (running >= concurrency) return;
      if (perSecond < Infinity) {
        const now = performance.now();
        const wait = (starts[oldest] ?? -Infinity) + windowMs - now;
        if (wait > 0) return void (timer = startTimer(wait, admit));
        starts[oldest] = now;
        oldest = (oldest + 1) % perWindow;
      }
      queue.delete(start);
      running++;
      start();
    }
  }

  const takeSlot = (signal: AbortSignal): Promise<void> =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const start = (): void => {
        stopListening();
        resolve();
      };
      const stopListening = onAbort(signal, () => {
        stopListening();
        queue.delete(start);
        // Not at once: others in the queue may share this signal, and have yet to hear it.
        queueMicrotask(admit);
        reject(signal.reason as Error);
      });
      queue.add(start);
      admit();
    });

  return {
    async send(request, next) {
      await takeSlot(request.signal);
      try {
        // A hook further in may ignore the signal and hang, and must not keep the slot.
        return await abortable(request.signal, () => next(request));
      } finally {
        running--;
        admit();
      }
    },
  };
}
