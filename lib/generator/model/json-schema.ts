import { isList, isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { mapValues, omit } from '../../util/records.js';
import { isReference } from '../read/references.js';
import { isBinary } from './media.js';
import type { Schemas } from './schemas.js';

// A document's schemas as plain JSON Schema 2020-12, without their prose.

const ONE = [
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
const LISTS = ['allOf', 'oneOf', 'anyOf', 'prefixItems'];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const NUMBERS = /^(m(in|ax)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf)$/;
const FLAGS = /^(uniqueItems|readOnly|writeOnly)$/;
const TYPES = /^(string|number|integer|boolean|object|array|null)$/;

/** Documents are written for other engines, and a pattern that this one refuses can check nothing. */
function isPattern(text: unknown): boolean {
  try {
    return isString(text) && !!new RegExp(text, 'u');
  } catch {
    return false;
  }
}

function isKept(key: string, value: unknown): boolean {
  if (key === 'pattern') return isPattern(value);
  if (key === 'required' || key === 'enum') return isList(value) && value.length > 0;
  return NUMBERS.test(key)
    ? isNumber(value)
    : FLAGS.test(key)
      ? value === true
      : /^(const|default|format|dependentRequired)$/.test(key);
}

/** Converts schemas, and gathers the named ones that they lead to. A reference is then just a name. */
export class JsonSchemas {
  readonly named = new Map<string, unknown>();
  readonly #pending: [name: string, schema: unknown, place: string][] = [];

  constructor(private readonly schemas: Schemas) {}

  convert(schema: unknown, place: string): unknown {
    const converted = this.#convert(schema, place);
    // A queue, since a chain of references can be longer than the stack is deep.
    for (let next; (next = this.#pending.pop());) this.named.set(next[0], this.#convert(next[1], next[2]));
    return converted;
  }

  #nameOf(reference: string, from: string): string | undefined {
    const { value, place } = this.schemas.targetOf(reference, from);
    const name = this.schemas.named.get(value)?.name;
    if (name !== undefined && !this.named.has(name)) {
      this.named.set(name, true);
      this.#pending.push([name, value, place]);
    }
    return name;
  }

  #convert(given: unknown, place: string): unknown {
    if (!isPlain(given) || isBinary(given)) return given !== false;
    const inner = (schema: unknown): unknown => this.#convert(schema, place);
    const source = isList(given.items) ? { ...given, prefixItems: given.items, items: given.additionalItems } : given;
    const schema = omit(source, (key, value) => !isKept(key, value));
    const types = [source.type].flat().filter(type => TYPES.test(String(type)));
    if (types.length) schema.type = types.length > 1 ? types : types[0];
    if (isList(schema.required)) schema.required = schema.required.map(String);
    // YAML reads an unquoted 1 as a number, even in a list of strings.
    if (isList(schema.enum) && schema.type === 'string') {
      schema.enum = schema.enum.map(value => (isNumber(value) || typeof value === 'boolean' ? String(value) : value));
    }
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (source[flag] === true && bound in schema) schema[flag] = schema[bound];
    }
    const example = source.example ?? (isList(source.examples) ? source.examples[0] : undefined);
    if (example !== undefined) schema.examples = [example];
    if (isReference(source)) schema.$ref = this.#nameOf(source.$ref, place);
    for (const key of ONE) if (source[key] !== undefined) schema[key] = inner(source[key]);
    for (const key of LISTS) if (isList(source[key]) && source[key].length) schema[key] = source[key].map(inner);
    for (const key of MAPS) if (isPlain(source[key])) schema[key] = mapValues(source[key], inner);
    if (schema.patternProperties) {
      schema.patternProperties = omit(schema.patternProperties as Plain, key => !isPattern(key));
    }
    // A discriminator's members often overlap, and it is the discriminator that tells them apart.
    if (source.discriminator && schema.oneOf && !schema.anyOf) [schema.anyOf, schema.oneOf] = [schema.oneOf, undefined];
    return source.nullable === true || source['x-nullable'] === true ? orNull(schema) : schema;
  }
}

function orNull(schema: Plain): Plain {
  if (['$ref', 'const', 'not', ...LISTS].some(key => schema[key] !== undefined)) {
    const { readOnly, writeOnly } = schema;
    return { anyOf: [schema, { type: 'null' }], readOnly, writeOnly };
  }
  const orNullIn = (list: unknown, item: unknown): unknown => list && [...new Set([list, [item]].flat())];
  return { ...schema, type: orNullIn(schema.type, 'null'), enum: orNullIn(schema.enum, null) };
}
