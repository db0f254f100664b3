import { isList, isObject, isPlain, type Plain } from '../util/guards.js';
import { jsonFormOf, ownValue } from '../util/records.js';
import { below, fault, merged, NO_FAULTS, ofNearest, type Faults } from './faults.js';
import { isForOtherSide, partsOf, type Keywords, type Resolve, type Schema, type Side } from './schema.js';
import { typeFaults, valueFaults } from './values.js';

/** The checking of one value against one schema, and against all that this takes in. */
interface Visit {
  readonly value: unknown;
  readonly entry: Schema;
  /** The references being followed. A parent lists its children, and each takes the parent in. */
  readonly open: string[];
}

/** The keys or indexes that a schema has spoken of, where an `unevaluated…` keyword wants to know. */
type Covered = Set<string | number> | undefined;

const FORBIDDEN = [fault('false', 'is not allowed')];
const matches = (pattern: string, key: string): boolean => new RegExp(pattern, 'u').test(key);

/**
 * Walks a body along its schema. The library would try each member of a union on all that lies below it, which doubles
 * the time at each level. Here an object meets each schema once, so one checker serves one body.
 */
export class Checker {
  readonly #verdicts = new Map<Schema, Map<object, Faults>>();
  /** How many unions and the like enclose the present value. Outside them all, nothing is met twice. */
  #forks = 0;

  constructor(
    private readonly resolve: Resolve,
    private readonly side: Side,
  ) {}

  check(given: unknown, entry: Schema): Faults {
    // As `parseJson` or `--bigint` may have left it.
    const value = typeof given === 'bigint' ? Number(given) : isPlain(given) ? given : jsonFormOf(given);
    if (!this.#forks || !isObject(value)) return this.#apply({ value, entry, open: [] }, entry);
    const verdicts = this.#verdicts.get(entry) ?? new Map<object, Faults>();
    const faults = verdicts.get(value) ?? this.#apply({ value, entry, open: [] }, entry);
    this.#verdicts.set(entry, verdicts.set(value, faults));
    return faults;
  }

  #apply(visit: Visit, schema: Schema, outer?: Covered): Faults {
    if (typeof schema === 'boolean') return schema ? NO_FAULTS : FORBIDDEN;
    const { value } = visit;
    let faults = typeFaults(value, schema);
    if (faults.length) return faults;
    const covered =
      outer || (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined
        ? new Set<string | number>()
        : undefined;
    const { $ref, allOf, anyOf, oneOf, not, dependentSchemas } = schema;
    const isFork = (allOf ?? anyOf ?? oneOf ?? not ?? schema.if ?? dependentSchemas) !== undefined;
    const forks = isFork || schema.patternProperties || schema.contains || ($ref && schema.properties) ? 1 : 0;
    this.#forks += forks;
    faults = valueFaults(value, schema);
    if ($ref !== undefined && !visit.open.includes($ref)) {
      visit.open.push($ref);
      faults = merged(faults, this.#apply(visit, this.resolve($ref), covered));
      visit.open.pop();
    }
    if (isFork) faults = merged(faults, this.#combined(visit, schema, covered));
    if (isList(value)) faults = merged(faults, this.#items(value, schema, covered));
    else if (isPlain(value)) faults = merged(faults, this.#fields(value, visit.entry, schema, covered));
    this.#forks -= forks;
    if (outer && !faults.length) covered?.forEach(key => outer.add(key));
    return faults;
  }

  #combined(visit: Visit, schema: Keywords, covered: Covered): Faults {
    const apply = (each: Schema): Faults => this.#apply(visit, each, covered);
    const found = (schema.allOf ?? []).map(apply);
    for (const members of [schema.anyOf, schema.oneOf]) {
      const verdicts = members?.map(apply);
      const fitting = verdicts?.filter(faults => !faults.length).length ?? 1;
      if (verdicts && !fitting) found.push(ofNearest(verdicts));
      if (fitting > 1 && members === schema.oneOf) found.push([fault('oneOf', 'fits more than one member of a oneOf')]);
    }
    if (schema.not !== undefined && !this.#apply(visit, schema.not).length) found.push(FORBIDDEN);
    if (schema.if !== undefined) found.push(apply((apply(schema.if).length ? schema.else : schema.then) ?? true));
    for (const [key, each] of Object.entries(schema.dependentSchemas ?? {})) {
      if (isPlain(visit.value) && Object.hasOwn(visit.value, key)) found.push(apply(each));
    }
    return found.reduce(merged, NO_FAULTS);
  }

  #items(list: readonly unknown[], schema: Keywords, covered: Covered): Faults {
    const { prefixItems, items, contains, unevaluatedItems, minContains = 1, maxContains = Infinity } = schema;
    let faults = NO_FAULTS;
    let contained = 0;
    for (const [index, item] of list.entries()) {
      const isContained = contains !== undefined && !this.check(item, contains).length;
      const own = prefixItems?.[index] ?? items ?? (isContained || covered?.has(index) || unevaluatedItems);
      if (isContained) contained++;
      if (own === undefined) continue;
      covered?.add(index);
      faults = merged(faults, below(index, this.check(item, own)));
    }
    const lacks = contains !== undefined && (contained < minContains || contained > maxContains);
    return lacks ? merged(faults, [fault('contains', 'has too few or too many of a required kind of item')]) : faults;
  }

  #fields(record: Plain, entry: Schema, schema: Keywords, covered: Covered): Faults {
    let faults = NO_FAULTS;
    for (const key of schema.required ?? []) {
      if (!Object.hasOwn(record, key) && !this.#isExcused(key, [entry, schema])) {
        faults = merged(faults, below(key, [fault('required', 'is missing')]));
      }
    }
    for (const key of Object.keys(record)) faults = merged(faults, this.#field(key, record[key], schema, covered));
    return faults;
  }

  #field(key: string, value: unknown, schema: Keywords, covered: Covered): Faults {
    const { properties, patternProperties, additionalProperties, unevaluatedProperties, propertyNames } = schema;
    const named = properties && ownValue(properties, key);
    let faults = named === undefined ? NO_FAULTS : below(key, this.#named(value, named));
    let isCovered = named !== undefined;
    for (const [pattern, each] of patternProperties ? Object.entries(patternProperties) : []) {
      if (!matches(pattern, key)) continue;
      faults = merged(faults, below('*', this.check(value, each)));
      isCovered = true;
    }
    const rest = isCovered || (additionalProperties ?? (covered?.has(key) || unevaluatedProperties));
    if (rest !== undefined) covered?.add(key);
    // The keys of a map are somebody's data. One that is forbidden is most likely a field's name.
    const shown = rest === false && /^[a-z_$][a-z_$-]{0,40}\d?$/i.test(key) ? key : '*';
    if (rest !== undefined && rest !== true) faults = merged(faults, below(shown, this.check(value, rest)));
    const isMisnamed = propertyNames !== undefined && this.check(key, propertyNames).length;
    return isMisnamed ? merged(faults, [fault('propertyNames', 'has a key that is not allowed')]) : faults;
  }

  /** A server ignores a `readOnly` field that is sent back to it. A `writeOnly` one in a reply is a leak. */
  #named(value: unknown, field: Schema): Faults {
    const isLeak = this.side === 'reply' && typeof field === 'object' && field.writeOnly;
    return isLeak ? [fault('writeOnly', 'is only for requests')] : this.check(value, field);
  }

  /** One member of an `allOf` may require a field that another describes. */
  #isExcused(key: string, owners: readonly Schema[]): boolean {
    return [...partsOf({ allOf: owners }, this.resolve)].some(({ properties = {} }) =>
      isForOtherSide(ownValue(properties, key) ?? true, this.side, this.resolve),
    );
  }
}

export function check(value: unknown, schema: unknown, side: Side, resolve: Resolve): Faults {
  try {
    return new Checker(resolve, side).check(value, schema as Schema);
  } catch (error) {
    // Firefox calls it an InternalError.
    if (/^(Range|Internal)Error$/.test((error as Error).name)) return [fault('depth', 'is nested too deeply to check')];
    throw error;
  }
}
