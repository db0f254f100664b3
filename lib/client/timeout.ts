import { startTimer } from '../sending/abort.js';

export const DEFAULT_TIMEOUT = 30_000;

/**
 * One attempt's allowance of time. It runs only while somebody waits on the wire, so a reply
 * that a plugin holds back is not timed out for that.
 */
export class Clock {
  #left: number;
  #since = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly limit: number | false = DEFAULT_TIMEOUT) {
    this.#left = limit || 0;
  }

  run(onExpiry: () => void): void {
    if (!this.limit) return;
    this.#since = performance.now();
    this.#timer = startTimer(Math.max(this.#left, 0), onExpiry);
  }

  pause(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#left -= performance.now() - this.#since;
  }
}
