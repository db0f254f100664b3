import { isBlobOrForm, isFunction, isInstance, isList, isObject, isPlain, isString, type Plain } from './guards.js';
import { mustBe } from './misuse.js';

export const ownValue = <T>(record: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  // Spreading first makes a `__proto__` key an own property, which is then safe to assign.
  const changed: Plain = { ...record };
  for (const key of Object.keys(changed)) changed[key] = change(changed[key] as From, key);
  return changed as Record<string, To>;
}

export const omit = <T extends object>(record: T, drops: (key: string, value: unknown) => unknown): T =>
  Object.fromEntries(Object.entries(record).filter(([key, value]) => !drops(key, value))) as T;

export const sortedEntries = (record: object): [string, unknown][] =>
  Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

export const withoutUndefined = <T extends object>(record: T): T => omit(record, (_, value) => value === undefined);

/** The entries of a plain object, or of a Map, Headers, URLSearchParams or list of pairs. */
export function pairsOf(source: unknown, option: string): (readonly [string, unknown])[] {
  if (isPlain(source)) return Object.entries(source);
  const pairs = isObject(source) && Symbol.iterator in source && [...(source as Iterable<unknown>)];
  return pairs &&
    pairs.every((pair): pair is [string, unknown] => isList(pair) && pair.length === 2 && isString(pair[0]))
    ? pairs
    : mustBe(option, 'a plain object or [name, value] pairs', source);
}

/** What an object's `toJSON` gives, as with dayjs, Decimal or ObjectId. Anything else stays as it is. */
export const jsonFormOf = (value: unknown): unknown =>
  isObject(value) && 'toJSON' in value && isFunction(value.toJSON) ? value.toJSON() : value;

/** An instance of a class as the plain data that JSON would write. A collection, a file or a stream stays as it is. */
export function asPlain(value: unknown): unknown {
  if (!isInstance(value) || Symbol.iterator in value || 'pipe' in value || 'then' in value) return value;
  if (isBlobOrForm(value)) return value;
  const data = jsonFormOf(value);
  return isInstance(data) ? { ...data } : data;
}
