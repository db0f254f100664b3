import type { Discriminator } from '../openapi/contract-format.js';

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

type Bound =
  | `${'min' | 'max'}${'imum' | 'Length' | 'Items' | 'Properties' | 'Contains'}`
  | `exclusiveM${'in' | 'ax'}imum`
  | 'multipleOf';

/** The keywords that the generator writes. */
export type Keywords = { readonly [Key in Applicator]?: Schema } & {
  readonly [Key in 'allOf' | 'anyOf' | 'oneOf' | 'prefixItems']?: readonly Schema[];
} & {
  readonly [Key in 'properties' | 'patternProperties' | 'dependentSchemas']?: Readonly<Record<string, Schema>>;
} & { readonly [Key in Bound]?: number } & {
  readonly type?: string | readonly string[];
  readonly required?: readonly string[];
  readonly dependentRequired?: Readonly<Record<string, readonly string[]>>;
  readonly discriminator?: Discriminator;
  readonly format?: string;
  readonly pattern?: string;
  readonly uniqueItems?: boolean;
  readonly $ref?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly default?: unknown;
  readonly hasDefault?: boolean;
  readonly examples?: readonly unknown[];
};

export type Schema = boolean | Keywords;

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

/** Works something out once for each part of a schema. */
export function remembered<Part extends object, Rest extends unknown[], Result>(
  work: (part: Part, ...rest: Rest) => Result,
): (part: Part, ...rest: Rest) => Result {
  const results = new WeakMap<Part, Result>();
  return (part, ...rest) => {
    const known = results.get(part);
    if (known !== undefined) return known;
    const result = work(part, ...rest);
    results.set(part, result);
    return result;
  };
}

/** The generator has made sure that one of the two ways reads it. */
export function regexOf(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
