/** Misuse is always a TypeError. The message says what was wrong and what to write instead. */
export function misuse(message: string): never {
  throw new TypeError(message);
}
