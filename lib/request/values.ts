import { LimitError } from '../errors.js';
import { misuse } from '../misuse.js';

export type Plain = Record<string, unknown>;

const MAX_DEPTH = 1000;

/** The built-in class of a value. Unlike `instanceof`, it holds across realms and polyfills. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;
export const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value));
export const isFormData = (value: unknown): value is FormData => tagOf(value) === 'FormData';
export const isParams = (value: unknown): value is URLSearchParams => tagOf(value) === 'URLSearchParams';
export const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

/** Made by a literal in any realm, or with no prototype. */
export function isPlain(value: unknown): value is Plain {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** A value's kind for a message. Never its text, which may be a secret. */
export const kindOf = (value: unknown): string =>
  value == null || isNumber(value) || typeof value === 'boolean' ? String(value) : `a value of type ${tagOf(value)}`;

export const mustBe: (what: string, expected: string, given: unknown) => never = (what, expected, given) =>
  misuse(`${what} must be ${expected}, not ${kindOf(given)}`);

/** Notes that a walk goes into `value`, so that no data can overflow the stack. The walk pops it on leaving. */
export function enter(ancestors: unknown[], value: unknown): void {
  if (ancestors.includes(value)) misuse('The data is circular: remove the cycle');
  if (ancestors.push(value) > MAX_DEPTH) throw new LimitError(undefined, `has data nested over ${MAX_DEPTH} deep`);
}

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

export const withoutUndefined = <T extends object>(record: T): T => omit(record, (_, value) => value === undefined);

/** A deep copy of plain objects, arrays, Dates, Headers and URLSearchParams. Other instances are shared. */
export function copy<T>(value: T, ancestors?: unknown[]): T;
export function copy(value: unknown, ancestors?: unknown[]): unknown {
  if (!isObject(value)) return value;
  if (isList(value) || isPlain(value)) {
    enter((ancestors ??= []), value);
    const copyItem = (item: unknown): unknown => copy(item, ancestors);
    const copied = isList(value) ? value.map(copyItem) : mapValues(value, copyItem);
    ancestors.pop();
    return copied;
  }
  if (isDate(value)) return new Date(+value);
  if (isParams(value)) return new URLSearchParams(value);
  return tagOf(value) === 'Headers' ? new Headers(value as Headers) : value;
}

/** The entries of a plain object, or of a Map, Headers, URLSearchParams or list of pairs. */
export function pairsOf(source: unknown, option: string): (readonly [string, unknown])[] {
  if (isPlain(source)) return Object.entries(source);
  const pairs = isObject(source) && Symbol.iterator in source && [...(source as Iterable<unknown>)];
  return pairs &&
    pairs.every((pair): pair is [string, unknown] => isList(pair) && pair.length === 2 && isString(pair[0]))
    ? pairs
    : mustBe(option, 'a plain object or [name, value] pairs', source);
}
