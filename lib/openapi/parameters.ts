import type { Client } from '../node/state.js';
import { encodeJson } from '../request/json.js';
import type { Option } from '../request/option-table.js';
import { textOfValue } from '../request/query.js';
import { encodeText, refuseDots } from '../request/segments.js';
import type { HeaderValue, NodeOptions } from '../types/options.js';
import { copy, enter } from '../util/copy.js';
import { isDate, isFunction, isList, isObject, isPlain, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { inBrowser } from '../util/platform.js';
import { asPlain, mapValues, omit, ownValue, withoutUndefined } from '../util/records.js';
import type { CookieStyle, HeaderStyle, ListPlaceholder, WireRule } from './table.js';

// Lists and objects in a path, a header or a cookie, on a node of version 2. A step only holds such a value, since
// its style is the operation's, which is not known until the last step.

/** With each instance of a class as its fields. One that shows none, or is a text as JSON, is left to be refused or written. */
export function asData(given: unknown, ancestors: unknown[] = []): unknown {
  const fields = asPlain(given);
  const value = isObject(fields) && Object.keys(fields).length ? fields : given;
  if (!isList(value) && !isPlain(value)) return value;
  enter(ancestors, given);
  const convert = (each: unknown): unknown => asData(each, ancestors);
  const data = isList(value) ? value.map(convert) : mapValues(value, convert);
  ancestors.pop();
  return data;
}

/** A list's items each alone, or an object's keys each with its value. */
type Items = (readonly [value: string] | readonly [key: string, value: string])[];

function itemsOf(given: unknown, name: string, encode: (text: string) => string): Items {
  const write = (value: unknown): string => encode(textOfValue(value, name));
  if (isPlain(given)) return Object.entries(withoutUndefined(given)).map(([key, value]) => [encode(key), write(value)]);
  return (isList(given) ? given : [given]).map(value => [write(value)]);
}

const joined = (items: Items): string => items.flat().join();
const exploded = (items: Items, separator: string, name?: string): string =>
  items.map(item => (item.length === 1 && name !== undefined ? [name, ...item] : item).join('=')).join(separator);

/** A comma inside an item is in lower case, which tells it from one in a text that a caller has joined. */
const encodeItem = (text: string): string => encodeText(text).replaceAll('%2C', '%2c');

/** As a segment, a list is `a,b` and an object `a=1,b=2`. A plain value has those two characters escaped. */
function segmentOf(value: unknown): string | undefined {
  const given = asData(value);
  if (typeof given === 'boolean') return String(given);
  if (!isList(given) && !isPlain(given)) return undefined;
  const text = exploded(itemsOf(given, 'a path segment', encodeItem), ',');
  return refuseDots(text || misuse('An empty list or object cannot be a path segment: is an id missing?'));
}

export function writeListPlaceholder(text: string, [prefix, explodes]: ListPlaceholder): string {
  const items = text.split(/,|%2C/).map(item => item.replaceAll('%2c', '%2C').split('=')) as unknown as Items;
  if (!explodes) return prefix + joined(items);
  if (!prefix.startsWith(';')) return prefix + exploded(items, prefix || ',');
  return `;${exploded(items, ';', prefix.slice(1, -1))}`;
}

/** A header holds only text or a function, so a list or an object waits inside a function. */
type HeldHeader = (() => string) & { readonly '~value'?: unknown };

function holdHeader(given: unknown, name: string): unknown {
  const value = isDate(given) ? textOfValue(given, name) : asData(given);
  return isList(value) || isPlain(value)
    ? Object.assign(
        () =>
          misuse(
            `Header ${name} must be text or a function here: the operation does not document a list or an object for it`,
          ),
        { '~value': copy(value) },
      )
    : value;
}

function writeHeader(value: unknown, name: string, style: HeaderStyle): string {
  if (style === 'json') {
    return encodeJson({ json: value }).replace(
      /[^ -~]/g,
      each => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  const items = itemsOf(value, name, text =>
    text.includes(',') ? misuse(`An item of header ${name} has a comma, and would be read as two`) : text,
  );
  return style === 'pairs' ? exploded(items, ',') : joined(items);
}

function writeCookie(name: string, value: unknown, style: CookieStyle = 'form'): string {
  const asWritten = (text: string): string =>
    /[^!-~]|;/.test(text)
      ? misuse(`Cookie ${name} is sent unescaped, so it cannot hold a space, a ; or other than ASCII`)
      : text;
  const encode = style.startsWith('cookie') ? asWritten : encodeText;
  const key = encodeText(name);
  const items = itemsOf(style === 'json' ? encodeJson({ json: value }) : value, name, encode);
  if (style === 'form' || style === 'cookie') return exploded(items, style === 'form' ? '&' : '; ', key);
  return `${key}=${joined(items)}`;
}

/** The options with their headers and cookies as text. Functions, so that they are checked as any header is. */
export function withParameters(
  { cookies = {}, ...options }: NodeOptions & { cookies?: Plain },
  rule: WireRule,
): NodeOptions {
  const headers = mapValues(options.headers, (held, name): HeaderValue => {
    const style = ownValue(rule.headerKeys ?? {}, name);
    const value = (held as HeldHeader | undefined)?.['~value'];
    return value && style ? () => writeHeader(value, name, style) : held;
  });
  const pairs = Object.entries(cookies).map(([name, value]) =>
    writeCookie(name, value, ownValue(rule.cookieKeys ?? {}, name)),
  );
  if (!pairs.length) return { ...options, headers };
  if (inBrowser()) {
    misuse("A browser sends only its own cookies: drop the cookies option, and set credentials: 'include'");
  }
  const own = headers.cookie;
  const cookie = async (): Promise<string> =>
    [isFunction(own) ? await own() : own, ...pairs].filter(Boolean).join('; ');
  return { ...options, headers: { ...headers, cookie } };
}

const COOKIES: Option = {
  rule: ['an object of names and values', isPlain],
  merge: (value, current) =>
    omit(
      { ...(current as { cookies?: Plain }).cookies, ...copy(asData(value) as Plain) },
      (_name, each) => each == null,
    ),
};

/** `createApi`'s client, which also takes those values. */
export function takingParameters(client: Client): Client {
  const preparing = (name: string, prepare: (value: unknown) => unknown): Option => {
    const { rule, merge } = client.option?.(name) ?? {};
    const check: Option['rule'] = rule && [rule[0], value => rule[1](prepare(value))];
    return { ...(check && { rule: check }), merge: (value, current) => merge?.(prepare(value), current) };
  };
  const options = {
    headers: preparing('headers', value => (isPlain(value) ? mapValues(value, holdHeader) : value)),
    query: preparing('query', asData),
    form: preparing('form', asData),
    cookies: COOKIES,
  };
  return { ...client, segment: segmentOf, option: name => ownValue(options, name) ?? client.option?.(name) ?? {} };
}
