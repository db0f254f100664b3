import { abortable } from './abort.js';

/** setTimeout fires at once when given more. */
export const LONGEST_TIMER = 0x7fff_ffff;

export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Real timers are never more than a moment early. `node:test` fakes timers, and leaves `performance.now` real. */
export const firedEarly = (dueAt: number): boolean => performance.now() < dueAt - 2;

export const startTimer = (ms: number, callback: () => void): Timer =>
  setTimeout(callback, Math.min(Math.max(Math.ceil(ms), 0), LONGEST_TIMER));

/** It ends early when `until` settles, either way. */
export function sleep(ms: number, signal: AbortSignal | null | undefined, until?: Promise<unknown>): Promise<unknown> {
  let timer: Timer;
  const wait = (resolve: (value?: unknown) => void): void => {
    timer = startTimer(ms, resolve);
    until?.then(resolve, resolve);
  };
  return abortable(signal, () => new Promise(wait)).finally(() => clearTimeout(timer));
}
