import { isList, isPlain, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';

/** A fault in the user's document or command line, as against a bug of ours. */
export class DocumentError extends Error {}

/** Deeper than any real document, and shallow enough for the stack. */
export const MAX_NESTING = 400;

export const METHOD_KEYS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** OpenAPI 3.2 adds `query`. */
export const ALL_METHOD_KEYS = [...METHOD_KEYS, 'query'];

/** `place` is a file, or a JSON pointer as a reference would write it. */
export function refuse(place: string, problem: string): never {
  throw new DocumentError(`${place}: ${problem}`);
}

export const below = (place: string, ...keys: (string | number)[]): string =>
  keys.reduce<string>((pointer, key) => `${pointer}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`, place);

/** A member that may be missing or empty, as YAML's `key:` is. */
export function recordAt(owner: Plain, key: string, place: string): Plain {
  const value = ownValue(owner, key) ?? {};
  return isPlain(value) ? value : refuse(below(place, key), 'must be an object');
}

export function listAt(owner: Plain, key: string, place: string): readonly unknown[] {
  const value = ownValue(owner, key) ?? [];
  return isList(value) ? value : refuse(below(place, key), 'must be a list');
}

/** The entries of a map that may also hold `x-` extensions. */
export const withoutExtensions = (record: Plain): [string, unknown][] =>
  Object.entries(record).filter(([key]) => !key.startsWith('x-'));
