import { noop } from './noop.js';
import type { Soon } from './soon.js';

type Signal = AbortSignal | null | undefined;

/** As an abort with no reason of its own gives. React Native has no DOMException. */
export const abortError = (message: string): Error =>
  globalThis.DOMException
    ? new DOMException(message, 'AbortError')
    : Object.assign(new Error(message), { name: 'AbortError' });

// One real listener for each signal: Node warns at eleven, and many sends may share one signal.
const waiting = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

function notify({ target }: Event): void {
  for (const callback of waiting.get(target as object) ?? []) callback();
}

/** Calls back on abort, at once if that has happened. Returns the function that stops listening. */
export function onAbort(signal: Signal, callback: () => void): () => void {
  if (!signal) return noop;
  if (signal.aborted) {
    callback();
    return noop;
  }
  const callbacks = waiting.get(signal) ?? new Set();
  if (!callbacks.size) signal.addEventListener('abort', notify);
  waiting.set(signal, callbacks.add(callback));
  return () => {
    callbacks.delete(callback);
    if (!callbacks.size) signal.removeEventListener('abort', notify);
  };
}

/** Rejects with the signal's reason even if `work` ignores the signal and hangs. */
export function abortable<T>(signal: Signal, work: () => Promise<T>): Promise<T>;
export function abortable<T>(signal: Signal, work: () => Soon<T>): Soon<T>;
export function abortable<T>(signal: Signal, work: () => Soon<T>): Soon<T> {
  if (!signal) return work();
  let stopListening: () => void;
  return new Promise<T>((resolve, reject) => {
    stopListening = onAbort(signal, () => reject(signal.reason as Error));
    if (!signal.aborted) Promise.resolve(work()).then(resolve, reject);
  }).finally(() => stopListening());
}
