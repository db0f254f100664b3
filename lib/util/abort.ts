import { noop } from './noop.js';
import type { Soon } from './soon.js';

type Signal = AbortSignal | null | undefined;

/** As an abort with no reason of its own gives. React Native has no DOMException. */
export const abortError = (message: string): Error =>
  globalThis.DOMException
    ? new DOMException(message, 'AbortError')
    : Object.assign(new Error(message), { name: 'AbortError' });

// The abort-controller package, which React Native has, knows nothing of reasons.

export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined ? abortError('This operation was aborted') : signal.reason;

export function throwIfAborted(signal: Signal): void {
  if (signal?.aborted) throw reasonOf(signal);
}

export function abortWith(controller: AbortController, reason: unknown): void {
  if (!('reason' in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}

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
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- an abort's reason can be anything
    stopListening = onAbort(signal, () => reject(reasonOf(signal)));
    if (!signal.aborted) Promise.resolve(work()).then(resolve, reject);
  }).finally(() => stopListening());
}
