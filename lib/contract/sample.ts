import { sample as sampleValue } from 'openapi-sampler';
import { isNumber, type Plain } from '../util/guards.js';
import { omit, ownValue } from '../util/records.js';
import { Checker } from './checker.js';
import { partsOf, type Keywords, type Resolve, type Schema } from './schema.js';
import { isWriteOnly } from './sides.js';

// A reply that fits a schema. openapi-sampler makes the texts and the numbers. It would follow every optional field, and
// leave a cycle empty, so the lists and objects are made here, and each is checked.

/** Below these depths, only what is required. */
const DEPTH_OF_OPTIONAL_OBJECTS = 2;
const DEPTH_OF_OPTIONAL_VALUES = 4;
const DEEPEST = 16;
/** Bounds the search where no value can fit. */
const MOST_TRIES = 50_000;

type Found = { readonly value: unknown } | undefined;

const TYPE_HINTS: readonly (readonly [type: string, keywords: RegExp])[] = [
  ['object', /^(required|properties|.*Properties)$/],
  ['array', /^(items|contains|.*Items)$/],
  ['number', /^(m(in|ax)imum|exclusiveM.*|multipleOf)$/],
  ['string', /^(pattern|format|m..Length)$/],
];

function typesOf(parts: readonly Keywords[]): string[] {
  const listed = parts.flatMap(({ type }) => (type ? [[type].flat() as string[]] : []));
  const keys = parts.flatMap(part => Object.keys(part));
  const hinted = TYPE_HINTS.find(([, keywords]) => keys.some(key => keywords.test(key)))?.[0] ?? 'object';
  const types = listed.length ? [...new Set(listed.flat())] : [hinted];
  return [...types.filter(type => type !== 'null'), ...types.filter(type => type === 'null')];
}

const CLASSES: Readonly<Record<string, string>> = { d: '[0-9]', w: '[a-z]', S: '[a-z]', s: ' ' };

/** The sampler reads no choice, group or escape, so it gets a pattern that fits a part of what this one does. */
const simplified = (pattern: string): string =>
  pattern
    .replace(/\[[^^\]][^\]]*\]/g, set => set.replaceAll('\\d', '0-9').replaceAll('\\w', 'a-z'))
    .replace(/\([^()]*\)[?*]/g, '')
    .replace(/\((?:\?:)?([^()|]*)[^()]*\)\+?/g, '$1')
    .replace(/\|.*/s, '')
    .replace(/\\(.)/g, (_, letter: string) => CLASSES[letter] ?? letter);

/** For the formats that the sampler does not know. */
const OTHER_TEXTS = ['https://example.com', 'P1D', '#/a'];

function* scalars(parts: readonly Keywords[], type: string, variant: number): Generator {
  const own = omit(
    Object.assign({}, ...parts) as Plain,
    key => !/^(m(in|ax)(imum|Length)|exclusiveM|multipleOf|format|pattern)/.test(key),
  );
  const pattern = own.pattern && simplified(own.pattern as string);
  const first = sampleValue({ ...own, type, pattern } as object, { enablePatterns: true, quiet: true });
  if (variant) yield isNumber(first) ? first + variant : typeof first === 'string' ? `${first}${variant}` : !first;
  yield first;
  if (type === 'string') yield* OTHER_TEXTS;
  const {
    minimum = own.exclusiveMinimum,
    maximum = own.exclusiveMaximum,
    multipleOf = 1,
  } = own as Record<string, number>;
  if (isNumber(first)) {
    yield* [(Number(minimum) + Number(maximum)) / 2, (Math.floor(first / multipleOf) + 1) * multipleOf].filter(
      isFinite,
    );
  }
}

class Sampler {
  readonly #checker: Checker;
  #tries = 0;

  constructor(private readonly resolve: Resolve) {
    this.#checker = new Checker(resolve, 'reply');
  }

  /** `variant` asks for a value unlike the usual one, for a list with no item twice. */
  find(schema: Schema, depth: number, variant = 0): Found {
    if (depth > DEEPEST) return undefined;
    for (const value of this.#candidates([...partsOf(schema, this.resolve)], [], depth, variant)) {
      if (++this.#tries > MOST_TRIES) break;
      if (!this.#checker.check(value, schema).count) return { value };
    }
    return undefined;
  }

  *#candidates(parts: readonly Keywords[], decided: readonly unknown[], depth: number, variant: number): Generator {
    for (const { examples = [], default: fallback, const: only, enum: listed = [] } of parts) {
      const given = [
        only,
        ...(variant ? [] : [...examples, fallback ?? undefined]),
        ...listed.slice(variant),
        ...listed,
      ];
      yield* given.filter(value => value !== undefined);
    }
    const union = parts.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf]).find(each => each && !decided.includes(each));
    if (union) {
      // A cycle ends at a null.
      if (depth > DEPTH_OF_OPTIONAL_VALUES) yield null;
      for (const member of this.#inOrder(union, parts)) {
        yield* this.#candidates(
          [...partsOf(member, this.resolve, new Set(parts))],
          [...decided, union],
          depth,
          variant,
        );
      }
      return;
    }
    const types = typesOf(parts);
    if (depth > DEPTH_OF_OPTIONAL_VALUES && types.includes('null')) yield null;
    for (const type of types) {
      if (type === 'object') yield* this.#objects(parts, depth, variant);
      else if (type === 'array') yield* this.#lists(parts, depth);
      else yield* type === 'null' ? [null] : scalars(parts, type, variant);
    }
  }

  /** First a child that is being made already, of those that its parent lists. Null is last. */
  #inOrder(members: readonly Schema[], parts: readonly Keywords[]): Schema[] {
    const rankOf = (member: Schema): number => {
      const { $ref, type } = Object(member) as Keywords;
      return type === 'null' ? 2 : Number(!$ref || !parts.some(part => part.$ref === $ref));
    };
    return [...members].sort((a, b) => rankOf(a) - rankOf(b));
  }

  *#lists(parts: readonly Keywords[], depth: number): Generator {
    const { prefixItems = [], minItems = 0, uniqueItems } = Object.assign({}, ...parts) as Keywords;
    const items = { allOf: parts.flatMap(part => [part.items ?? true, part.contains ?? true]) };
    const usual = Math.max(minItems, prefixItems.length, depth < DEPTH_OF_OPTIONAL_VALUES ? 1 : 0);
    for (const length of new Set([usual, minItems])) {
      const found = Array.from({ length }, (_, index) =>
        this.find(prefixItems[index] ?? items, depth + 1, uniqueItems ? index : 0),
      );
      if (found.every(Boolean)) yield found.map(each => each?.value);
    }
  }

  /** With the optional fields first. Without them, it may fit one member of a `oneOf` alone. */
  *#objects(parts: readonly Keywords[], depth: number, variant: number): Generator {
    const required = new Set(parts.flatMap(part => part.required ?? []));
    const schemaOf = (key: string): Keywords => ({
      allOf: parts.map(
        ({ properties = {}, additionalProperties = true }) => ownValue(properties, key) ?? additionalProperties,
      ),
    });
    const hasDefault = (key: string): boolean =>
      parts.some(({ properties = {} }) => {
        const field = Object(ownValue(properties, key)) as Keywords;
        return field.hasDefault ?? 'default' in field;
      });
    const isWanted = (key: string): boolean => {
      if (isWriteOnly(schemaOf(key), this.resolve)) return false;
      // The types take a field with a default for present.
      if (required.has(key) || hasDefault(key) || depth < DEPTH_OF_OPTIONAL_OBJECTS) return true;
      const types = typesOf([...partsOf(schemaOf(key), this.resolve)]);
      return depth < DEPTH_OF_OPTIONAL_VALUES && !types.includes('object') && !types.includes('array');
    };
    const fields: [string, unknown][] = [];
    const named = parts.flatMap(part => Object.keys(part.properties ?? {}));
    for (const key of [...new Set([...named, ...required])].filter(isWanted)) {
      const found = this.find(schemaOf(key), depth + 1, variant);
      if (found) fields.push([key, found.value]);
      else if (required.has(key)) return;
    }
    yield Object.fromEntries(fields);
    const needed = fields.filter(([key]) => required.has(key));
    yield Object.fromEntries(needed);
    for (const field of fields) yield Object.fromEntries([...needed, field]);
    yield Object.fromEntries([...needed, ['key', this.find(schemaOf('key'), depth + 1)?.value ?? null]]);
  }
}

/** The example if it fits, or else a value that does, the same each time. Undefined when none is found. */
export function sampleOf(schema: unknown, example: unknown, resolve: Resolve): Found {
  return new Sampler(resolve).find({ examples: example === undefined ? [] : [example], allOf: [schema as Schema] }, 0);
}
