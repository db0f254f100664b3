import { isFunction, type Plain } from './guards.js';

/** A value that is a promise only when there was something to wait for. Most requests have little, and promises are their main cost. */
export type Soon<T> = T | Promise<T>;

/** Not `instanceof`: an app may have replaced the global Promise, which async functions ignore. */
export const isPending = (value: unknown): value is Promise<unknown> => isFunction((value as Plain | undefined)?.then);

/** Calls `use` at once if it can. */
export const whenReady = <T, Result>(value: Soon<T>, use: (value: T) => Soon<Result>): Soon<Result> =>
  isPending(value) ? value.then(use) : use(value);
