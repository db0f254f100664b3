import { onAbort } from '../../util/abort.js';
import type { Soon } from '../../util/soon.js';
import { LONGEST_TIMER, startTimer, type Timer } from '../../util/timers.js';
import type { Quota, SlotQueue } from './quota.js';

interface Waiting {
  /** Undefined once the send has been aborted. */
  start: (() => void) | undefined;
  next?: Waiting;
}

/** Whoever frees a slot wakes the next in line. */
export class WakingQueue implements SlotQueue {
  #first: Waiting | undefined;
  #last: Waiting | undefined;
  #timer: Timer;

  constructor(private readonly quota: Quota) {}

  readonly #free = (): void => {
    this.quota.free();
    if (this.#first) this.#admit();
  };

  enter(signal: AbortSignal): Soon<() => void> {
    signal.throwIfAborted();
    if (!this.#first && !this.quota.take()) return this.#free;
    return new Promise((resolve, reject) => {
      const stopListening = onAbort(signal, () => {
        stopListening();
        waiting.start = undefined;
        // Not at once: others in the queue may share this signal, and have yet to hear it.
        queueMicrotask(() => this.#admit());
        reject(signal.reason as Error);
      });
      const start = (): void => {
        stopListening();
        resolve(this.#free);
      };
      const waiting: Waiting = { start };
      if (this.#last) this.#last.next = waiting;
      this.#last = waiting;
      if (this.#first) return;
      this.#first = waiting;
      this.#admit();
    });
  }

  // There is a timer only while somebody waits, so an idle limiter keeps no process alive.
  #admit(): void {
    clearTimeout(this.#timer);
    for (; this.#first; this.#first = this.#first.next) {
      const wait = this.#first.start ? this.quota.take() : 0;
      if (wait === Infinity) return;
      if (wait) return this.#admitAfter(Math.min(wait, LONGEST_TIMER));
      this.#first.start?.();
    }
    this.#last = undefined;
  }

  #admitAfter(wait: number): void {
    const dueAt = performance.now() + wait;
    this.#timer = startTimer(wait, () => {
      this.quota.catchUp(dueAt);
      this.#admit();
    });
  }
}
