import type { Query, QueryStyle } from '../types/options.js';
import { copy } from '../util/copy.js';
import { isBlob, isDate, isList, isPlain, isString, tagOf } from '../util/guards.js';
import { kindOf, misuse, mustBe } from '../util/misuse.js';
import { mapValues, pairsOf, withoutUndefined } from '../util/records.js';
import { decodeText, encodeText } from './segments.js';

/** Takes a key and its value. A list is the comma style. */
type Emit = (key: string, value: unknown) => void;

export function textOfValue(value: unknown, key: string): string {
  if (isString(value)) return value;
  if (value === null) return '';
  if (isDate(value) && !isNaN(+value)) return value.toISOString();
  return Number.isFinite(value) || /^(Boolean|BigInt|URL)$/.test(tagOf(value))
    ? (value as number).toString()
    : misuse(`"${key}" in a query or form cannot be ${kindOf(value)}: convert it first`);
}

const nests = (value: unknown): boolean => isList(value) || isPlain(value);

function flattenValue(key: string, value: unknown, style: QueryStyle | undefined, emit: Emit): void {
  if (isPlain(value)) return flatten(value, style, emit, key);
  if (!isList(value)) return emit(key, value);
  // Without an index, the fields of neighbouring items would run together.
  const indexed = style === 'indices' || (style !== 'brackets' && value.some(nests));
  if (style === 'comma' && !indexed && value.length && !value.some(isBlob)) return emit(key, [...value]);
  const suffix = style === 'brackets' && !key.endsWith('[]') ? '[]' : '';
  for (const [index, item] of value.entries()) flattenValue(key + (indexed ? `[${index}]` : suffix), item, style, emit);
}

export function flatten(data: Query, style: QueryStyle | undefined, emit: Emit, parent?: string): void {
  for (const name of Object.keys(data)) {
    const value = data[name];
    if (value !== undefined) flattenValue(parent === undefined ? name : `${parent}[${name}]`, value, style, emit);
  }
}

const encodeValue = (value: unknown, key: string): string =>
  isList(value) ? value.map(item => encodeValue(item, key)).join() : encodeText(textOfValue(value, key));

export function encodeQuery(query: Query, style?: QueryStyle): string {
  if (typeof style === 'function') {
    const text = style(copy(withoutUndefined(query)));
    if (!isString(text)) mustBe("queryStyle's result", 'a string', text);
    return text.replace(/^\?/, '').replace(/[^!-~]+|#/g, encodeText);
  }
  let text = '';
  flatten(query, style, (key, value) => (text += `${text && '&'}${encodeText(key)}=${encodeValue(value, key)}`));
  return text;
}

function parseQuery(input: unknown): Query {
  if (isPlain(input)) return input;
  // URLSearchParams would put U+FFFD in their place.
  if (isString(input) && /%[89a-f]/i.test(input) && decodeText(input) === input) {
    misuse('query has escapes that are not UTF-8: use _URL');
  }
  const lists = Object.create(null) as Record<string, unknown[]>;
  for (const [key, value] of pairsOf(isString(input) ? new URLSearchParams(input) : input, 'query')) {
    (lists[key] ??= []).push(value);
  }
  return mapValues(lists, list => (list.length > 1 ? list : list[0]));
}

/** A removed key stays as `undefined`, so that it also hides that key in the base URL. */
export function mergeQuery(current: Query, input: unknown = {}): Record<string, unknown> {
  const added = copy(parseQuery(input));
  // Encoding it now makes a bad value throw at the step that gave it.
  encodeQuery(added);
  return Object.keys(current).length ? { ...current, ...added } : added;
}
