import type { Discriminator } from '../../openapi/contract-format.js';
import { isObject, isPlain, isString, type Plain } from '../../util/guards.js';
import { below } from '../read/document.js';
import { isReference, type Located, type References } from '../read/references.js';
import type { Heirs } from './heirs.js';
import { COMPOSITIONS } from './keywords.js';

/** A request needs no `readOnly` or defaulted field, and a result has no `writeOnly` one. `components` has them all. */
export type Direction = 'whole' | 'request' | 'result';

const NESTED = ['items', 'prefixItems', 'additionalProperties', ...COMPOSITIONS];

/** The schemas under these keys of a schema, whether each holds one or a list. */
export const schemasAt = (schema: Plain, keys: readonly string[]): Plain[] =>
  keys.flatMap(key => schema[key] ?? []).filter(isPlain);

const valuesAt = (schema: Plain, key: string): Plain[] => Object.values(schema[key] ?? {}).filter(isPlain);

export const hasTypedExtras = (schema: Plain): boolean =>
  !!schema.patternProperties ||
  (isPlain(schema.additionalProperties) && Object.keys(schema.additionalProperties).length > 0);

export interface SchemaSettings {
  /** Every object that the operations lead to. */
  readonly reached: ReadonlySet<unknown>;
  /** False under `--only`. */
  readonly keepsAll: boolean;
  /** Whether what stands beside a `$ref` is to be ignored, as it is before OpenAPI 3.1. */
  readonly ignoresSiblings: boolean;
  readonly bigint: boolean;
  readonly strictDefaults: boolean;
}

/** What is known about a document's schemas, apart from their types as text. */
export class Schemas {
  /** Those in `components`, and then those that references lead to. */
  readonly named = new Map<unknown, { name: string; place: string }>();
  /** Those that a request gives as a file. */
  readonly files = new Set<unknown>();
  /** For each union that has one. */
  readonly discriminators = new Map<Plain, Discriminator>();
  readonly #names = new Set<string>();
  readonly #differences = { request: new Map<Plain, boolean>(), result: new Map<Plain, boolean>() };

  constructor(
    readonly components: Plain,
    readonly references: References,
    /** The place of `components`. */
    readonly home: string,
    readonly heirs: Heirs,
    readonly settings: SchemaSettings,
  ) {
    for (const [name, schema] of Object.entries(components)) {
      this.#names.add(name);
      if (!settings.keepsAll && !settings.reached.has(schema)) continue;
      // One that only points to another file gives that file's schema its name.
      const isImport = isReference(schema) && !schema.$ref.startsWith('#') && Object.keys(schema).length === 1;
      const { value, place } = isImport
        ? references.follow(schema, below(home, name))
        : { value: schema, place: below(home, name) };
      if (isObject(value) && !this.named.has(value)) this.named.set(value, { name, place });
    }
  }

  isKept(schema: unknown): boolean {
    return this.settings.keepsAll || this.settings.reached.has(schema);
  }

  /** The target of a reference, which is given a name if it has none. */
  targetOf(reference: string, from: string): Located<unknown> {
    const target = this.references.targetOf(reference, from);
    if (isObject(target.value) && !this.named.has(target.value)) {
      const [file = '', pointer] = target.place.split('#');
      const { $id } = target.value as Plain;
      const path = pointer?.endsWith('/schema') && isString($id) ? $id : pointer || file.replace(/\.\w+$/, '');
      const stem = path.split(/[/\\]/).at(-1) ?? '';
      let name = stem;
      for (let count = 2; this.#names.has(name); count++) name = `${stem}${count}`;
      this.#names.add(name);
      this.named.set(target.value, { name, place: target.place });
    }
    return target;
  }

  #referent(schema: Plain, place: string): Plain[] {
    return isReference(schema)
      ? [this.references.targetOf(schema.$ref, this.named.get(schema)?.place ?? place).value].filter(isPlain)
      : [];
  }

  /** The schema and all that it leads to through references and the given keys. */
  reach(schema: unknown, keys: readonly string[], place: string): Set<Plain> {
    const found = new Set(isPlain(schema) ? [schema] : []);
    for (const each of found) {
      for (const next of [...this.#referent(each, place), ...schemasAt(each, keys)]) found.add(next);
    }
    return found;
  }

  /** A keyword's value on a schema, or on what it refers to or extends. */
  keyword(schema: unknown, name: string, place: string): unknown {
    if (!isPlain(schema)) return undefined;
    if (schema[name] !== undefined || !(schema.$ref ?? schema.allOf)) return schema[name];
    for (const each of this.reach(schema, ['allOf'], place)) if (each[name] !== undefined) return each[name];
    return undefined;
  }

  /** What a field's schema says of the field, and not of its value. */
  fieldOf(schema: unknown, place: string): { isReadOnly: boolean; isWriteOnly: boolean; hasDefault: boolean } {
    // A nullable field may have its marks on the member that is not null.
    const members = isPlain(schema) ? schemasAt(schema, ['anyOf', 'oneOf']).filter(({ type }) => type !== 'null') : [];
    const marked = members.length === 1 ? [schema, ...members] : [schema];
    const says = (mark: string): boolean => marked.some(each => this.keyword(each, mark, place) === true);
    return {
      isReadOnly: says('readOnly'),
      isWriteOnly: says('writeOnly'),
      hasDefault: this.keyword(schema, 'default', place) !== undefined,
    };
  }

  /** The properties of a schema and of all that it is made of, the nearest first. */
  propertiesOf(schema: unknown, keys: readonly string[], place: string): Map<string, unknown> {
    const found = new Map<string, unknown>();
    for (const each of this.reach(schema, keys, place)) {
      for (const [name, property] of Object.entries(each.properties ?? {})) {
        if (!found.has(name)) found.set(name, property);
      }
    }
    return found;
  }

  #differsItself(schema: Plain, direction: 'request' | 'result', place: string): boolean {
    const fields = valuesAt(schema, 'properties').map(property => this.fieldOf(property, place));
    if (direction === 'result') return fields.some(field => field.isWriteOnly);
    if (fields.length && hasTypedExtras(schema)) return true;
    if (this.files.has(schema) || /^(date|date-time|int64)$/.test(String(schema.format))) return true;
    // What a request has and a result lacks is under the other name.
    return fields.some(field => field.isWriteOnly || field.isReadOnly || field.hasDefault);
  }

  /** Whether a schema's type in one direction is not the one in `components`. It settles all that the schema leads to in one pass. */
  differs(start: Plain, direction: Direction, place: string): boolean {
    if (direction === 'whole') return false;
    const known = this.#differences[direction];
    if (known.has(start)) return known.get(start) === true;
    const users = new Map<Plain, Plain[]>([[start, []]]);
    const differing = new Set<Plain>();
    for (const schema of users.keys()) {
      if (known.get(schema) ?? this.#differsItself(schema, direction, place)) differing.add(schema);
      if (known.has(schema)) continue;
      const parts = [
        ...this.#referent(schema, place),
        ...schemasAt(schema, NESTED),
        ...valuesAt(schema, 'properties'),
        ...valuesAt(schema, 'patternProperties'),
      ];
      for (const part of parts) {
        if (!users.has(part)) users.set(part, []);
        users.get(part)?.push(schema);
      }
    }
    for (const schema of differing) for (const user of users.get(schema) ?? []) differing.add(user);
    for (const schema of users.keys()) known.set(schema, differing.has(schema));
    return differing.has(start);
  }
}
