import { isList, isPlain, type Plain } from '../../util/guards.js';
import { mapValues, omit } from '../../util/records.js';
import { isReference } from '../read/references.js';
import { isBound, ONE_SCHEMA, SCHEMA_LISTS, SCHEMA_MAPS } from './keywords.js';
import { isBinary } from './media.js';
import type { Schemas } from './schemas.js';

// The model's schemas as a contract holds them: without their prose, and without `nullable`.

const isKept = (key: string, value: unknown): boolean =>
  key === 'required'
    ? isList(value) && value.length > 0
    : isBound(key) || /^(type|const|enum|default|format|pattern|dependentRequired)$/.test(key);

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

  /** Which sides have a field, and whether a request may leave it out, as the types read that. */
  #field(given: unknown, place: string): unknown {
    const schema = this.#convert(given, place);
    const { isReadOnly, isWriteOnly, hasDefault } = this.schemas.fieldOf(given, place);
    if (schema === false || !(isReadOnly || isWriteOnly || hasDefault)) return schema;
    const marks = { readOnly: isReadOnly, writeOnly: isWriteOnly, hasDefault };
    return { ...(schema as Plain), ...omit(marks, (_key, value) => !value) };
  }

  #convert(source: unknown, place: string): unknown {
    if (!isPlain(source)) return source !== false;
    // Inside JSON, a `contentMediaType` only says what a text holds.
    if (this.schemas.files.has(source) || isBinary({ ...source, contentMediaType: undefined })) {
      return { examples: ['sample'] };
    }
    const inner = (schema: unknown): unknown => this.#convert(schema, place);
    const schema = omit(source, (key, value) => !isKept(key, value));
    if (source.uniqueItems === true) schema.uniqueItems = true;
    const example = source.example ?? (isList(source.examples) ? source.examples[0] : undefined);
    if (example !== undefined) schema.examples = [example];
    if (isReference(source)) schema.$ref = this.#nameOf(source.$ref, place);
    for (const key of ONE_SCHEMA) if (source[key] !== undefined) schema[key] = inner(source[key]);
    for (const key of SCHEMA_LISTS) if (isList(source[key])) schema[key] = source[key].map(inner);
    for (const key of SCHEMA_MAPS) {
      const convert = key === 'properties' ? (field: unknown): unknown => this.#field(field, place) : inner;
      if (isPlain(source[key])) schema[key] = mapValues(source[key], convert);
    }
    schema.discriminator = this.schemas.discriminators.get(source);
    return source.nullable === true ? orNull(schema) : schema;
  }
}

function orNull(schema: Plain): Plain {
  if (['$ref', 'const', 'not', 'if', ...SCHEMA_LISTS].some(key => schema[key] !== undefined)) {
    return { anyOf: [schema, { type: 'null' }] };
  }
  const orNullIn = (list: unknown, item: unknown): unknown => list && [...new Set([list, [item]].flat())];
  return { ...schema, type: orNullIn(schema.type, 'null'), enum: orNullIn(schema.enum, null) };
}
