import { isString } from '../../util/guards.js';

// Documents are written for other engines of regular expressions.

const ANCHORS: Readonly<Record<string, string>> = { A: '^', Z: '$', z: '$' };

/** What JavaScript would read without the `u` flag, but as something else: `\h`, `\p{Alpha}`, `[[:alpha:]]`, `[a&&[b]]`. */
const FOREIGN = /\\(?![bBdDfnrsStuvwWx])[a-zA-Z]|\\[ux]\{|\[:\^?[a-z]+:\]|&&\[/;

function compiles(pattern: string, flags: string): boolean {
  try {
    return !!new RegExp(pattern, flags);
  } catch {
    return false;
  }
}

/** Under the `u` flag, only a character of the syntax may be escaped. Its code stands for any other. */
const withPlainEscapes = (pattern: string): string =>
  pattern.replace(/\\(.)/gs, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character)
      ? `\\x${character.charCodeAt(0).toString(16)}`
      : (ANCHORS[character] ?? escape),
  );

/** The pattern as JavaScript reads it, with the `u` flag or else without. Undefined when it cannot. */
export function readablePattern(given: unknown): string | undefined {
  if (!isString(given)) return undefined;
  if (compiles(given, 'u')) return given;
  const plain = withPlainEscapes(given);
  return compiles(plain, 'u') || (compiles(plain, '') && !FOREIGN.test(plain.replaceAll('\\\\', '')))
    ? plain
    : undefined;
}
