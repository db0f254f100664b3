import { isList, isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { mapValues, omit } from '../../util/records.js';
import { isReference } from '../read/references.js';
import { COMPOSITIONS, isBound, isSchema, ONE_SCHEMA, SCHEMA_LISTS, SCHEMA_MAPS } from './keywords.js';
import { isBinary } from './media.js';
import { readablePattern } from './patterns.js';

// Rewrites one schema, of any draft and with any tool's habits, as JSON Schema 2020-12 with `nullable`.

/** Says what is left out of the schema at hand. */
type Note = (problem: string) => void;

const TYPES = /^(string|number|integer|boolean|object|array|null|file)$/;
const NUMERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

function leaveOut(schema: Plain, key: string, wanted: string, note: Note): void {
  // YAML's `key:` says nothing.
  if (schema[key] !== null) note(`${key} is not ${wanted}, and is left out`);
  delete schema[key];
}

function olderDrafts(schema: Plain): void {
  if (isList(schema.items)) [schema.prefixItems, schema.items] = [schema.items, schema.additionalItems];
  if (isPlain(schema.dependencies)) {
    schema.dependentRequired ??= omit(schema.dependencies, (_key, value) => !isList(value));
    schema.dependentSchemas ??= omit(schema.dependencies, (_key, value) => isList(value));
  }
  if (schema['x-nullable'] === true) schema.nullable = true;
}

function inner(schema: Plain, note: Note): void {
  const read = (value: unknown, key: string): unknown => {
    if (value != null && !isSchema(value)) note(`${key} holds what is no schema, so anything is taken there`);
    // TypeSpec writes `false` so.
    const isNever = isPlain(value) && Object.keys(value).length === 1 && JSON.stringify(value.not) === '{}';
    return isSchema(value) ? !isNever && value : true;
  };
  for (const [key, value] of Object.entries(schema)) {
    if (ONE_SCHEMA.includes(key)) {
      if (isSchema(value)) schema[key] = read(value, key);
      else if (value !== undefined) leaveOut(schema, key, 'a schema', note);
    } else if (SCHEMA_LISTS.includes(key)) {
      if (isList(value) && value.length) schema[key] = value.map(each => read(each, key));
      else leaveOut(schema, key, 'a list of schemas', note);
    } else if (SCHEMA_MAPS.includes(key)) {
      if (isPlain(value)) schema[key] = mapValues(value, each => read(each, key));
      else leaveOut(schema, key, 'an object', note);
    }
  }
}

function types(schema: Plain, note: Note): void {
  if (schema.type == null) {
    if (schema.contentMediaType && isBinary(schema)) schema.type = 'string';
    return;
  }
  // YAML reads an unquoted null as no text.
  const names = [schema.type].flat().map(type => (isString(type) || type === null ? String(type).toLowerCase() : ''));
  if (names.length && names.every(name => TYPES.test(name))) schema.type = names.length > 1 ? names : names[0];
  else leaveOut(schema, 'type', "one of JSON's", note);
}

function values(schema: Plain, note: Note): void {
  // YAML reads an unquoted 1 or true as a number or a boolean, even in a list of strings.
  const isText = [schema.type].flat().every(type => type === 'string' || type === 'null') && schema.type !== 'null';
  const read = (value: unknown): unknown =>
    isText && (isNumber(value) || typeof value === 'boolean') ? String(value) : value;
  if (schema.const !== undefined) schema.const = read(schema.const);
  if (isList(schema.enum) && schema.enum.length) schema.enum = schema.enum.map(read);
  else if (schema.enum !== undefined) leaveOut(schema, 'enum', 'a list with a value', note);
  if (isList(schema.required)) schema.required = schema.required.map(String);
  else if (schema.required === false) delete schema.required;
  else if (schema.required !== undefined) leaveOut(schema, 'required', 'a list of names', note);
  const { dependentRequired: dependent = {} } = schema;
  if (!isPlain(dependent) || !Object.values(dependent).every(isList)) {
    leaveOut(schema, 'dependentRequired', 'an object of lists', note);
  }
}

function marks(schema: Plain, note: Note): void {
  for (const key of ['nullable', 'readOnly', 'writeOnly', 'uniqueItems']) {
    if (schema[key] !== undefined && typeof schema[key] !== 'boolean') leaveOut(schema, key, 'true or false', note);
  }
  const { format, discriminator } = schema;
  if (format !== undefined && !isString(format)) leaveOut(schema, 'format', 'a text', note);
  if (discriminator !== undefined && !isString(isPlain(discriminator) ? discriminator.propertyName : discriminator)) {
    leaveOut(schema, 'discriminator', 'an object with a propertyName', note);
  }
}

function bounds(schema: Plain, note: Note): void {
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[flag] === 'boolean') schema[flag] = schema[flag] ? (schema[bound] ?? null) : null;
  }
  for (const key of Object.keys(schema).filter(isBound)) {
    const bound = isString(schema[key]) && NUMERAL.test(schema[key]) ? Number(schema[key]) : schema[key];
    if (Number.isFinite(bound) && (key !== 'multipleOf' || Number(bound) > 0)) schema[key] = bound;
    else leaveOut(schema, key, 'a number that can bound', note);
  }
}

function patterns(schema: Plain, note: Note): void {
  const read = (pattern: unknown): string | undefined => {
    const readable = readablePattern(pattern);
    if (readable === undefined) note('has a pattern that JavaScript cannot read, which is not checked');
    return readable;
  };
  if (schema.pattern != null) schema.pattern = read(schema.pattern);
  if (!isPlain(schema.patternProperties)) return;
  const entries = Object.entries(schema.patternProperties).map(([pattern, each]) => [read(pattern), each] as const);
  schema.patternProperties = Object.fromEntries(entries.filter(([pattern]) => pattern !== undefined));
  // Any other key may be one that the pattern allowed.
  if (entries.some(([pattern]) => pattern === undefined)) schema.additionalProperties = true;
}

/** Hono writes null as a member that says only `nullable`. A `type` with null beside a union means the same. */
function nullability(schema: Plain): void {
  const isNull = (member: unknown): boolean =>
    isPlain(member) &&
    member.nullable === true &&
    Object.keys(member).every(key => /^(nullable|description)$/.test(key));
  for (const key of COMPOSITIONS) {
    const members = schema[key];
    if (!isList(members) || !members.some(isNull) || members.every(isNull)) continue;
    schema[key] = members.filter(member => !isNull(member));
    schema.nullable = true;
  }
  if (isList(schema.type) && schema.type.includes('null') && isCombined(schema)) schema.nullable = true;
}

const isCombined = (schema: Plain): boolean => isReference(schema) || COMPOSITIONS.some(key => schema[key]);

/** With nothing else to evaluate a field, the two keywords mean the same. */
function unevaluated(schema: Plain): void {
  if (schema.unevaluatedProperties === undefined || isCombined(schema) || schema.if || schema.dependentSchemas) return;
  schema.additionalProperties ??= schema.unevaluatedProperties;
  delete schema.unevaluatedProperties;
}

/** Before OpenAPI 3.1, what stands beside a reference is ignored. What documents rely on for their types stays. */
export function dropBesideReference(schema: Plain, note: Note): void {
  if (!isReference(schema) || isBinary(schema)) return;
  const isLimit = (key: string): boolean =>
    isBound(key) || /^(pattern|uniqueItems|not)$/.test(key) || (key === 'additionalProperties' && !schema[key]);
  const limits = Object.keys(schema).filter(isLimit);
  if (limits.length) note('has limits beside its $ref, which count only from OpenAPI 3.1 on');
  for (const key of [...limits, 'type', 'format']) delete schema[key];
}

export function toModernDialect(schema: Plain, note: Note): void {
  for (const step of [olderDrafts, inner, types, values, marks, bounds, patterns, nullability, unevaluated]) {
    step(schema, note);
  }
}
