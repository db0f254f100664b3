import { Checker } from '../../contract/checker.js';
import { partsOf, type Keywords, type Resolve, type Schema } from '../../contract/schema.js';
import { isWriteOnly } from '../../contract/sides.js';
import { ownValue } from '../../util/records.js';
import { rotated } from './random.js';
import { fixedScalars, limitsIn, otherTexts } from './scalars.js';
import type { Scene } from './scene.js';

// A value that fits a schema. Each place has its candidates, and takes the first that the checker accepts.

/** Below these depths, only what is required. */
const DEPTH_OF_OPTIONAL_OBJECTS = 2;
const DEPTH_OF_OPTIONAL_VALUES = 4;
const DEEPEST = 16;
/** Bounds the search where no value can fit. */
const MOST_TRIES = 50_000;

type Found = { readonly value: unknown } | undefined;

interface Spot {
  /** The keys that lead here, with `*` for an item. */
  readonly path: readonly string[];
  /** Asks for a value unlike the usual one, for a list with no item twice. */
  readonly variant: number;
  /** The unions that are being decided, around this place. */
  readonly unions: readonly unknown[];
  readonly scene: Scene | undefined;
}

/** How a search goes. */
interface Effort {
  /** Whether it also tries patterns, more formats and ways out of a cycle. */
  readonly isThorough: boolean;
  /** For a scene: in how many nested objects optional fields are filled. */
  readonly filled?: number;
}

const TYPE_HINTS: readonly (readonly [type: string, keywords: RegExp])[] = [
  ['object', /^(required|properties|.*Properties)$/],
  ['array', /^(items|contains|.*Items)$/],
  ['number', /^(m(in|ax)imum|exclusiveM.*|multipleOf)$/],
  ['string', /^(pattern|format|m..Length)$/],
];

function typesOf(parts: readonly Keywords[]): string[] {
  const listed = parts.flatMap(({ type }) => (type ? [[type].flat()] : []));
  const keys = parts.flatMap(part => Object.keys(part));
  const hinted = TYPE_HINTS.find(([, keywords]) => keys.some(key => keywords.test(key)))?.[0] ?? 'object';
  const types = listed.length ? [...new Set(listed.flat())] : [hinted];
  return [...types.filter(type => type !== 'null'), ...types.filter(type => type === 'null')];
}

const givenIn = (parts: readonly Keywords[], variant: number): unknown[] =>
  parts
    .flatMap(({ examples = [], default: fallback, const: only, enum: listed = [] }) => [
      only,
      ...(variant ? [] : [...examples, fallback ?? undefined]),
      ...listed.slice(variant),
      ...listed,
    ])
    .filter(value => value !== undefined);

class Sampler {
  /** The path of the first required place for which nothing was found. */
  missed: readonly string[] | undefined;
  readonly #checker: Checker;
  #tries = 0;

  constructor(
    private readonly resolve: Resolve,
    private readonly effort: Effort,
  ) {
    this.#checker = new Checker(resolve, 'reply');
  }

  get isExhausted(): boolean {
    return this.#tries > MOST_TRIES;
  }

  /** For an optional field, a scene may find `undefined`. */
  find(schema: Schema, spot: Spot, isOptional = false): Found {
    if (spot.path.length > DEEPEST) return undefined;
    for (const value of this.#candidates([...partsOf(schema, this.resolve)], [], spot)) {
      if (++this.#tries > MOST_TRIES) break;
      if (value === undefined ? isOptional : !this.#checker.check(value, schema).count) return { value };
    }
    return undefined;
  }

  *#candidates(parts: readonly Keywords[], decided: readonly unknown[], spot: Spot): Generator {
    const { scene, variant } = spot;
    const isDeep = !scene && spot.path.length > DEPTH_OF_OPTIONAL_VALUES;
    // A scene makes its own lists and objects, and takes the document's only if it cannot.
    yield* scene
      ? [...parts.flatMap(part => (part.const === undefined ? [] : [part.const])), ...scene.wishes(parts)]
      : givenIn(parts, variant);
    const union = parts.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf]).find(each => each && !decided.includes(each));
    const isInCycle = this.effort.isThorough && spot.unions.includes(union);
    // A cycle ends at a null.
    if (isInCycle || (isDeep && (union ?? typesOf(parts).includes('null')))) yield null;
    if (union) {
      const inner = { ...spot, unions: [...spot.unions, union] };
      for (const member of this.#inOrder(union, parts, spot)) {
        yield* this.#candidates([...partsOf(member, this.resolve, new Set(parts))], [...decided, union], inner);
      }
    } else if (scene && !parts.some(part => part.type ?? part.properties ?? part.items) && givenIn(parts, 0).length) {
      yield* givenIn(parts, variant);
    } else for (const type of typesOf(parts)) yield* this.#ofType(type, parts, spot);
    if (scene) yield* givenIn(parts, variant);
  }

  *#ofType(type: string, parts: readonly Keywords[], spot: Spot): Generator {
    if (type === 'object') yield* this.#objects(parts, spot);
    else if (type === 'array') yield* this.#lists(parts, spot);
    else yield* type === 'null' ? [null] : this.#scalars(type, parts, spot);
  }

  *#scalars(type: string, parts: readonly Keywords[], spot: Spot): Generator {
    const { scene, variant, path } = spot;
    const limits = limitsIn(parts);
    const isThorough = this.effort.isThorough && type === 'string';
    if (scene) yield* scene.scalars(limits, type, givenIn(parts, variant));
    if (isThorough && limits.pattern) yield* otherTexts(parts, `${scene?.salt ?? variant} ${path.join()}`);
    else yield* fixedScalars(limits, type, variant);
    if (isThorough && !limits.pattern) yield* otherTexts(parts, '');
  }

  /** First a child that is being made already, of those that its parent lists. In a cycle, first what leads out. Null is last. */
  #inOrder(members: readonly Schema[], parts: readonly Keywords[], { unions, scene, path }: Spot): Schema[] {
    const rounds = this.effort.isThorough ? unions.filter(union => union === members).length : 0;
    const rankOf = (member: Schema): number => {
      const { $ref, type } = Object(member) as Keywords;
      return type === 'null' ? 2 : Number(!$ref || !parts.some(part => part.$ref === $ref));
    };
    const turn = rounds + (scene && path.at(-1) === '*' ? scene.number : 0);
    return rotated(members, turn).sort((a, b) => rankOf(a) - rankOf(b));
  }

  #isFilled({ path }: Spot): boolean {
    return path.filter(key => key !== '*').length < (this.effort.filled ?? 0);
  }

  *#lists(parts: readonly Keywords[], spot: Spot): Generator {
    const {
      prefixItems = [],
      minItems = 0,
      maxItems = Infinity,
      uniqueItems,
    } = Object.assign({}, ...parts) as Keywords;
    const { path, scene } = spot;
    const items = { allOf: parts.flatMap(part => [part.items ?? true, part.contains ?? true]) };
    const usual = Math.max(minItems, prefixItems.length, path.length < DEPTH_OF_OPTIONAL_VALUES ? 1 : 0);
    const wanted = scene && !prefixItems.length && (scene.isGiven || this.#isFilled({ ...spot, path: path.slice(1) }));
    for (const length of new Set([...(wanted ? [Math.min(scene.rowCount, maxItems)] : []), usual, minItems])) {
      const found = Array.from({ length }, (_, index) =>
        this.find(prefixItems[index] ?? items, {
          ...spot,
          path: [...path, '*'],
          variant: uniqueItems ? index : 0,
          scene: scene?.row(index),
        }),
      );
      if (found.every(Boolean)) yield found.map(each => each?.value);
    }
  }

  #isWanted(field: Keywords, spot: Spot, scene: Scene | undefined): boolean {
    if (scene) return scene.isGiven || this.#isFilled(spot);
    const types = typesOf([...partsOf(field, this.resolve)]);
    const isNested = types.includes('object') || types.includes('array');
    return spot.path.length < (isNested ? DEPTH_OF_OPTIONAL_OBJECTS : DEPTH_OF_OPTIONAL_VALUES);
  }

  /** With the optional fields first. Without them, it may fit one member of a `oneOf` alone. */
  *#objects(parts: readonly Keywords[], spot: Spot): Generator {
    const required = new Set(parts.flatMap(part => part.required ?? []));
    const schemaOf = (key: string): Keywords => ({
      allOf: parts.map(
        ({ properties = {}, additionalProperties = true }) => ownValue(properties, key) ?? additionalProperties,
      ),
    });
    // The types take a field with a default for present.
    const hasDefault = (key: string): boolean =>
      parts.some(({ properties = {} }) => {
        const field = Object(ownValue(properties, key)) as Keywords;
        return field.hasDefault ?? 'default' in field;
      });
    const keys = [...new Set([...parts.flatMap(part => Object.keys(part.properties ?? {})), ...required])];
    const isList = (key: string): boolean => {
      const members = [...partsOf(schemaOf(key), this.resolve)].flatMap(part => [
        part,
        ...(part.anyOf ?? part.oneOf ?? []),
      ]);
      return typesOf([...partsOf({ allOf: members }, this.resolve)]).includes('array');
    };
    const hasList = !!spot.scene && keys.some(isList);
    const spotOf = (key: string): Spot => ({
      ...spot,
      path: [...spot.path, key],
      scene: spot.scene?.field(key, keys, hasList),
    });
    const fields: [string, unknown][] = [];
    for (const key of keys) {
      const [schema, inner, isNeeded] = [schemaOf(key), spotOf(key), required.has(key) || hasDefault(key)];
      if (isWriteOnly(schema, this.resolve) || !(isNeeded || this.#isWanted(schema, spot, inner.scene))) continue;
      const found = this.find(schema, inner, !isNeeded);
      if (found?.value !== undefined) fields.push([key, found.value]);
      else if (required.has(key)) return void (this.missed ??= inner.path);
    }
    yield Object.fromEntries(fields);
    const needed = fields.filter(([key]) => required.has(key));
    yield Object.fromEntries(needed);
    for (const field of fields) yield Object.fromEntries([...needed, field]);
    const other = this.find(schemaOf('key'), { ...spotOf('key'), variant: 0 });
    yield Object.fromEntries([...needed, ['key', other?.value ?? null]]);
  }
}

/** A large schema may be too much to fill so deep. */
const SEEDED: readonly Effort[] = [4, 2, 1].map(filled => ({ isThorough: true, filled }));

/** The first gives what earlier releases gave, which users' snapshots hold. */
const FIXED: readonly Effort[] = [{ isThorough: false }, { isThorough: true }];

/** The example if it fits, or else a value that does, the same each time. Where none is found, the field at fault. */
export function sampleOf(
  schema: unknown,
  example: unknown,
  resolve: Resolve,
  scene?: Scene,
): { value: unknown } | { missed: readonly string[] } {
  const whole = { examples: example === undefined ? [] : [example], allOf: [schema as Schema] };
  let missed: readonly string[] = [];
  for (const effort of [...(scene ? SEEDED : []), ...FIXED]) {
    const sampler = new Sampler(resolve, effort);
    try {
      const found = sampler.find(whole, { path: [], variant: 0, unions: [], scene: effort.filled ? scene : undefined });
      if (found && !(effort.filled && sampler.isExhausted)) return found;
    } catch (error) {
      // openapi-sampler throws for some patterns, which a thorough search keeps from it.
      if (effort.isThorough) throw error;
    }
    missed = sampler.missed ?? [];
  }
  return { missed };
}
