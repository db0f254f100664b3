import { format as formats, validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import { isList, isPlain, type Plain } from '../util/guards.js';
import { fault, NO_FAULTS, type Faults } from './faults.js';
import type { Keywords } from './schema.js';

// The keywords that speak of one value alone. The library judges them, and the words are ours, since its own quote data.

const MESSAGES: Readonly<Record<string, (limit: string) => string>> = {
  const: limit => `must be ${limit}`,
  enum: limit => `must be one of ${limit.length > 200 ? 'the documented values' : limit}`,
  minimum: limit => `must be at least ${limit}`,
  maximum: limit => `must be at most ${limit}`,
  exclusiveMinimum: limit => `must be more than ${limit}`,
  exclusiveMaximum: limit => `must be less than ${limit}`,
  multipleOf: limit => `must be a multiple of ${limit}`,
  minLength: limit => `must have at least ${limit} characters`,
  maxLength: limit => `must have at most ${limit} characters`,
  pattern: limit => `must match ${limit}`,
  format: limit => `must have the format ${limit}`,
  minItems: limit => `must have at least ${limit} items`,
  maxItems: limit => `must have at most ${limit} items`,
  minProperties: limit => `must have at least ${limit} fields`,
  maxProperties: limit => `must have at most ${limit} fields`,
  dependentRequired: limit => `must have its fields together, as in ${limit}`,
};

const ownKeywords = new WeakMap<Keywords, LibrarySchema | undefined>();

function keywordsFor(schema: Keywords): LibrarySchema | undefined {
  if (!ownKeywords.has(schema)) {
    const isOwn = ([key, value]: [string, unknown]): boolean =>
      Object.hasOwn(MESSAGES, key) && (key !== 'format' || Object.hasOwn(formats, value as string));
    const entries = Object.entries(schema).filter(isOwn);
    ownKeywords.set(schema, entries.length ? Object.fromEntries(entries) : undefined);
  }
  return ownKeywords.get(schema);
}

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'array') return isList(value);
  if (type === 'object') return isPlain(value);
  return type === 'null' ? value === null : typeof value === type;
}

export function typeFaults(value: unknown, { type }: Keywords): Faults {
  if (!type || (typeof type === 'string' ? isOfType(value, type) : type.some(each => isOfType(value, each)))) {
    return NO_FAULTS;
  }
  return [fault('type', `must be ${[type].flat().join(' or ')}`)];
}

/** Text that is the same for equal data, whatever the order of its keys. */
export const canonical = (data: unknown): string =>
  JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value === 'bigint') return Number(value);
    return isPlain(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  });

export function valueFaults(value: unknown, schema: Keywords): Faults {
  // The library compares every item with every other.
  if (schema.uniqueItems && isList(value) && new Set(value.map(canonical)).size < value.length) {
    return [fault('uniqueItems', 'must have no item twice')];
  }
  const keywords = keywordsFor(schema);
  const keyword = keywords && validate(value, keywords, '2020-12', {}).errors[0]?.keyword;
  if (!keyword) return NO_FAULTS;
  // It reports some keywords under the name of another.
  const known = Object.hasOwn(keywords, keyword) ? keyword : (Object.keys(keywords)[0] as string);
  return [fault(known, MESSAGES[known]?.(JSON.stringify((keywords as Plain)[known])) ?? 'is not valid')];
}
