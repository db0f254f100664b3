import { isInstance, isNumber, tagOf } from './guards.js';
import { noop } from './noop.js';

/** Misuse is always a TypeError. The message says what was wrong and what to write instead. */
export function misuse(message: string): never {
  throw new TypeError(message);
}

/** A value's kind for a message. Never its text, which may be a secret. */
export function kindOf(value: unknown): string {
  if (value == null || isNumber(value) || typeof value === 'boolean') return String(value);
  return `a value of type ${(isInstance(value) && value.constructor?.name) || tagOf(value)}`;
}

export function mustBe(what: string, expected: string, given: unknown): never {
  // A callback that should not be async has been called by now, and nobody else will hear it reject.
  if (given instanceof Promise) given.catch(noop);
  return misuse(`${what} must be ${expected}, not ${kindOf(given)}`);
}
