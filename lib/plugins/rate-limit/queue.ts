import { onAbort, reasonOf, throwIfAborted } from '../../util/abort.js';
import { isNumber } from '../../util/guards.js';
import type { Soon } from '../../util/soon.js';
import { LONGEST_TIMER, startTimer, type Timer } from '../../util/timers.js';
import type { Quota, Slot, SlotQueue } from './quota.js';

interface Waiting {
  /** Undefined once the send has been aborted. */
  start: ((slot: Slot) => void) | undefined;
  next?: Waiting;
}

/** Whoever frees a slot wakes the next in line. */
export class WakingQueue implements SlotQueue {
  #first: Waiting | undefined;
  #last: Waiting | undefined;
  #timer: Timer;

  constructor(private readonly quota: Quota) {}

  #waking(free: Slot): Slot {
    return wasUnused => {
      free(wasUnused);
      if (this.#first) this.#admit();
    };
  }

  enter(signal: AbortSignal): Soon<Slot> {
    throwIfAborted(signal);
    const free = this.#first ? Infinity : this.quota.take();
    if (!isNumber(free)) return this.#waking(free);
    return new Promise((resolve, reject) => {
      const stopListening = onAbort(signal, () => {
        stopListening();
        waiting.start = undefined;
        // Not at once: others in the queue may share this signal, and have yet to hear it.
        queueMicrotask(() => this.#admit());
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- an abort's reason can be anything
        reject(reasonOf(signal));
      });
      const start = (slot: Slot): void => {
        stopListening();
        resolve(this.#waking(slot));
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
      if (!this.#first.start) continue;
      const taken = this.quota.take();
      if (taken === Infinity) return;
      if (isNumber(taken)) return this.#admitAfter(Math.min(taken, LONGEST_TIMER));
      this.#first.start(taken);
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
