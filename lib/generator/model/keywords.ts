import { isList, isPlain, type Plain } from '../../util/guards.js';
import { below } from '../read/document.js';
import type { Located } from '../read/references.js';

// JSON Schema's keywords, by what they hold.

export const ONE_SCHEMA = [
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
  'propertyNames',
  'items',
  'contains',
  'not',
  'if',
  'then',
  'else',
];
export const COMPOSITIONS = ['allOf', 'oneOf', 'anyOf'];
export const SCHEMA_LISTS = [...COMPOSITIONS, 'prefixItems'];
export const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas'];

export const isBound = (key: string): boolean =>
  /^(m(in|ax)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf)$/.test(key);

export const isSchema = (value: unknown): boolean => isPlain(value) || typeof value === 'boolean';

/** What stands where a schema's own schemas do, in any draft. */
export function innerSchemas({ value: schema, place }: Located): Located<unknown>[] {
  return Object.entries(schema).flatMap(([key, value]) => {
    const isMany = isList(value)
      ? SCHEMA_LISTS.includes(key) || key === 'items'
      : isPlain(value) && (SCHEMA_MAPS.includes(key) || key === 'dependencies');
    if (isMany) {
      return Object.entries(value as Plain).map(([name, each]) => ({ value: each, place: below(place, key, name) }));
    }
    const isOne = ONE_SCHEMA.includes(key) || key === 'additionalItems' || key === 'contentSchema';
    return isOne ? [{ value, place: below(place, key) }] : [];
  });
}
