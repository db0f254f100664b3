import { format as library } from '@cfworker/json-schema';
import { parseUrl } from '../request/base.js';
import { isNumber, isString } from '../util/guards.js';

// Each check takes time in step with its text, and no stack. The library's own for `url` is exponential, and those for
// URIs and pointers repeat a group for each character, which overflows on a few megabytes.

type TextCheck = (text: string) => boolean;

const fromLibrary = (name: string): TextCheck => library[name] as TextCheck;

const BAD_ESCAPE = /%(?![\da-f]{2})/i;

/** RFC 3986, appendix B. */
const URI_PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const PATH_OR_QUERY = /^[\w.~!$&'()*+,;=:@/?%-]*$/;

function isAuthority(text: string): boolean {
  const [whole, address] = AUTHORITY.exec(text) ?? [];
  return whole !== undefined && (address === undefined || fromLibrary('ipv6')(address) || FUTURE_ADDRESS.test(address));
}

function isUriReference(text: string, needsScheme = false): boolean {
  const [, scheme, authority = '', rest = '', fragment = ''] = URI_PARTS.exec(text) ?? [];
  return (
    (scheme === undefined ? !needsScheme : SCHEME.test(scheme)) &&
    isAuthority(authority) &&
    PATH_OR_QUERY.test(rest + fragment) &&
    !BAD_ESCAPE.test(text)
  );
}

/** No path fails to parse, and a parser takes quadratic time over a very long host. */
function isUrl(text: string): boolean {
  const [origin] = /^[a-z][a-z\d+.-]*:\/\/(?:[^/?#@\s]*@)?[^/?#@\s]{1,300}(?=[/?#]|$)/i.exec(text) ?? [];
  return !!origin && !!parseUrl(origin);
}

const isVariable = (text: string): boolean =>
  /^[\w.%]+(:[1-9]\d{0,3}|\*)?$/.test(text) && !/^\.|\.(?![\w%])/.test(text);

/** An expression of RFC 6570, or a character that may not stand outside one. */
const NO_LITERAL = /\{[+#./;?&=,!@|]?([^{}]*)\}|[\0- \x7f"<>\\^`{|}]/g;

function isUriTemplate(text: string): boolean {
  for (const [, variables] of text.matchAll(NO_LITERAL)) if (!variables?.split(',').every(isVariable)) return false;
  return !BAD_ESCAPE.test(text);
}

const isPointer = (text: string): boolean => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);

function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(0|[1-9]\d*)/, '');
  return rest !== text && (rest === '#' || isPointer(rest));
}

/** In either alphabet, in lines or not, with its padding or without. */
function isBase64(text: string): boolean {
  const [whole, digits = '', padding] = /^([\w+/-]*)(={0,2})$/.exec(text.replace(/\r?\n/g, '')) ?? [];
  return whole !== undefined && (padding ? whole.length % 4 === 0 : digits.length % 4 !== 1);
}

/** An engine lists every range of each `\p{…}` that it reads, which takes seconds for a megabyte. */
const isRegex = (text: string): boolean =>
  fromLibrary('regex')(text.replace(/\\(?:([pP]\{[\w=]+\})|.)/gs, (escape, property) => (property ? '\\d' : escape)));

const LONGEST_EMAIL = 320;

const TEXT_FORMATS: Readonly<Record<string, TextCheck>> = {
  date: fromLibrary('date'),
  time: fromLibrary('time'),
  'date-time': fromLibrary('date-time'),
  duration: fromLibrary('duration'),
  hostname: fromLibrary('hostname'),
  ipv4: fromLibrary('ipv4'),
  ipv6: fromLibrary('ipv6'),
  uuid: fromLibrary('uuid'),
  email: text => text.length <= LONGEST_EMAIL && fromLibrary('email')(text),
  regex: isRegex,
  url: isUrl,
  uri: text => isUriReference(text, true),
  'uri-reference': isUriReference,
  'uri-template': isUriTemplate,
  'json-pointer': isPointer,
  'json-pointer-uri-fragment': text => text.startsWith('#') && isPointer(text.slice(1)) && isUriReference(text),
  'relative-json-pointer': isRelativePointer,
  byte: isBase64,
};

/** The largest int64 is rounded up to the limit, unless it was read as a bigint. */
function isIntegerOf(bits: number, value: unknown): boolean {
  if (typeof value === 'bigint') return BigInt.asIntN(bits, value) === value;
  const limit = 2 ** (bits - 1);
  return !isNumber(value) || (Number.isInteger(value) && value >= -limit && value <= limit - 1);
}

/** A format says nothing of a value of another type. */
export const FORMATS: Readonly<Record<string, (value: unknown) => boolean>> = {
  ...Object.fromEntries(
    Object.entries(TEXT_FORMATS).map(([name, fits]) => [name, (value: unknown) => !isString(value) || fits(value)]),
  ),
  int32: value => isIntegerOf(32, value),
  int64: value => isIntegerOf(64, value),
};
