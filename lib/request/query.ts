import { misuse } from '../misuse.js';
import type { Query, QueryStyle } from '../types/options.js';
import { encodeText } from './segments.js';
import { copy, isBlob, isDate, isList, isPlain, isString, kindOf, pairsOf, tagOf } from './values.js';

/** A key and its value. Several values under one key are the comma style. */
export type Field = readonly [key: string, values: (string | Blob)[]];

function scalar(value: unknown, key: string, allowsBlobs: boolean): string | Blob {
  if (value === null) return '';
  if (allowsBlobs && isBlob(value)) return value;
  if (isDate(value) && !isNaN(+value)) return value.toISOString();
  if (!/^(String|Boolean|BigInt|URL)$/.test(tagOf(value)) && !Number.isFinite(value)) {
    misuse(`"${key}" in a query or form cannot be ${kindOf(value)}: convert it first`);
  }
  return (value as { toString(): string }).toString();
}

export function flatten(data: Query, style: QueryStyle | undefined, allowsBlobs = false): Field[] {
  const fields: Field[] = [];
  const nests = (value: unknown): boolean => isList(value) || isPlain(value);
  const addAll = (record: Query, parent?: string): void => {
    for (const name of Object.keys(record)) {
      if (record[name] !== undefined) add(parent === undefined ? name : `${parent}[${name}]`, record[name]);
    }
  };
  const add = (key: string, value: unknown): void => {
    if (isPlain(value)) return addAll(value, key);
    if (!isList(value)) return void fields.push([key, [scalar(value, key, allowsBlobs)]]);
    // Without an index, the fields of neighbouring items would run together.
    const indexed = style === 'indices' || (style !== 'brackets' && value.some(nests));
    if (style === 'comma' && !indexed && value.length && !value.some(isBlob)) {
      fields.push([key, Array.from(value, item => scalar(item, key, false))]);
    } else {
      const suffix = style === 'brackets' && !key.endsWith('[]') ? '[]' : '';
      for (const [index, item] of value.entries()) add(key + (indexed ? `[${index}]` : suffix), item);
    }
  };
  addAll(data);
  return fields;
}

export function encodeQuery(query: Query, style: QueryStyle | undefined): string {
  if (typeof style === 'function') {
    const text = style(copy(withoutRemoved(query)));
    if (!isString(text)) misuse('queryStyle must return a string');
    return text.replace(/^\?/, '').replace(/[^!-~]+|#/g, encodeText);
  }
  return flatten(query, style)
    .map(([key, values]) => `${encodeText(key)}=${(values as string[]).map(encodeText).join()}`)
    .join('&');
}

/** A removed key stays in a node's query as `undefined`, so that it also hides that key in the base URL. */
export const withoutRemoved = (query: Query): Record<string, unknown> =>
  Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));

function parseQuery(input: unknown): Query {
  if (isPlain(input)) return input;
  const values = new Map<string, unknown[]>();
  for (const [key, value] of pairsOf(isString(input) ? new URLSearchParams(input) : input, 'query')) {
    if (!values.get(key)?.push(value)) values.set(key, [value]);
  }
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length > 1 ? list : list[0]]));
}

export function mergeQuery(current: Query, input: unknown): Record<string, unknown> {
  const added = copy(parseQuery(input));
  // Encoding it now makes a bad value throw at the step that gave it.
  encodeQuery(added, undefined);
  return { ...current, ...added };
}
