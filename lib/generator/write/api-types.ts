import { isPlain, isString, type Plain } from '../../util/guards.js';
import {
  askedFor,
  headersOf,
  isDownload,
  isFileOrJson,
  isJson,
  mediaOf,
  responsesOf,
  schemaOfValue,
  type Media,
} from '../model/media.js';
import { streamOf } from '../model/streams.js';
import { below, METHOD_KEYS, recordAt } from '../read/document.js';
import { placeholderName, type Operation, type PathItem } from '../model/operations.js';
import { isReference, type Located } from '../read/references.js';
import { enumValuesText } from './enum-values.js';
import { namedTypes } from './named-types.js';
import { SchemaTypes } from './schema-types.js';
import type { Direction, Schemas } from '../model/schemas.js';
import { block, docComment, indented, literal, member, propertyKey, unionOf, type TypeText } from './source-text.js';

// The types `paths`, `components` and `operations`, in the shape that openapi-typescript writes.

/** Other than schemas. */
export const COMPONENT_KINDS = ['responses', 'parameters', 'requestBodies', 'headers'];

const PLACES = ['query', 'header', 'path', 'cookie'];

const FILE = `/** A Blob, bytes or a stream, or on React Native a \`{ uri, name, type }\`. */
export type $File = globalThis.Blob | globalThis.ArrayBuffer | globalThis.ArrayBufferView | globalThis.ReadableStream<globalThis.Uint8Array> | globalThis.AsyncIterable<globalThis.Uint8Array | string> | { uri: string; name: string; type: string };
`;

const BYTES = 'globalThis.Uint8Array<globalThis.ArrayBuffer>';

const ANY_JSON = 'string | number | boolean | null | unknown[] | { [key: string]: unknown }';

const ONE = /* @__PURE__ */ indented('');

export class ApiTypes {
  readonly #types: SchemaTypes;
  /** The names of the components other than schemas. */
  readonly #componentNames = new Map<unknown, string>();
  readonly #operations = new Map<string, string>();
  /** Bodies that the document leaves unnamed, which would otherwise fill a hover. */
  readonly #bodies: string[] = [];
  /** The type that was written for each media type of a reply. */
  readonly #replies = new Map<unknown, string>();

  constructor(
    private readonly components: Plain,
    private readonly schemas: Schemas,
  ) {
    this.#types = new SchemaTypes(schemas);
    for (const kind of COMPONENT_KINDS) {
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
      items.map(item => member(literal(item.key), this.#pathItem(item, ONE), ONE)),
      '',
    );
    const others = [
      this.#section('responses', (found, indent) => this.#response(found, indent)),
      this.#section('parameters', (found, indent) => this.#value(found, 'request', indent)),
      this.#section('requestBodies', (found, indent) => this.#body(found, indent)),
      this.#section('headers', (found, indent) => this.#value(found, 'result', indent)),
      member('pathItems', 'never', ONE),
    ];
    const { members: schemas, declarations } = namedTypes(this.schemas, this.#types);
    const sections = [
      `export interface paths ${paths}\n`,
      `export interface components ${block([member('schemas', schemas.length ? block(schemas, ONE) : 'never', ONE), ...others], '')}\n`,
      `export interface operations ${block([...this.#operations.values()], '')}\n`,
      ...declarations,
      enumValuesText(this.schemas, this.#types.names),
      ...this.#bodies,
      [...this.#types.names.aliases].map(([alias, name]) => `export type ${alias} = ${name};\n`).join(''),
      this.schemas.files.size ? FILE : '',
      ...this.#types.lists,
    ];
    return sections.filter(Boolean).join('\n');
  }

  /** After `write`: the names of an operation's results. Nothing where one is unnamed, or they would fill a hover. */
  resultOf(operation: Operation): string | undefined {
    const { references } = this.schemas;
    const types = responsesOf(operation, references)
      .filter(({ status }) => status.startsWith('2'))
      .flatMap(found => askedFor(mediaOf(found, references)))
      .map(({ value }) => this.#replies.get(value) ?? 'unknown');
    const text = [...new Set(types)].join(' | ');
    return /^[\w$.<>[\]| ]{1,80}$/.test(text) && !types.includes('unknown')
      ? text.replaceAll('globalThis.', '')
      : undefined;
  }

  #section(kind: string, write: (found: Located, indent: string) => string): string {
    const indent = indented(ONE);
    const kept = Object.entries(recordAt(this.components, kind, '#/components')).filter(([, value]) =>
      this.schemas.isKept(value),
    );
    const members = kept.map(([name, value]) => {
      const found = this.schemas.references.record(value, below('#/components', kind, name));
      return member(propertyKey(name), write(found, indent), indent, false, docComment(found.value, indent));
    });
    return member(kind, members.length ? block(members, ONE) : 'never', ONE);
  }

  #pathItem({ parameters, operations }: PathItem, outer: string): string {
    const indent = indented(outer);
    const methods = [...new Set([...METHOD_KEYS, ...operations.map(each => each.method)])].map(method => {
      const operation = operations.find(each => each.method === method);
      if (!operation) return member(method, 'never', indent, true);
      return member(
        propertyKey(method),
        this.#operationType(operation, indent),
        indent,
        false,
        docComment(operation.value, indent),
      );
    });
    return block([member('parameters', this.#parameters(parameters, indent), indent), ...methods], outer);
  }

  #operationType(operation: Operation, indent: string): string {
    const id = operation.value.operationId;
    if (!isString(id) || this.#operations.has(id)) return this.#operation(operation, indent);
    this.#operations.set(id, member(propertyKey(id), this.#operation(operation, ONE), ONE));
    return `operations[${literal(id)}]`;
  }

  #operation(operation: Operation, outer: string): string {
    const { value, method, key, parameters, body } = operation;
    const indent = indented(outer);
    const inner = indented(indent);
    const responses = responsesOf(operation, this.schemas.references).map(found => {
      // A body may come where the document says nothing of one.
      const isUnsaid =
        !Object.keys(found.value.content ?? {}).length && !/^(1|20[45]|304)/.test(found.status) && method !== 'head';
      const name = isUnsaid ? undefined : this.#componentNames.get(found.value);
      return member(
        propertyKey(found.status),
        name ?? this.#response(found, inner, isUnsaid),
        inner,
        false,
        name ? '' : docComment(found.value, inner),
      );
    });
    const title = isString(value.operationId) ? value.operationId : `${method} ${key}`;
    const bodyType = body ? (this.#componentNames.get(body.value) ?? this.#body(body, indent, title)) : 'never';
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
      const isOpen = where === 'query' && parameters.some(({ value }) => value.in === 'querystring');
      if (isOpen) return member(where, '{ [key: string]: unknown }', indent, true);
      return member(where, members.length ? block(members, indent) : 'never', indent, !group.some(isRequired));
    });
    return block(groups, outer);
  }

  /** A parameter's or a header's. */
  #value(found: Located, direction: Direction, indent: string): string {
    const schema = schemaOfValue(found);
    return schema === undefined
      ? 'string'
      : this.#types.typeOf(schema, below(found.place, 'schema'), { direction, indent }).text;
  }

  #byMedia(
    key: string,
    media: readonly Media[],
    indent: string,
    write: (each: Media, indent: string) => string,
  ): string {
    const inner = indented(indent);
    const members = media.map(each => member(literal(each.type), write(each, inner), inner));
    return member(key, members.length ? block(members, indent) : 'never', indent, !members.length);
  }

  #typeOf({ value, place }: Located, direction: Direction, indent: string): string {
    return this.#types.typeOf(value.schema, below(place, 'schema'), { direction, indent }).text;
  }

  #body(found: Located, outer: string, title = found.place.replace(/.*\//s, '')): string {
    const names = new Map<string, string>();
    const write = (media: Media): string => {
      const text = this.#typeOf(media, 'request', '');
      if (!text.includes('\n') || names.has(text)) return names.get(text) ?? text;
      const name = this.#types.names.forBody(title);
      this.#bodies.push(`export type ${name} = ${text};\n`);
      names.set(text, name);
      return name;
    };
    return block([this.#byMedia('content', mediaOf(found, this.schemas.references), indented(outer), write)], outer);
  }

  /** A response's `content`, and what the client's types must know beyond it. */
  #replyContent(found: Located, indent: string): string[] {
    const media = mediaOf(found, this.schemas.references);
    const asked = askedFor(media);
    const streams = media.filter(each => {
      const { events, isRows } = streamOf(each, this.schemas) ?? {};
      return events ?? isRows ?? each.value.itemSchema !== undefined;
    });
    const whole = (each: Media, inner: string): string => {
      if (isFileOrJson(each, this.schemas)) return `${BYTES} | ${ANY_JSON}`;
      const written = streams.includes(each) && !isJson(each.type) ? 'string' : this.#typeOf(each, 'result', inner);
      // A node takes a `string` under `image/png` for bytes by itself, and that is what openapi-typescript writes.
      const isKnown = written === 'string' && !/^(\*|text\/)|octet-stream|xml|urlencoded/i.test(each.type);
      return isDownload(each, this.schemas) && !isKnown ? BYTES : written;
    };
    const noted = (each: Media, inner: string): string => {
      const text = whole(each, inner);
      this.#replies.set(each.value, text);
      return text;
    };
    const itemType = (schema: unknown, inner: string): TypeText =>
      this.#types.typeOf(schema, below(found.place, 'content'), { direction: 'result', indent: inner });
    const item = (each: Media, inner: string): string =>
      unionOf(streamOf(each, this.schemas)?.items.map(schema => itemType(schema, inner)) ?? []).text;
    const events = streams.flatMap(each => streamOf(each, this.schemas)?.events ?? []);
    const named = (events.some(({ names }) => names) ? events : []).map(
      ({ names, data }) =>
        `{ event: ${names?.map(literal).join(' | ') || 'string'}; data: ${itemType(data, indent).text} }`,
    );
    return [
      this.#byMedia('content', media, indent, noted),
      asked.length < media.length
        ? member('"~asked"?', asked.map(({ type }) => literal(type)).join(' | '), indent)
        : '',
      streams.length ? this.#byMedia('"~items"', streams, indent, item) : '',
      named.length ? member('"~events"', named.join(' | '), indent) : '',
    ];
  }

  #response(found: Located, outer: string, isUnsaid = false): string {
    const indent = indented(outer);
    const inner = indented(indent);
    const headers = headersOf(found, this.schemas.references).map(header => {
      const type = this.#componentNames.get(header.value) ?? this.#value(header, 'result', inner);
      return member(propertyKey(header.name), type, inner, header.value.required !== true);
    });
    const headersType = headers.length
      ? block([...headers, member('[name: string]', 'unknown', inner)], indent)
      : '{ [name: string]: unknown }';
    const content = isUnsaid ? [member('content', '{ "*/*": unknown }', indent)] : this.#replyContent(found, indent);
    return block([member('headers', headersType, indent), ...content], outer);
  }
}
