import { isPlain, isString, type Plain } from '../../util/guards.js';
import { below, METHOD_KEYS, recordAt, withoutExtensions } from '../read/document.js';
import { placeholderName, type Operation, type PathItem } from '../model/operations.js';
import { isReference, type Located } from '../read/references.js';
import { SchemaTypes } from './schema-types.js';
import type { Direction, Schemas } from '../model/schemas.js';
import { block, docComment, indented, literal, member, propertyKey } from './source-text.js';

// The types `paths`, `components` and `operations`, in the shape that openapi-typescript writes.

const PLACES = ['query', 'header', 'path', 'cookie'];

const ONE = /* @__PURE__ */ indented('');

export class ApiTypes {
  readonly #types: SchemaTypes;
  /** The names of the components other than schemas. */
  readonly #componentNames = new Map<unknown, string>();
  readonly #operations = new Map<string, string>();

  constructor(
    private readonly components: Plain,
    private readonly schemas: Schemas,
  ) {
    this.#types = new SchemaTypes(schemas);
    for (const kind of ['responses', 'parameters', 'requestBodies', 'headers']) {
      for (const [name, value] of Object.entries(recordAt(components, kind, '#/components'))) {
        if (isPlain(value) && !isReference(value)) {
          this.#componentNames.set(value, `components["${kind}"][${literal(name)}]`);
        }
      }
    }
  }

  /** The whole text. What a part refers to is known only once it is written, so the order matters. */
  write(items: readonly PathItem[]): string {
    const paths = block(
      items.map(item => member(literal(item.path), this.#pathItem(item, ONE), ONE)),
      '',
    );
    const others = [
      this.#section('responses', (found, indent) => this.#response(found, indent)),
      this.#section('parameters', (found, indent) => this.#value(found, 'request', indent)),
      this.#section('requestBodies', (found, indent) => this.#body(found, indent)),
      this.#section('headers', (found, indent) => this.#value(found, 'result', indent)),
      member('pathItems', 'never', ONE),
    ];
    const schemas = this.#namedSchemas();
    const sections = [
      `export interface paths ${paths}\n`,
      `export interface components ${block([member('schemas', schemas.length ? block(schemas, ONE) : 'never', ONE), ...others], '')}\n`,
      `export interface operations ${block([...this.#operations.values()], '')}\n`,
      this.#variants('request', 'Schemas as a request has them, with no need for a readOnly or defaulted field.'),
      this.#variants('result', 'Schemas as a result has them, without their writeOnly fields.'),
      ...this.#types.lists,
    ];
    return sections.filter(Boolean).join('\n');
  }

  #namedSchema(schema: unknown, direction: Direction, indent: string): string {
    const { name = '', place = '' } = this.schemas.named.get(schema) ?? {};
    const type = this.#types.typeOf(schema, place, { direction, indent, owners: [schema as Plain] });
    return member(propertyKey(name), type.text, indent, false, docComment(schema, indent));
  }

  #namedSchemas(): string[] {
    const indent = indented(ONE);
    const members: string[] = [];
    const written = new Set<string>();
    // Writing one may name another, which this loop then reaches too.
    for (const [schema, { name }] of this.schemas.named) {
      members.push(this.#namedSchema(schema, 'whole', indent));
      written.add(name);
    }
    for (const [name, schema] of Object.entries(this.schemas.components)) {
      if (written.has(name)) continue;
      const type = this.#types.typeOf(schema, below('#/components/schemas', name), { direction: 'whole', indent });
      members.push(member(propertyKey(name), type.text, indent));
    }
    return members;
  }

  #variants(direction: 'request' | 'result', comment: string): string {
    const members: string[] = [];
    for (const schema of this.#types.variants[direction]) members.push(this.#namedSchema(schema, direction, ONE));
    return members.length ? `/** ${comment} */\ninterface ${direction}s ${block(members, '')}\n` : '';
  }

  #section(kind: string, write: (found: Located, indent: string) => string): string {
    const indent = indented(ONE);
    const members = Object.entries(recordAt(this.components, kind, '#/components')).map(([name, value]) => {
      const found = this.schemas.references.record(value, below('#/components', kind, name));
      return member(propertyKey(name), write(found, indent), indent, false, docComment(found.value, indent));
    });
    return member(kind, members.length ? block(members, ONE) : 'never', ONE);
  }

  #pathItem({ parameters, operations }: PathItem, outer: string): string {
    const indent = indented(outer);
    const methods = METHOD_KEYS.map(method => {
      const operation = operations.find(each => each.method === method);
      if (!operation) return member(method, 'never', indent, true);
      return member(method, this.#operationType(operation, indent), indent, false, docComment(operation.value, indent));
    });
    return block([member('parameters', this.#parameters(parameters, indent), indent), ...methods], outer);
  }

  #operationType(operation: Operation, indent: string): string {
    const id = operation.value.operationId;
    if (!isString(id) || this.#operations.has(id)) return this.#operation(operation, indent);
    this.#operations.set(id, member(propertyKey(id), this.#operation(operation, ONE), ONE));
    return `operations[${literal(id)}]`;
  }

  #operation({ value, place, parameters, body }: Operation, outer: string): string {
    const indent = indented(outer);
    const inner = indented(indent);
    const responses = withoutExtensions(recordAt(value, 'responses', place)).map(([status, given]) => {
      const found = this.schemas.references.record(given, below(place, 'responses', status));
      const name = this.#componentNames.get(found.value);
      return member(
        propertyKey(status),
        name ?? this.#response(found, inner),
        inner,
        false,
        name ? '' : docComment(found.value, inner),
      );
    });
    const bodyType = body ? (this.#componentNames.get(body.value) ?? this.#body(body, indent)) : 'never';
    const members = [
      member('parameters', this.#parameters(parameters, indent), indent),
      member('requestBody', bodyType, indent, body?.value.required !== true, docComment(body?.value, indent)),
      member('responses', block(responses, indent), indent),
    ];
    return block(members, outer);
  }

  #parameters(parameters: readonly Located[], outer: string): string {
    const indent = indented(outer);
    const inner = indented(indent);
    const groups = PLACES.map(where => {
      const group = parameters.filter(({ value }) => value.in === where);
      const isRequired = ({ value }: Located): boolean => where === 'path' || value.required === true;
      const members = group.map(found => {
        const name = where === 'path' ? placeholderName(String(found.value.name)) : String(found.value.name);
        const type = this.#componentNames.get(found.value) ?? this.#value(found, 'request', inner);
        return member(propertyKey(name), type, inner, !isRequired(found), docComment(found.value, inner));
      });
      return member(where, members.length ? block(members, indent) : 'never', indent, !group.some(isRequired));
    });
    return block(groups, outer);
  }

  /** A parameter's or a header's. */
  #value({ value, place }: Located, direction: Direction, indent: string): string {
    const [media] = Object.values(recordAt(value, 'content', place)) as (Plain | undefined)[];
    const schema = value.schema ?? media?.schema;
    return schema === undefined
      ? 'string'
      : this.#types.typeOf(schema, below(place, 'schema'), { direction, indent }).text;
  }

  #content({ value, place }: Located, direction: Direction, indent: string): string {
    const inner = indented(indent);
    const members = Object.entries(recordAt(value, 'content', place)).map(([type, given]) => {
      const media = this.schemas.references.record(given, below(place, 'content', type));
      return member(
        literal(type),
        this.#types.typeOf(media.value.schema, below(media.place, 'schema'), { direction, indent: inner }).text,
        inner,
      );
    });
    return member('content', members.length ? block(members, indent) : 'never', indent, !members.length);
  }

  #body(found: Located, indent: string): string {
    return block([this.#content(found, 'request', indented(indent))], indent);
  }

  #response(found: Located, outer: string): string {
    const indent = indented(outer);
    const inner = indented(indent);
    const headers = Object.entries(recordAt(found.value, 'headers', found.place)).map(([name, given]) => {
      const header = this.schemas.references.record(given, below(found.place, 'headers', name));
      const type = this.#componentNames.get(header.value) ?? this.#value(header, 'result', inner);
      return member(propertyKey(name), type, inner, header.value.required !== true);
    });
    const headersType = headers.length
      ? block([...headers, member('[name: string]', 'unknown', inner)], indent)
      : '{ [name: string]: unknown }';
    return block([member('headers', headersType, indent), this.#content(found, 'result', indent)], outer);
  }
}
