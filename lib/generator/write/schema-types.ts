import { isList, isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { omit, ownValue } from '../../util/records.js';
import { TypeNames } from '../model/type-names.js';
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

/** Any text. Unlike `string`, it does not swallow the known values beside it, which an editor then offers. */
const OTHER_TEXT = '(string & {})';

const union = (text: string): TypeText => ({ text, operator: '|' });

/** What a request may give for a format. The sample in `date` is how a node knows to refuse a Date, and what its error shows. */
const GIVEN_AS: Readonly<Record<string, TypeText>> = {
  'string date': union(`${OTHER_TEXT} | "YYYY-MM-DD"`),
  'string date-time': union('string | globalThis.Date'),
  'number int64': union('number | bigint'),
};

/** What the compiler resolves at once. A named type may not lead back to itself through these alone. */
const EAGER = [...ALTERNATIVES, 'allOf', 'items', 'prefixItems'];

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

const valueType = (value: unknown): TypeText => ({
  text: isNumber(value) && !isFinite(value) ? 'number' : literal(value),
});

/** Writes schemas as types. */
export class SchemaTypes {
  readonly names: TypeNames;
  /** The named schemas of which a request needs less, each with the name of that type. */
  readonly inputs = new Map<Plain, string>();
  /** Interfaces for arrays that hold their own type, which the compiler accepts only so. */
  readonly lists: string[] = [];
  /** Each of a parent's children asks for it. */
  readonly #eager = new Map<Plain, Set<Plain>>();
  #copies = 0;

  constructor(private readonly schemas: Schemas) {
    this.names = new TypeNames(Object.keys(schemas.components));
  }

  /** An object that a call can give is declared under its own name, which a hover then shows. The rest stand in `components`. */
  standsAlone(schema: Plain): boolean {
    const isComposite = ['properties', 'additionalProperties', 'allOf', 'items', ...ALTERNATIVES].some(
      key => schema[key],
    );
    return isComposite && this.schemas.settings.reached.has(schema);
  }

  typeOf(schema: unknown, place: string, context: Context): TypeText {
    if (!isPlain(schema)) return schema === false ? NEVER : UNKNOWN;
    const inner = { ...context, around: context.around ?? schema };
    const parts = listAt(schema, 'allOf', place).map((part, index) =>
      this.typeOf(part, `${place}/allOf/${index}`, { ...inner, isPart: true }),
    );
    if (isReference(schema)) parts.unshift(this.#reference(schema, place, context));
    for (const key of ALTERNATIVES) if (schema[key]) parts.push(this.#alternatives(schema, key, place, inner));
    const isCombined = parts.some(part => part !== UNKNOWN);
    const type = intersectionOf([...parts, this.#ownType(schema, place, inner, isCombined)]);
    return schema.nullable === true && !/(^| )null$/.test(type.text) ? unionOf([type, { text: 'null' }]) : type;
  }

  #alternatives(schema: Plain, key: string, place: string, context: Context): TypeText {
    const options = listAt(schema, key, place).map((option, index) =>
      this.typeOf(option, `${place}/${key}/${index}`, context),
    );
    const hasKnownTexts = listAt(schema, key, place).some(
      option => this.schemas.keyword(option, 'enum', place) ?? this.schemas.keyword(option, 'const', place),
    );
    const kept = options.map(option => (hasKnownTexts && option.text === 'string' ? { text: OTHER_TEXT } : option));
    return kept.length ? unionOf(kept) : UNKNOWN;
  }

  #eagerIn(schema: Plain, place: string): Set<Plain> {
    const found = this.#eager.get(schema) ?? this.schemas.reach(schema, EAGER, place);
    this.#eager.set(schema, found);
    return found;
  }

  #reference(schema: Plain & { $ref: string }, from: string, context: Context): TypeText {
    const { direction, owners, isPart } = context;
    this.schemas.references.follow(schema, from);
    const { value, place } = this.schemas.targetOf(schema.$ref, from);
    if (!isPlain(value)) return this.typeOf(value, place, context);
    if (
      owners &&
      (isPart ? this.#eagerIn(value, from) : this.schemas.reach(value, ALTERNATIVES, from)).has(owners[0] as Plain)
    ) {
      if (owners.includes(value)) return isPart ? UNKNOWN : NEVER;
      if (++this.#copies > MAX_COPIES) refuse(from, 'is in too many cycles of allOf, oneOf and anyOf');
      // A child that extends the union that it is in gets the parent's own properties.
      const copied = isPart ? omit(value, key => ALTERNATIVES.includes(key)) : value;
      return this.typeOf(copied, place, { ...context, owners: [...owners, value] });
    }
    const name = this.schemas.named.get(value)?.name ?? '';
    const own = this.names.of(name);
    if (direction === 'request' && this.schemas.differs(value, direction, place)) {
      if (!this.inputs.has(value)) this.inputs.set(value, this.names.forInput(name));
      return { text: this.inputs.get(value) as string };
    }
    // A schema's own name is for its type in a result.
    const isOwn = this.schemas.differs(value, 'result', place) ? direction === 'result' : this.standsAlone(value);
    return { text: isOwn ? own : `components["schemas"][${literal(name)}]` };
  }

  #primitive(schema: Plain, text: string, direction: Direction): TypeText {
    const key = `${text} ${String(schema.format)}`;
    if (direction === 'request') return ownValue(GIVEN_AS, key) ?? { text };
    return key === 'number int64' && this.schemas.settings.bigint ? union('number | bigint') : { text };
  }

  #ownType(schema: Plain, place: string, context: Context, isCombined: boolean): TypeText {
    if (context.direction === 'request' && this.schemas.files.has(schema)) {
      return unionOf([{ text: '$File' }, [schema.type].flat().includes('null') ? { text: 'null' } : NEVER]);
    }
    if (schema.const !== undefined) return valueType(schema.const);
    const values = listAt(schema, 'enum', place);
    if (values.length) return unionOf(values.map(valueType));
    const hasMembers =
      schema.properties ??
      schema.additionalProperties ??
      schema.patternProperties ??
      (isList(schema.required) || undefined);
    const hasItems = schema.items ?? schema.prefixItems;
    // .NET writes a number that it would also read from a text with no type, where there are no lists of types.
    const numeric =
      'pattern' in schema && /^(u?int\d+|float|double)$/.test(String(schema.format)) ? ['number', 'string'] : [];
    const implied = hasItems ? 'array' : hasMembers === undefined ? numeric : 'object';
    const types = [schema.type ?? implied].flat().map(type => {
      if (type === 'object') return this.#objectType(schema, place, context, isCombined);
      if (type === 'array') return isCombined && !hasItems ? UNKNOWN : this.#arrayType(schema, place, context);
      const text = isString(type) && ownValue(PRIMITIVES, type);
      // Beside a reference or a union, the type only repeats what they say.
      return text && !isCombined ? this.#primitive(schema, text, context.direction) : type === 'null' ? NEVER : UNKNOWN;
    });
    return types.length && types.some(type => type !== NEVER) ? unionOf(types) : UNKNOWN;
  }

  #arrayType(schema: Plain, place: string, { direction, indent, owners }: Context): TypeText {
    const holdsItself =
      owners &&
      schemasAt(schema, ['items', 'prefixItems']).some(item =>
        this.#eagerIn(item, `${place}/items`).has(owners[0] as Plain),
      );
    const inner = { direction, indent: holdsItself ? '' : indent };
    const fixed = listAt(schema, 'prefixItems', place).map((item, index) =>
      this.typeOf(item, `${place}/prefixItems/${index}`, inner),
    );
    const rest = this.typeOf(schema.items, `${place}/items`, inner);
    if (holdsItself) {
      const name = `$List${this.lists.length + 1}`;
      this.lists.push(
        `export interface ${name} extends globalThis.Array<${(fixed.length && !schema.items ? unionOf(fixed) : unionOf([...fixed, rest])).text}> {}\n`,
      );
      return { text: name };
    }
    if (!fixed.length) return { text: arrayOf(rest) };
    const more = isPlain(schema.items) ? [`...${arrayOf(rest)}`] : [];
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
        ? { text: extra === false && isFreeForm ? '{ [key: string]: never }' : 'object' }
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
    const { isReadOnly, isWriteOnly, hasDefault } = this.schemas.fieldOf(schema, place);
    if (direction === 'result' && isWriteOnly) return '';
    const isSent = isRequired || (hasDefault && !this.schemas.settings.strictDefaults);
    const isOptional = direction === 'request' ? !isRequired || isReadOnly || hasDefault : !isSent;
    const key = (isReadOnly ? 'readonly ' : '') + propertyKey(name);
    return member(key, this.typeOf(schema, place, context).text, indent, isOptional, docComment(schema, indent));
  }
}
