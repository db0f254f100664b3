import type { HeaderValue } from '../types/options.js';
import { isFunction, isObject, isPlain, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { pairsOf } from '../util/records.js';
import type { Soon } from '../util/soon.js';

type HeaderMap = Readonly<Record<string, HeaderValue>>;
export type HeaderTexts = Readonly<Record<string, string>>;

export const isToken = (text: unknown): text is string => isString(text) && /^[\w!#$%&'*+.^`|~-]+$/.test(text);

function checkValue(name: string, value: unknown): HeaderValue {
  if (value == null || isFunction(value)) return value as HeaderValue;
  if (isObject(value) || Number.isNaN(value)) mustBe(`Header ${name}`, 'text or a function', value);
  // Not trim(): a last \xa0 may be the final byte of a character in UTF-8.
  const text = (value as string | number).toString().replace(/^\s+|[^\S\xa0]+$/g, '');
  return /[^\t -~\x80-\xff]/.test(text)
    ? misuse(`Header ${name} has a line break, a control or non-Latin-1 character: encode it`)
    : text;
}

export function mergeHeaders(current: HeaderMap, input: unknown = {}): Record<string, HeaderValue> {
  const added = new Map<string, HeaderValue>();
  for (const [written, given] of pairsOf(input, 'headers')) {
    // The name is not quoted: a whole `Name: secret` line is the likely mistake.
    const name = isToken(written)
      ? written.toLowerCase()
      : misuse('A header name must be an HTTP token, with no space or colon');
    const value = checkValue(name, given);
    const earlier = added.get(name);
    const repeats = isString(earlier) && isString(value) && !isPlain(input);
    added.set(name, repeats ? earlier + (name === 'cookie' ? '; ' : ', ') + value : value);
  }
  const merged = { ...current, ...Object.fromEntries(added) };
  for (const [name, value] of added) if (value == null) delete merged[name];
  return merged;
}

/** Calls the values that are functions. */
export function resolveHeaders(headers: HeaderMap): Soon<HeaderTexts> {
  if (!Object.values(headers).some(isFunction)) return headers as HeaderTexts;
  const pairs = Object.entries(headers).map(async ([name, value]) => [name, isFunction(value) ? await value() : value]);
  return Promise.all(pairs).then(resolved => resolveHeaders(mergeHeaders({}, resolved)));
}
