import { startTimer } from '../util/timers.js';

const DEFAULT_TIMEOUT = 30_000;

/**
 * One attempt's allowance of time. It runs only while somebody waits on the wire, so a reply
 * that a plugin holds back is not timed out for that.
 */
export class Clock {
  #left: number;
  #since = 0;
  #onExpiry: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly limit: number | false = DEFAULT_TIMEOUT) {
    this.#left = limit || 0;
  }

  run(onExpiry: () => void): void {
    if (!this.limit) return;
    this.#onExpiry = onExpiry;
    this.#since = performance.now();
    this.#timer ??= startTimer(this.#left, () => this.#check());
  }

  /** It leaves the timer set: most pauses last a moment, and a second timer would cost more than the rest of a wait. */
  pause(): void {
    if (this.#onExpiry) this.#left -= performance.now() - this.#since;
    this.#onExpiry = undefined;
  }

  stop(): void {
    this.pause();
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #check(): void {
    const onExpiry = this.#onExpiry;
    this.stop();
    if (!onExpiry) return;
    if (this.#left > 0) this.run(onExpiry);
    else onExpiry();
  }
}
