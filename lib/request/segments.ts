import type { Segment } from '../types/options.js';
import { isDate, isFunction, isNumber, isObject, isString, isUrl } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { jsonFormOf } from '../util/records.js';

/** Most segments need no encoding, and this test is much faster than finding that out by encoding. */
const BARE = /^[\w-]+$/;

export function encodeText(text: string): string {
  try {
    return BARE.test(text) ? text : encodeURIComponent(text);
  } catch {
    return misuse('Text for a URL or form has a lone surrogate: use toWellFormed()');
  }
}

/** A link from a server may hold escapes that are not UTF-8. Those stay as they are. */
export function decodeText(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** URL parsers resolve `.` and `..`, even as `%2e`, so no encoding can send them. */
export const refuseDots = (segment: string): string =>
  /^(\.|%2e){1,2}$/i.test(segment)
    ? misuse(`"${segment}" cannot be a path segment: it would change the path`)
    : segment;

function encodeSegment(text: string, hasSlash: boolean): string {
  if (hasSlash) misuse("A name or an argument is one segment: for a path write _PATH('a/b')");
  return refuseDots(encodeText(text || misuse('An empty string cannot be a path segment: is an id missing?')));
}

/** A data segment as it is given. An id of a class such as ObjectId stands for what its `toJSON` gives. */
export function toSegment(given: unknown): Segment {
  const data = isObject(given) && !isDate(given) && !isUrl(given) ? jsonFormOf(given) : given;
  // Past 2^53 a number is no longer the id that was written.
  if (isString(data) || typeof data === 'bigint' || (isNumber(data) && Math.abs(data) < 2 ** 53)) return data;
  const advice = isFunction(given) ? ' (await a node; for a hook, _USE)' : '';
  return mustBe('A path segment', `a string, a safe number or a bigint${advice}`, given);
}

/** A number needs no encoding, and is written only when the path is. */
export const encodeData = (data: Segment): Segment =>
  isString(data) && !BARE.test(data) ? encodeSegment(data, data.startsWith('/')) : data;

export function encodeName(name: string): string {
  const isBare = BARE.test(name);
  if (isBare ? name === 'undefined' || name === 'null' || name === 'NaN' : name.startsWith('[object ')) {
    misuse(`"${name}" cannot be a name: is an id missing? To mean the word, write node('${name}')`);
  }
  return isBare ? name : encodeSegment(name, name.includes('/')).replace(/%(3A|40|24|2C|3D)/g, decodeText);
}
