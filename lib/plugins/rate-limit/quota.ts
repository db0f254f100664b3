import type { Soon } from '../../util/soon.js';
import { firedEarly } from '../../util/timers.js';

/** How many attempts may run at once, and how many may start in a second. */
export class Quota {
  readonly #perWindow: number;
  readonly #windowMs: number;
  /** When the last `perWindow` attempts started, as a ring with the oldest at `#oldest`. */
  readonly #starts: number[] = [];
  #oldest = 0;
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

  /** Takes a slot and gives 0, or gives the ms until there may be one: Infinity when one has to be freed first. */
  take(): number {
    if (this.#running >= this.concurrency) return Infinity;
    if (this.#perWindow < Infinity) {
      const now = performance.now() + this.#skew;
      const wait = (this.#starts[this.#oldest] ?? -Infinity) + this.#windowMs - now;
      if (wait > 0) return wait;
      this.#starts[this.#oldest] = now;
      this.#oldest = (this.#oldest + 1) % this.#perWindow;
    }
    this.#running++;
    return 0;
  }

  free(): void {
    this.#running--;
  }

  /** A timer has said that it is now `time`. */
  catchUp(time: number): void {
    if (firedEarly(time)) this.#skew += time - performance.now() + 1;
  }
}

/** Gives slots first in, first out. `enter` gives the function that frees the slot. */
export interface SlotQueue {
  enter(signal: AbortSignal): Soon<() => void>;
}
