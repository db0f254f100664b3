import { isList, isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { omit, ownValue } from '../../util/records.js';
import { Discriminators } from './discriminators.js';
import { below, listAt, recordAt, refuse } from '../read/document.js';
import { isReference } from '../read/references.js';
import { schemasAt, type Direction, type Schemas } from '../model/schemas.js';
import {
  arrayOf,
  block,
  docComment,
  indented,
  intersectionOf,
  literal,
  member,
  NEVER,
  propertyKey,
  unionOf,
  UNKNOWN,
  type TypeText,
} from './source-text.js';

const PRIMITIVES: Readonly<Record<string, string>> = {
  string: 'string',
  file: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  null: 'null',
};

const ALTERNATIVES = ['oneOf', 'anyOf'];

/** What the compiler resolves at once. A named type may not lead back to itself through these alone. */
const EAGER = [...ALTERNATIVES, 'allOf', 'items', 'prefixItems'];

const TABLES = { whole: 'components["schemas"]', request: 'requests', result: 'results' };

/** Breaking cycles copies schemas, which a hostile document could make take for ever. */
const MAX_COPIES = 20_000;

export interface Context {
  readonly direction: Direction;
  readonly indent: string;
  /** The named schema being written, and those copied into it, until a property is reached. */
  readonly owners?: readonly Plain[] | undefined;
  /** Whether this is a part of an `allOf`. */
  readonly isPart?: boolean;
  /** The schemas around this one that describe the same value, where a `required` name may be declared. */
  readonly around?: Plain | undefined;
}

function valueType(value: unknown, type: unknown): TypeText {
  // YAML reads an unquoted 1 or true as a number or a boolean, even in a list of strings.
  if (type === 'string' && (isNumber(value) || typeof value === 'boolean')) return { text: literal(String(value)) };
  return { text: isNumber(value) && !isFinite(value) ? 'number' : literal(value) };
}

/** Writes schemas as types. */
export class SchemaTypes {
  /** The named schemas that are needed in each direction apart from `components`. */
  readonly variants = { request: new Set<Plain>(), result: new Set<Plain>() };
  /** Interfaces for arrays that hold their own type, which the compiler accepts only so. */
  readonly lists: string[] = [];
  readonly #discriminators: Discriminators;
  #copies = 0;

  constructor(private readonly schemas: Schemas) {
    this.#discriminators = new Discriminators(schemas);
  }

  typeOf(schema: unknown, place: string, context: Context): TypeText {
    if (schema == null || schema === true) return UNKNOWN;
    if (schema === false) return NEVER;
    if (!isPlain(schema)) refuse(place, 'must be a schema, which is an object');
    const inner = { ...context, around: context.around ?? schema };
    const parts = listAt(schema, 'allOf', place).map((part, index) =>
      this.typeOf(part, `${place}/allOf/${index}`, { ...inner, isPart: true }),
    );
    if (isReference(schema)) parts.unshift(this.#reference(schema, place, context));
    for (const key of ALTERNATIVES) if (schema[key]) parts.push(this.#alternatives(schema, key, place, inner));
    const isCombined = parts.some(part => part !== UNKNOWN);
    parts.push(
      this.#ownType(schema, place, inner, isCombined),
      this.#discriminators.forChild(schema, place) ?? UNKNOWN,
    );
    const type = intersectionOf(parts);
    const isNullable =
      schema.nullable === true ||
      schema['x-nullable'] === true ||
      (isCombined && [schema.type].flat().includes('null'));
    return isNullable && !/(^| )null$/.test(type.text) ? unionOf([type, { text: 'null' }]) : type;
  }

  #alternatives(schema: Plain, key: string, place: string, context: Context): TypeText {
    const options = listAt(schema, key, place).map((option, index) => {
      const at = `${place}/${key}/${index}`;
      const tag = schema.discriminator ? this.#discriminators.forMember(schema, option, at) : undefined;
      return intersectionOf([this.typeOf(option, at, context), tag ?? UNKNOWN]);
    });
    return options.length ? unionOf(options) : UNKNOWN;
  }

  #reference(schema: Plain & { $ref: string }, from: string, context: Context): TypeText {
    const { direction, owners, isPart } = context;
    this.schemas.references.follow(schema, from);
    const { value, place } = this.schemas.targetOf(schema.$ref, from);
    if (!isPlain(value)) return this.typeOf(value, place, context);
    if (owners && this.schemas.reach(value, isPart ? EAGER : ALTERNATIVES, from).has(owners[0] as Plain)) {
      if (owners.includes(value)) return isPart ? UNKNOWN : NEVER;
      if (++this.#copies > MAX_COPIES) refuse(from, 'is in too many cycles of allOf, oneOf and anyOf');
      // A child that extends the union that it is in gets the parent's own properties.
      const copied = isPart ? omit(value, key => ALTERNATIVES.includes(key)) : value;
      return this.typeOf(copied, place, { ...context, owners: [...owners, value] });
    }
    const used = this.schemas.differs(value, direction, place) ? direction : 'whole';
    if (used !== 'whole') this.variants[used].add(value);
    return { text: `${TABLES[used]}[${literal(this.schemas.named.get(value)?.name)}]` };
  }

  #ownType(schema: Plain, place: string, context: Context, isCombined: boolean): TypeText {
    if (schema.const !== undefined) return valueType(schema.const, schema.type);
    const values = listAt(schema, 'enum', place);
    if (values.length) return unionOf(values.map(value => valueType(value, schema.type)));
    const hasMembers =
      schema.properties ??
      schema.additionalProperties ??
      schema.patternProperties ??
      (isList(schema.required) || undefined);
    const hasItems = schema.items ?? schema.prefixItems;
    const implied = hasItems ? 'array' : hasMembers === undefined ? [] : 'object';
    const types = [schema.type ?? implied].flat().map(type => {
      if (type === 'object') return this.#objectType(schema, place, context, isCombined);
      if (type === 'array') return isCombined && !hasItems ? UNKNOWN : this.#arrayType(schema, place, context);
      const text = isString(type) && ownValue(PRIMITIVES, type);
      // Beside a reference or a union, the type only repeats what they say.
      return text && !isCombined ? { text } : type === 'null' ? NEVER : UNKNOWN;
    });
    return types.length && types.some(type => type !== NEVER) ? unionOf(types) : UNKNOWN;
  }

  #arrayType(schema: Plain, place: string, { direction, indent, owners }: Context): TypeText {
    const holdsItself =
      owners &&
      schemasAt(schema, ['items', 'prefixItems']).some(item =>
        this.schemas.reach(item, EAGER, `${place}/items`).has(owners[0] as Plain),
      );
    const inner = { direction, indent: holdsItself ? '' : indent };
    const fixedKey = isList(schema.items) ? 'items' : 'prefixItems';
    const fixed = listAt(schema, fixedKey, place).map((item, index) =>
      this.typeOf(item, `${place}/${fixedKey}/${index}`, inner),
    );
    const restKey = isList(schema.items) ? 'additionalItems' : 'items';
    const rest = this.typeOf(schema[restKey], `${place}/${restKey}`, inner);
    if (holdsItself) {
      const name = `List${this.lists.length + 1}`;
      this.lists.push(
        `interface ${name} extends Array<${(fixed.length && !schema[restKey] ? unionOf(fixed) : unionOf([...fixed, rest])).text}> {}\n`,
      );
      return { text: name };
    }
    if (!fixed.length) return { text: arrayOf(rest) };
    const more = isPlain(schema[restKey]) ? [`...${arrayOf(rest)}`] : [];
    return { text: `[${[...fixed.map(type => type.text), ...more].join(', ')}]` };
  }

  #objectType(
    schema: Plain,
    place: string,
    { direction, indent, isPart, around }: Context,
    isCombined: boolean,
  ): TypeText {
    const inner = { direction, indent: indented(indent) };
    const properties = new Map(Object.entries(recordAt(schema, 'properties', place)));
    const required = new Set(isList(schema.required) ? schema.required.map(String) : []);
    const isFreeForm = !properties.size && !isCombined && !isPart && around === schema;
    for (const name of required) {
      if (!properties.has(name)) properties.set(name, this.schemas.propertiesOf(around, ['allOf'], place).get(name));
    }
    const members = [...properties].map(([name, property]) =>
      this.#property(name, property, required.has(name), below(place, 'properties', name), inner),
    );
    const { additionalProperties: extra = isFreeForm && !schema.patternProperties } = schema;
    const extras = [...(extra ? [extra] : []), ...Object.values(recordAt(schema, 'patternProperties', place))];
    const own = members.some(Boolean) ? { text: block(members, indent) } : UNKNOWN;
    if (!extras.length) {
      return own === UNKNOWN && !isCombined && !isPart
        ? { text: extra === false && isFreeForm ? 'Record<string, never>' : 'object' }
        : own;
    }
    // A literal would have to fit the index signature with its named properties too.
    const value =
      direction === 'request' && properties.size
        ? UNKNOWN
        : unionOf(extras.map(each => this.typeOf(each, `${place}/additionalProperties`, inner)));
    return intersectionOf([own, { text: block([member('[key: string]', value.text, inner.indent)], indent) }]);
  }

  #property(name: string, schema: unknown, isRequired: boolean, place: string, context: Context): string {
    const { direction, indent } = context;
    const keyword = (key: string): unknown => this.schemas.keyword(schema, key, place);
    if (direction === 'result' && keyword('writeOnly') === true) return '';
    const isReadOnly = keyword('readOnly') === true;
    const hasDefault = keyword('default') !== undefined;
    const isOptional = direction === 'request' ? !isRequired || isReadOnly || hasDefault : !isRequired && !hasDefault;
    const key = (isReadOnly ? 'readonly ' : '') + propertyKey(name);
    return member(key, this.typeOf(schema, place, context).text, indent, isOptional, docComment(schema, indent));
  }
}
