import type { HeaderValue } from '../types/options.js';
import { isFunction, isObject, isPlain, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { pairsOf } from '../util/records.js';
import type { Soon } from '../util/soon.js';
import { trimEnd } from '../util/text.js';

type HeaderMap = Readonly<Record<string, HeaderValue>>;
export type HeaderTexts = Readonly<Record<string, string>>;

export const isToken = (text: unknown): text is string => isString(text) && /^[\w!#$%&'*+.^`|~-]+$/.test(text);

const HEADER_SPACE = /[^\S\xa0]/;

/** Not `trim()`: a last \xa0 may be the final byte of a character in UTF-8. */
export const trimHeader = (text: string): string => trimEnd(text.trimStart(), HEADER_SPACE);

export function checkHeader(name: string, value: unknown): HeaderValue {
  if (value == null || isFunction(value)) return value as HeaderValue;
  if (isObject(value) || Number.isNaN(value)) mustBe(`Header ${name}`, 'text or a function', value);
  const text = trimHeader((value as string | number).toString());
  return /[^\t -~\x80-\xff]/.test(text)
    ? misuse(`Header ${name} has a line break, a control or non-Latin-1 character: encode it`)
    : text;
}

export function mergeHeaders(current: HeaderMap, input: unknown = {}): Record<string, HeaderValue> {
  const merged = { ...current };
  // In a list of pairs, unlike in an object, a name may come twice.
  const listed = isPlain(input) ? undefined : new Set<string>();
  for (const [written, given] of pairsOf(input, 'headers')) {
    // The name is not quoted: a whole `Name: secret` line is the likely mistake.
    if (!isToken(written) || written === '__proto__') {
      misuse('A header name must be an HTTP token, with no space or colon');
    }
    const name = written.toLowerCase();
    const value = checkHeader(name, given);
    const earlier = listed?.has(name) && merged[name];
    listed?.add(name);
    if (value == null) delete merged[name];
    else {
      merged[name] = isString(earlier) && isString(value) ? earlier + (name === 'cookie' ? '; ' : ', ') + value : value;
    }
  }
  return merged;
}

/** Calls the values that are functions. */
export function resolveHeaders(headers: HeaderMap): Soon<HeaderTexts> {
  for (const name of Object.keys(headers)) if (isFunction(headers[name])) return callHeaders(headers);
  return headers as HeaderTexts;
}

function callHeaders(headers: HeaderMap): Promise<HeaderTexts> {
  const pairs = Object.entries(headers).map(async ([name, value]) => [name, isFunction(value) ? await value() : value]);
  return Promise.all(pairs).then(resolved => resolveHeaders(mergeHeaders({}, resolved)));
}

/** A header holds bytes, one a character. A URL in it that is not ASCII is those bytes, escaped. */
export const escapeBytes = (link: string): string =>
  link.replace(/[\x80-\xff]/g, byte => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
