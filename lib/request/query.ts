import type { FormFile, Query, QueryStyle } from '../types/options.js';
import { FOR_PHONES } from '../util/build.js';
import { copy } from '../util/copy.js';
import { isBlob, isBytes, isList, isPlain, isString, tagOf } from '../util/guards.js';
import { kindOf, misuse, mustBe } from '../util/misuse.js';
import { asPlain, jsonFormOf, mapValues, pairsOf, withoutUndefined } from '../util/records.js';
import { isStream } from '../util/streams.js';
import { hasSoundUrl } from './plain-url.js';
import { decodeText, encodeText } from './segments.js';

/** What joins the items of a list, in the styles that give its key once. */
export const SEPARATORS: Readonly<Record<string, string>> = { comma: ',', space: ' ', pipe: '|' };

/** Takes a key and its value, which is a list only in a style with a separator. */
type Emit = (key: string, value: unknown) => void;

export function textOfValue(given: unknown, key: string): string {
  if (given === null) return '';
  const value = jsonFormOf(given);
  if (isString(value)) return value;
  return Number.isFinite(value) || /^(Boolean|BigInt)$/.test(tagOf(value))
    ? (value as number).toString()
    : misuse(`"${key}" in a query or form cannot be ${kindOf(given)}: convert it first`);
}

/** What a form sends as a file part. */
export const isFile = (value: unknown): value is FormFile =>
  isBlob(value) || isBytes(value) || isStream(value) || tagOf(value) === 'UriFile';

const nests = (value: unknown): boolean => isList(value) || isPlain(value);

function flattenValue(key: string, value: unknown, style: QueryStyle | undefined, emit: Emit): void {
  if (isPlain(value)) return flatten(value, style, emit, key);
  if (!isList(value)) return emit(key, value);
  // Without an index, the fields of neighbouring items would run together.
  const indexed = style === 'indices' || (style !== 'brackets' && value.some(nests));
  if (isString(style) && SEPARATORS[style] && !indexed && value.length && !value.some(isFile)) {
    return emit(key, [...value]);
  }
  const suffix = style === 'brackets' && !key.endsWith('[]') ? '[]' : '';
  for (const [index, item] of value.entries()) flattenValue(key + (indexed ? `[${index}]` : suffix), item, style, emit);
}

export function flatten(data: Query, style: QueryStyle | undefined, emit: Emit, parent?: string): void {
  for (const name of Object.keys(data)) {
    const value = data[name];
    if (value !== undefined) flattenValue(parent === undefined ? name : `${parent}[${name}]`, value, style, emit);
  }
}

function encodeValue(value: unknown, key: string, style: string | undefined): string {
  if (!isList(value)) return encodeText(textOfValue(value, key));
  // A comma stays bare, which tells it from one inside an item.
  return value.map(item => encodeValue(item, key, style)).join(encodeURI(SEPARATORS[style ?? ''] ?? ''));
}

export function encodeQuery(query: Query, style?: QueryStyle): string {
  if (typeof style === 'function') {
    const text = style(copy(withoutUndefined(query)));
    if (!isString(text)) mustBe("queryStyle's result", 'a string', text);
    return text.replace(/^\?/, '').replace(/[^!-~]+|#/g, encodeText);
  }
  let text = '';
  flatten(query, style, (key, value) => (text += `${text && '&'}${encodeText(key)}=${encodeValue(value, key, style)}`));
  return text;
}

/** React Native's parser drops what follows a second `=`, gives undefined for no `=`, and throws at a stray `%`. */
export function paramsOf(query: string): URLSearchParams {
  const mend = (pair: string): string => {
    const [key, ...rest] = pair.split('=');
    return `${key}=${rest.join('%3D')}`;
  };
  const isBroken = FOR_PHONES && !hasSoundUrl();
  return new URLSearchParams(
    isBroken ? query.replace(/%(?![\da-f]{2})/gi, '%25').replace(/(?!^\?)[^&]+/g, mend) : query,
  );
}

function parseQuery(input: unknown): Query {
  if (isPlain(input)) return input;
  // URLSearchParams would put U+FFFD in their place.
  if (isString(input) && /%[89a-f]/i.test(input) && decodeText(input) === input) {
    misuse('query has escapes that are not UTF-8: use _URL');
  }
  const lists = Object.create(null) as Record<string, unknown[]>;
  for (const [key, value] of pairsOf(isString(input) ? paramsOf(input) : input, 'query')) {
    (lists[key] ??= []).push(value);
  }
  return mapValues(lists, list => (list.length > 1 ? list : list[0]));
}

/** A removed key stays as `undefined`, so that it also hides that key in the base URL. */
export function mergeQuery(current: Query, input: unknown = {}): Record<string, unknown> {
  const added = copy(parseQuery(asPlain(input)));
  // Encoding it now makes a bad value throw at the step that gave it.
  encodeQuery(added);
  return Object.keys(current).length ? { ...current, ...added } : added;
}
