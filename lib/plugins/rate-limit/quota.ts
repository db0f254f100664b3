import type { Soon } from '../../util/soon.js';
import { firedEarly } from '../../util/timers.js';

/** Frees the slot. One that `wasUnused` no longer counts as a start. */
export type Slot = (wasUnused?: boolean) => void;

/** How many attempts may run at once, and how many may start in a second. */
export class Quota {
  readonly #perWindow: number;
  readonly #windowMs: number;
  /** When the latest attempts started, oldest first. */
  readonly #starts: number[] = [];
  #running = 0;
  /** How far a test's fake timers are ahead of `performance.now`. */
  #skew = 0;

  constructor(
    private readonly concurrency: number,
    perSecond: number,
  ) {
    this.#perWindow = Math.max(1, Math.floor(perSecond));
    this.#windowMs = Math.max(1000, 1000 / perSecond);
  }

  /** Takes a slot, or gives the ms until there may be one: Infinity when one has to be freed first. */
  take(): Slot | number {
    if (this.#running >= this.concurrency) return Infinity;
    const starts = this.#starts;
    let now = NaN;
    if (this.#perWindow < Infinity) {
      now = performance.now() + this.#skew;
      const wait = (starts.at(-this.#perWindow) ?? -Infinity) + this.#windowMs - now;
      if (wait > 0) return wait;
      if (starts.push(now) > this.#perWindow * 2) starts.splice(0, this.#perWindow);
    }
    this.#running++;
    return wasUnused => {
      this.#running--;
      const index = wasUnused ? starts.lastIndexOf(now) : -1;
      if (index >= 0) starts.splice(index, 1);
    };
  }

  /** A timer has said that it is now `time`. */
  catchUp(time: number): void {
    if (firedEarly(time)) this.#skew += time - performance.now() + 1;
  }
}

/** Gives slots first in, first out. */
export interface SlotQueue {
  enter(signal: AbortSignal): Soon<Slot>;
}
