import { abortable } from './abort.js';

/** setTimeout fires at once when given more. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const startTimer = (ms: number, callback: () => void): ReturnType<typeof setTimeout> =>
  setTimeout(callback, Math.min(Math.max(Math.ceil(ms), 0), LONGEST_TIMER));

export function sleep(ms: number, signal: AbortSignal | null | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return abortable(signal, () => new Promise<void>(resolve => (timer = startTimer(ms, resolve)))).finally(() =>
    clearTimeout(timer),
  );
}
