import { isNumber, tagOf } from './guards.js';

/** Misuse is always a TypeError. The message says what was wrong and what to write instead. */
export function misuse(message: string): never {
  throw new TypeError(message);
}

/** A value's kind for a message. Never its text, which may be a secret. */
export const kindOf = (value: unknown): string =>
  value == null || isNumber(value) || typeof value === 'boolean' ? String(value) : `a value of type ${tagOf(value)}`;

export const mustBe: (what: string, expected: string, given: unknown) => never = (what, expected, given) =>
  misuse(`${what} must be ${expected}, not ${kindOf(given)}`);
