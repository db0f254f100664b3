import type { Discriminator } from '../openapi/contract-format.js';
import { isList, isObject, isPlain, type Plain } from '../util/guards.js';
import { jsonFormOf, ownValue } from '../util/records.js';
import { Equality } from './equality.js';
import { below, fault, merged, MISSING, NO_FAULTS, ofNearest, type Faults } from './faults.js';
import { partsOf, regexOf, remembered, type Keywords, type Resolve, type Schema } from './schema.js';
import { isExcused, isWriteOnly, type Side } from './sides.js';
import { kindOfValue, notAmong, typeFaults, valueFaults } from './values.js';

/** The checking of one value against one schema, and against all that this takes in. */
interface Visit {
  readonly value: unknown;
  /** The schemas that are being applied, the outermost first. A parent lists its children, and each takes the parent in. */
  readonly open: Keywords[];
}

/** The keys or indexes that a schema has spoken of, where an `unevaluated…` keyword wants to know. */
type Covered = Set<string | number> | undefined;

const FORBIDDEN = fault('is not allowed');
const LEAKED = fault('is only for requests');

/** What a forbidden key must look like to be shown. Any other may be somebody's data. */
const FIELD_NAME = /^[a-z_$][a-z_$-]{0,40}\d?$/i;

const patternsOf = remembered((patternProperties: Readonly<Record<string, Schema>>) =>
  Object.entries(patternProperties).map(([pattern, schema]) => [regexOf(pattern), schema] as const),
);

/** Each mention of a named schema is an object of its own. One that adds nothing shares the verdicts of the rest. */
const targetOf = remembered((schema: Keywords, resolve: Resolve): Schema => {
  const addsNothing = Object.keys(schema).every(key =>
    /^(\$ref|examples|default|hasDefault|(read|write)Only)$/.test(key),
  );
  return schema.$ref !== undefined && addsNothing ? resolve(schema.$ref) : schema;
});

const speaksOfFields = (schema: Keywords): boolean =>
  (schema.properties ??
    schema.additionalProperties ??
    schema.patternProperties ??
    schema.unevaluatedProperties ??
    schema.propertyNames) !== undefined;

const fieldNamesOf = remembered((schema: Keywords, resolve: Resolve) =>
  [...partsOf(schema, resolve)].flatMap(({ properties = {} }) => Object.keys(properties)),
);

const choicesOf = remembered(({ tags }: Discriminator, members: readonly Schema[]) => {
  const byTag = new Map<unknown, Schema[]>();
  for (const [index, member] of members.entries()) {
    for (const tag of tags[index] ?? []) byTag.set(tag, [...(byTag.get(tag) ?? []), member]);
  }
  return { byTag, untagged: members.filter((_, index) => !tags[index]), unknown: notAmong([...byTag.keys()]) };
});

/**
 * Walks a body along its schema. A validator would try each member of a union on all that lies below it, which doubles
 * the time at each level. Here an object meets each schema once, so one checker serves one body.
 */
export class Checker {
  readonly #verdicts = new Map<Schema, Map<object, Faults>>();
  readonly #equality = new Equality();
  /** How many unions and the like enclose the present value. Outside them all, nothing is met twice. */
  #forks = 0;
  #literal: Checker | undefined;

  /** With no `side`, no field is excused. */
  constructor(
    private readonly resolve: Resolve,
    private readonly side?: Side,
  ) {}

  /** Whether the value fits as it stands. Where fitting counts against a value, an excused field must not make it fit. */
  #fitsLiterally(visit: Visit, schema: Schema, covered?: Covered): boolean {
    const literal = (this.#literal ??= this.side ? new Checker(this.resolve) : this);
    literal.#forks++;
    const { count } = literal.#apply(visit, schema, covered);
    literal.#forks--;
    return !count;
  }

  check(given: unknown, entry: Schema): Faults {
    const schema = typeof entry === 'object' && entry.$ref !== undefined ? targetOf(entry, this.resolve) : entry;
    // As `parseJson` may have left it.
    const value = isPlain(given) ? given : jsonFormOf(given);
    if (!this.#forks || !isObject(value)) return this.#apply({ value, open: [] }, schema);
    let verdicts = this.#verdicts.get(schema);
    if (!verdicts) this.#verdicts.set(schema, (verdicts = new Map<object, Faults>()));
    const faults = verdicts.get(value) ?? this.#apply({ value, open: [] }, schema);
    verdicts.set(value, faults);
    return faults;
  }

  #apply(visit: Visit, schema: Schema, outer?: Covered): Faults {
    if (typeof schema === 'boolean') return schema ? NO_FAULTS : FORBIDDEN;
    const { value, open } = visit;
    let faults = typeFaults(value, schema);
    if (faults.count) return faults;
    if (open.includes(schema)) {
      if (outer) for (const key of fieldNamesOf(schema, this.resolve)) outer.add(key);
      return NO_FAULTS;
    }
    const { $ref, allOf, anyOf, oneOf, not, dependentSchemas, unevaluatedProperties, unevaluatedItems } = schema;
    const covered =
      outer || (unevaluatedProperties ?? unevaluatedItems) !== undefined ? new Set<string | number>() : undefined;
    const isCombined = (allOf ?? anyOf ?? oneOf ?? not ?? schema.if ?? dependentSchemas) !== undefined;
    const hasOwnParts = $ref && (speaksOfFields(schema) || (schema.items ?? schema.prefixItems ?? unevaluatedItems));
    const forks = isCombined || hasOwnParts || schema.patternProperties || schema.contains ? 1 : 0;
    this.#forks += forks;
    open.push(schema);
    faults = valueFaults(value, schema, this.#equality);
    if ($ref !== undefined) faults = merged(faults, this.#apply(visit, this.resolve($ref), covered));
    if (isCombined) faults = merged(faults, this.#combined(visit, schema, covered));
    if (isList(value)) faults = merged(faults, this.#items(value, schema, covered));
    else if (isPlain(value)) faults = merged(faults, this.#fields(value, open, schema, covered));
    open.pop();
    this.#forks -= forks;
    if (outer && !faults.count) covered?.forEach(key => outer.add(key));
    return faults;
  }

  #combined(visit: Visit, schema: Keywords, covered: Covered): Faults {
    const { allOf = [], anyOf, oneOf, not, discriminator, dependentSchemas } = schema;
    const apply = (each: Schema): Faults => this.#apply(visit, each, covered);
    const found = allOf.map(apply);
    if (anyOf && discriminator) found.push(this.#chosen(visit, anyOf, discriminator, covered));
    else if (anyOf) found.push(this.#any(visit, anyOf, covered));
    if (oneOf) found.push(this.#one(visit, oneOf, covered));
    if (not !== undefined && this.#fitsLiterally(visit, not)) found.push(FORBIDDEN);
    if (schema.if !== undefined) {
      found.push(apply((this.#fitsLiterally(visit, schema.if, covered) ? schema.then : schema.else) ?? true));
    }
    for (const [key, each] of dependentSchemas ? Object.entries(dependentSchemas) : []) {
      if (isPlain(visit.value) && Object.hasOwn(visit.value, key)) found.push(apply(each));
    }
    return found.reduce(merged, NO_FAULTS);
  }

  #any(visit: Visit, members: readonly Schema[], covered: Covered): Faults {
    const misses: Faults[] = [];
    for (const member of members) {
      const faults = this.#apply(visit, member, covered);
      if (faults.count) misses.push(faults);
      // Otherwise each member that fits has its fields to add.
      else if (!covered) break;
    }
    return misses.length < members.length ? NO_FAULTS : ofNearest(misses, kindOfValue(visit.value));
  }

  #one(visit: Visit, members: readonly Schema[], covered: Covered): Faults {
    const verdicts = members.map(member => this.#apply(visit, member, covered));
    const fitting = members.filter((_, index) => !verdicts[index]?.count);
    if (!fitting.length) return ofNearest(verdicts, kindOfValue(visit.value));
    const sure = fitting.length > 1 && this.side ? fitting.filter(each => this.#fitsLiterally(visit, each)) : fitting;
    return sure.length > 1 ? fault('fits more than one member of a oneOf') : NO_FAULTS;
  }

  /** With no tag, the members say whether one is needed. */
  #chosen(visit: Visit, members: readonly Schema[], discriminator: Discriminator, covered: Covered): Faults {
    const tag = isPlain(visit.value) ? ownValue(visit.value, discriminator.property) : undefined;
    if (tag === undefined) return this.#any(visit, members, covered);
    const { byTag, untagged, unknown } = choicesOf(discriminator, members);
    const chosen = byTag.get(tag) ?? untagged;
    return chosen.length ? this.#any(visit, chosen, covered) : below(discriminator.property, unknown);
  }

  #items(list: readonly unknown[], schema: Keywords, covered: Covered): Faults {
    const { prefixItems, items, contains, unevaluatedItems, minContains = 1, maxContains = Infinity } = schema;
    if ((items ?? prefixItems ?? contains ?? unevaluatedItems) === undefined) return NO_FAULTS;
    let faults = NO_FAULTS;
    let contained = 0;
    for (const [index, item] of list.entries()) {
      const isContained = contains !== undefined && !this.check(item, contains).count;
      const own = prefixItems?.[index] ?? items ?? (isContained || covered?.has(index) || unevaluatedItems);
      if (isContained) contained++;
      if (own === undefined) continue;
      covered?.add(index);
      faults = merged(faults, below(index, this.check(item, own)));
    }
    const lacks = contains !== undefined && (contained < minContains || contained > maxContains);
    return lacks ? merged(faults, fault('has too few or too many of a required kind of item')) : faults;
  }

  #fields(record: Plain, open: readonly Schema[], schema: Keywords, covered: Covered): Faults {
    let faults = NO_FAULTS;
    for (const key of schema.required ?? []) {
      if (Object.hasOwn(record, key)) continue;
      const describers = [...open, ...(schema.anyOf ?? schema.oneOf ?? [])];
      if (this.side && isExcused(key, describers, this.side, this.resolve)) continue;
      faults = merged(faults, below(key, MISSING));
    }
    if (!speaksOfFields(schema)) return faults;
    for (const key of Object.keys(record)) faults = merged(faults, this.#field(key, record[key], schema, covered));
    return faults;
  }

  #field(key: string, value: unknown, schema: Keywords, covered: Covered): Faults {
    const { properties, patternProperties, additionalProperties, unevaluatedProperties, propertyNames } = schema;
    const named = properties && ownValue(properties, key);
    let faults = named === undefined ? NO_FAULTS : below(key, this.#named(value, named));
    let isCovered = named !== undefined;
    for (const [pattern, each] of patternProperties ? patternsOf(patternProperties) : []) {
      if (!pattern.test(key)) continue;
      faults = merged(faults, below(key, this.check(value, each), true));
      isCovered = true;
    }
    const rest = isCovered || (additionalProperties ?? (covered?.has(key) || unevaluatedProperties));
    if (rest !== undefined) covered?.add(key);
    if (rest !== undefined && rest !== true) {
      faults = merged(faults, below(key, this.check(value, rest), rest !== false || !FIELD_NAME.test(key)));
    }
    const isMisnamed = propertyNames !== undefined && this.check(key, propertyNames).count;
    return isMisnamed ? merged(faults, fault('has a key that is not allowed')) : faults;
  }

  /** A server ignores a `readOnly` field that is sent back to it. A `writeOnly` one in a reply is a leak. */
  #named(value: unknown, field: Schema): Faults {
    const isLeak = this.side === 'reply' && typeof field === 'object' && isWriteOnly(field, this.resolve);
    return isLeak ? LEAKED : this.check(value, field);
  }
}

/** Runs a walk of a value that may be nested without end. */
export function withinStack(walk: () => Faults): Faults {
  try {
    return walk();
  } catch (error) {
    // Firefox calls it an InternalError.
    if (/^(Range|Internal)Error$/.test((error as Error).name)) return fault('is nested too deeply to check');
    throw error;
  }
}

export const check = (value: unknown, schema: unknown, side: Side, resolve: Resolve): Faults =>
  withinStack(() => new Checker(resolve, side).check(value, schema as Schema));
