import type { Schema as LibrarySchema } from '@cfworker/json-schema';

type Applicator =
  | 'additionalProperties'
  | 'unevaluatedProperties'
  | 'unevaluatedItems'
  | 'propertyNames'
  | 'items'
  | 'contains'
  | 'not'
  | 'if'
  | 'then'
  | 'else';

/** The keywords that the generator writes. */
export type Keywords = { readonly [Key in Applicator]?: Schema } & {
  readonly [Key in 'allOf' | 'anyOf' | 'oneOf' | 'prefixItems']?: readonly Schema[];
} & {
  readonly [Key in 'properties' | 'patternProperties' | 'dependentSchemas']?: Readonly<Record<string, Schema>>;
} & Pick<LibrarySchema, 'type' | 'required' | 'format' | 'pattern' | 'minItems' | 'maxItems' | 'uniqueItems'> & {
    readonly $ref?: string;
    readonly const?: unknown;
    readonly enum?: readonly unknown[];
    readonly minContains?: number;
    readonly maxContains?: number;
    readonly readOnly?: boolean;
    readonly writeOnly?: boolean;
    readonly default?: unknown;
    readonly examples?: readonly unknown[];
  };

export type Schema = boolean | Keywords;

export type Side = 'request' | 'reply';

/** Gives the schema that a `$ref` names. */
export type Resolve = (name: string) => Schema;

/** A schema with all that it takes in by `$ref` and `allOf`, each once. */
export function partsOf(schema: Schema, resolve: Resolve, parts = new Set<Keywords>()): Set<Keywords> {
  if (typeof schema === 'boolean' || parts.has(schema)) return parts;
  parts.add(schema);
  if (schema.$ref !== undefined) partsOf(resolve(schema.$ref), resolve, parts);
  for (const each of schema.allOf ?? []) partsOf(each, resolve, parts);
  return parts;
}

/** Whether it says in so many words that a text will do. One with only `properties` would let any text pass. */
export function speaksOfText(schema: Schema, resolve: Resolve): boolean {
  const parts = [...partsOf(schema, resolve)];
  const members = parts.flatMap(({ anyOf = [], oneOf = [] }) => [...anyOf, ...oneOf]);
  const all = [...partsOf({ allOf: [schema, ...members] }, resolve)];
  return (
    all.some(({ type }) => type?.includes('string')) || !all.some(part => part.type ?? part.properties ?? part.items)
  );
}

/** Whether a field belongs only to the other side. */
export const isForOtherSide = (field: Schema, side: Side, resolve: Resolve): boolean =>
  [...partsOf(field, resolve)].some(part => (side === 'request' ? part.readOnly : part.writeOnly));
