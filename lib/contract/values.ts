import { validate } from '@cfworker/json-schema';
import { isBytes, isList, isNumber, isObject, isPlain, isString, tagOf } from '../util/guards.js';
import { ownValue } from '../util/records.js';
import type { Equality } from './equality.js';
import { below, fault, merged, MISSING, NO_FAULTS, wrongConstant, wrongType, type Faults } from './faults.js';
import { FORMATS } from './formats.js';
import { regexOf, remembered, type Keywords } from './schema.js';

// The keywords that speak of one value alone. No message quotes the value.

type Check = (value: unknown, equality: Equality) => Faults;

const isNumeric = (value: unknown): value is number | bigint => typeof value === 'bigint' || Number.isFinite(value);

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value) || typeof value === 'bigint';
  if (type === 'number') return isNumeric(value);
  if (type === 'array') return isList(value);
  if (type === 'object') return isPlain(value);
  return type === 'null' ? value === null : typeof value === type;
}

export function kindOfValue(value: unknown): string {
  if (value == null) return String(value);
  if (isNumeric(value)) return isOfType(value, 'integer') ? 'an integer' : 'a number with a fraction';
  if (isNumber(value)) return 'no finite number';
  if (isList(value)) return 'an array';
  if (isPlain(value)) return 'an object';
  return isBytes(value) ? 'bytes' : `a ${isObject(value) ? tagOf(value) : typeof value}`;
}

export function typeFaults(value: unknown, { type }: Keywords): Faults {
  const fits = !type || (isString(type) ? isOfType(value, type) : type.some(each => isOfType(value, each)));
  return fits ? NO_FAULTS : wrongType([type].flat(), kindOfValue(value));
}

/** A long list would bury the message. */
export function notAmong(allowed: readonly unknown[]): Faults {
  const text = JSON.stringify(allowed);
  return wrongConstant(`must be one of ${text.length > 200 ? 'the allowed values' : text}`);
}

function among(allowed: readonly unknown[], faults: Faults): Check {
  const [scalars, objects] = [new Set(allowed), allowed.filter(isObject)];
  return (value, equality) => {
    // The document's own numbers were rounded as it was read.
    const fits = isObject(value)
      ? objects.some(each => equality.nameOf(each) === equality.nameOf(value))
      : scalars.has(typeof value === 'bigint' ? Number(value) : value);
    return fits ? NO_FAULTS : faults;
  };
}

function rule(message: string, fits: (value: unknown, equality: Equality) => boolean): Check {
  const faults = fault(message);
  return (value, equality) => (fits(value, equality) ? NO_FAULTS : faults);
}

function countCharacters(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

/** Each gives undefined for a value of another type. */
const MEASURES = {
  number: (value: unknown) => (isNumeric(value) ? Number(value) : undefined),
  characters: (value: unknown) => (isString(value) ? countCharacters(value) : undefined),
  items: (value: unknown) => (isList(value) ? value.length : undefined),
  fields: (value: unknown) => (isPlain(value) ? Object.keys(value).length : undefined),
};

const COMPARISONS = {
  'at least': (size: number, limit: number) => size >= limit,
  'at most': (size: number, limit: number) => size <= limit,
  'more than': (size: number, limit: number) => size > limit,
  'less than': (size: number, limit: number) => size < limit,
  // In decimals, where 0.3 is a multiple of 0.1.
  'a multiple of': (size: number, multipleOf: number) => validate(size, { multipleOf }, '2020-12', {}).valid,
};

const BOUNDS = [
  ['minimum', 'at least', 'number'],
  ['maximum', 'at most', 'number'],
  ['exclusiveMinimum', 'more than', 'number'],
  ['exclusiveMaximum', 'less than', 'number'],
  ['multipleOf', 'a multiple of', 'number'],
  ['minLength', 'at least', 'characters'],
  ['maxLength', 'at most', 'characters'],
  ['minItems', 'at least', 'items'],
  ['maxItems', 'at most', 'items'],
  ['minProperties', 'at least', 'fields'],
  ['maxProperties', 'at most', 'fields'],
] as const;

const boundsOf = (schema: Keywords): Check[] =>
  BOUNDS.flatMap(([keyword, comparison, unit]) => {
    const [limit, measure, holds] = [schema[keyword], MEASURES[unit], COMPARISONS[comparison]];
    if (!isNumber(limit)) return [];
    return rule(
      unit === 'number' ? `must be ${comparison} ${limit}` : `must have ${comparison} ${limit} ${unit}`,
      value => {
        const size = measure(value);
        return size === undefined || holds(size, limit);
      },
    );
  });

const NO_REPEATS = rule(
  'must have no item twice',
  (value, equality) => !isList(value) || new Set(value.map(item => equality.nameOf(item))).size === value.length,
);

const together =
  (dependent: Readonly<Record<string, readonly string[]>>): Check =>
  value =>
    Object.entries(dependent)
      .flatMap(([key, others]) =>
        isPlain(value) && Object.hasOwn(value, key) ? others.filter(other => !Object.hasOwn(value, other)) : [],
      )
      .reduce((faults, other) => merged(faults, below(other, MISSING)), NO_FAULTS);

const checksOf = remembered((schema: Keywords): Check[] => {
  const { const: only, enum: listed, pattern, format, uniqueItems, dependentRequired } = schema;
  const [regex, hasFormat] = [pattern && regexOf(pattern), format && ownValue(FORMATS, format)];
  return [
    only !== undefined && among([only], wrongConstant(`must be ${JSON.stringify(only)}`)),
    listed && among(listed, notAmong(listed)),
    ...boundsOf(schema),
    regex && rule(`must match ${JSON.stringify(pattern)}`, value => !isString(value) || regex.test(value)),
    hasFormat && rule(`must have the format ${JSON.stringify(format)}`, hasFormat),
    uniqueItems && NO_REPEATS,
    dependentRequired && together(dependentRequired),
  ].filter(check => !!check);
});

/** It stops at the first, so a document's `maxLength` bounds what its `pattern` is given. */
export function valueFaults(value: unknown, schema: Keywords, equality: Equality): Faults {
  for (const check of checksOf(schema)) {
    const faults = check(value, equality);
    if (faults.count) return faults;
  }
  return NO_FAULTS;
}
