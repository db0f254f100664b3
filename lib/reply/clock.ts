import { TimeoutError, type Subject } from '../errors.js';
import type { Options } from '../types/options.js';
import { firedEarly, LONGEST_TIMER, startTimer, type Timer } from '../util/timers.js';

const DEFAULT_TIMEOUT = 30_000;

/** Whoever waits on the wire, and is closed with a TimeoutError when a limit passes. */
export interface Waiter {
  readonly request: Subject;
  /** Whether bytes may be moving unseen, so that silence is not idleness. */
  readonly isUnwatched?: boolean;
  close(reason: unknown): void;
}

/**
 * The `attempt` and `idle` limits of one hop. They run only while somebody waits on the wire,
 * so neither a plugin that holds a reply back nor a slow consumer is timed out for that.
 */
export class Clock {
  readonly #limit: number | false | undefined;
  readonly #idle: number | false | undefined;
  readonly #limitName: string;
  /** Of `attempt`, as of `#since`. */
  #left: number;
  #since: number | undefined;
  #dueAt = 0;
  #moves = 0;
  #movedAt = 0;
  #waiter: Waiter | undefined;
  #timer: Timer;
  #idleTimer: Timer;

  /** A hop has the time that `earlier`, the one before it, has left. */
  constructor(timeout: Options['timeout'] = DEFAULT_TIMEOUT, earlier?: Clock) {
    const hasParts = typeof timeout === 'object';
    this.#limit = hasParts ? timeout.attempt : timeout;
    this.#idle = hasParts && timeout.idle;
    this.#limitName = hasParts ? ' (timeout.attempt)' : '';
    this.#left = earlier && earlier.#limit === this.#limit ? earlier.#left : this.#limit || 0;
  }

  /** With `isAttempt` false, as in the body of a streamed result, only `idle` runs. */
  run(waiter: Waiter, isAttempt: boolean): void {
    this.#waiter = waiter;
    this.#restartIdle();
    if (!isAttempt || !this.#limit) return;
    this.#since = performance.now();
    if (!this.#timer) this.#setTimer(this.#since);
  }

  /** Bytes of a body have moved, in either direction. */
  touch(): void {
    // A reply that comes in one piece needs no note of the time.
    if (this.#moves++) this.#movedAt = performance.now();
    this.#restartIdle();
  }

  /** It leaves the timer set: most pauses last a moment, and a second timer would cost more than the rest of a wait. */
  pause(): void {
    if (this.#since !== undefined) this.#left -= performance.now() - this.#since;
    this.#since = this.#waiter = undefined;
    if (this.#idle) clearTimeout(this.#idleTimer);
  }

  stop(): void {
    this.pause();
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #setTimer(now: number): void {
    this.#dueAt = now + Math.min(this.#left, LONGEST_TIMER);
    this.#timer = startTimer(this.#left, () => this.#check());
  }

  #restartIdle(): void {
    if (!this.#idle || !this.#waiter) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = startTimer(this.#idle, () => {
      if (!this.#waiter?.isUnwatched) this.#expire('idle', `${this.#idle} ms with no data (timeout.idle)`);
    });
  }

  #check(): void {
    this.#timer = undefined;
    if (this.#since === undefined) return;
    const now = performance.now();
    this.#left -= now - this.#since;
    this.#since = now;
    if (this.#left > 0 && !firedEarly(this.#dueAt)) return this.#setTimer(now);
    const wasMoving = this.#movedAt && now - this.#movedAt < Math.min(Number(this.#limit) / 2, 5000);
    const advice = wasMoving ? ', with data still moving: for a long transfer, use timeout: { idle }' : '';
    this.#expire('attempt', `${this.#limit} ms${this.#limitName}${advice}`);
  }

  #expire(limit: 'attempt' | 'idle', after: string): void {
    this.#waiter?.close(timeoutError(this.#waiter.request, limit, `timed out after ${after}`));
  }
}

/** Waits for work that several sends share, under one send's own limits. */
export const withinClock = <T>(clock: Clock, request: Subject, work: Promise<T>): Promise<T> =>
  new Promise<T>((resolve, reject) => {
    clock.run({ request, close: reject }, true);
    work.then(resolve, reject);
  }).finally(() => clock.stop());

export const timeoutError = (
  request: Subject,
  limit: 'attempt' | 'idle',
  problem: string,
  options?: ErrorOptions,
): TimeoutError => Object.defineProperty(new TimeoutError(request, problem, options), 'limit', { value: limit });
