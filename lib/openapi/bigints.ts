import { STRING_OR_NUMBER } from '../request/json.js';
import { isString } from '../util/guards.js';

// json-with-bigint does this too, but walks every reply, and reads a text such as "12n" as a number on the way.

/**
 * `JSON.parse`, but a whole number that would be rounded is a bigint. Only modules written with `--bigint` call it.
 * @example
 * const { id } = parseWithBigints('{"id":9007199254740993}') as { id: bigint };
 */
export function parseWithBigints(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  // Spelt out, since the engine skips ahead for these and not for \d{16}.
  if (!/\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/.test(text)) return parsed;
  const marker = `${Math.random()}n`;
  const marked = text.replace(STRING_OR_NUMBER, token =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${marker}${token}"` : token,
  );
  if (marked.length === text.length) return parsed;
  return JSON.parse(marked, (_key, value: unknown) =>
    isString(value) && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
  );
}
