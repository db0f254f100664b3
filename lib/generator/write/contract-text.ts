import {
  CONTRACT_VERSION,
  type ContractMedia,
  type ContractOperation,
  type ContractParameter,
} from '../../openapi/contract-format.js';
import { isFormType } from '../../request/form.js';
import { isObject, isPlain, type Plain } from '../../util/guards.js';
import { mapValues, omit } from '../../util/records.js';
import { endOf } from '../model/heirs.js';
import { JsonSchemas } from '../model/json-schema.js';
import { askedFor, headersOf, isJson, mediaOf, responsesOf, schemaOfValue, type Media } from '../model/media.js';
import { hasUnsendableBody, placeholderName, type Operation } from '../model/operations.js';
import type { Schemas } from '../model/schemas.js';
import type { Spelling } from '../model/spellings.js';
import { streamOf } from '../model/streams.js';
import type { Located } from '../read/references.js';
import { WRITTEN_BY } from './client-text.js';
import { literal } from './source-text.js';

// The module of `--contract`.

const unlessEmpty = <Item>(list: readonly Item[]): readonly Item[] | undefined => (list.length ? list : undefined);

class ContractWriter {
  readonly converter: JsonSchemas;

  constructor(private readonly schemas: Schemas) {
    this.converter = new JsonSchemas(schemas);
  }

  operation(operation: Operation): ContractOperation {
    const { path, parameters } = operation;
    const body = hasUnsendableBody(operation) ? undefined : operation.body;
    const { references } = this.schemas;
    const replies = responsesOf(operation, references).map(reply => {
      const headers = headersOf(reply, references).map(header => this.#parameter(header, header.name, 'header'));
      return [
        reply.status.toUpperCase(),
        { content: this.#content(reply, true), headers: unlessEmpty(headers) },
      ] as const;
    });
    return {
      path,
      parameters: unlessEmpty(
        parameters.map(each => this.#parameter(each, String(each.value.name), String(each.value.in))),
      ),
      request: body && { content: this.#content(body, false), required: body.value.required === true || undefined },
      replies: Object.fromEntries(replies),
    };
  }

  #parameter(found: Located, name: string, where: string): ContractParameter {
    return {
      name: where === 'path' ? placeholderName(name) : name,
      in: where,
      required: where === 'path' || found.value.required === true || undefined,
      schema: this.converter.convert(schemaOfValue(found), found.place),
      example: this.#examplesOf(found.value).example,
    };
  }

  /** No type needs an example, so a broken reference to one is no fault. */
  #examplesOf({ example, examples }: Plain): Pick<ContractMedia, 'example' | 'examples'> {
    const all = mapValues(isPlain(examples) ? examples : {}, given => {
      const { value, dataValue } = endOf(given, this.schemas.references) ?? {};
      return dataValue ?? value;
    });
    const named = omit(all, (_name, value) => value === undefined);
    return { example: example ?? Object.values(all)[0], examples: Object.keys(named).length ? named : undefined };
  }

  /** For a text, whose schema the contract does not hold. */
  #exampleIn({ value, place }: Media): unknown {
    const keyword = (name: string): unknown => this.schemas.keyword(value.schema, name, place);
    return ['example', 'examples', 'const', 'default', 'enum']
      .flatMap(name => keyword(name) ?? [])
      .find(each => !isObject(each));
  }

  #form(media: Media, isReply: boolean): Omit<ContractMedia, 'types'> {
    const { type, value, place } = media;
    const convert = (schema: unknown): unknown => this.converter.convert(schema, place);
    const stream = streamOf(media, this.schemas);
    const events = stream?.events?.map(({ names, data }) => ({ names, data: convert(data) }));
    // A server may also send the whole list on one line.
    const items = stream && !events ? [...stream.items, ...(stream.isRows ? [value.schema] : [])].map(convert) : [];
    const hasSchema = isJson(type) || type === '*/*' || isFormType(type);
    const { example, examples } = this.#examplesOf(value);
    return {
      schema: hasSchema ? convert(value.schema) : undefined,
      ...(isReply && { example: example ?? (hasSchema ? undefined : this.#exampleIn(media)), examples }),
      item: items.length > 1 ? { anyOf: items } : items[0],
      events,
    };
  }

  #content(found: Located, isReply: boolean): readonly ContractMedia[] | undefined {
    const offered = mediaOf(found, this.schemas.references);
    const asked = askedFor(offered);
    const main =
      asked.find(({ type }) => isJson(type)) ??
      asked.find(({ type }) => type === '*/*') ??
      asked.find(each => streamOf(each, this.schemas));
    const forms = new Map<string, ContractMedia>();
    for (const media of new Set(main ? [main, ...offered] : offered)) {
      const form = this.#form(media, isReply);
      const text = JSON.stringify(form);
      const known = forms.get(text)?.types;
      forms.set(text, { types: known ? [...known, media.type] : [media.type], ...form });
    }
    return unlessEmpty([...forms.values()]);
  }
}

/** JSON in a string, in the quotes that need the fewest escapes. */
const asText = (value: unknown): string => `'${literal(value).replace(/[\\']/g, '\\$&')}'`;

export function contractText(spellings: readonly Spelling[], schemas: Schemas, base: string | undefined): string {
  const writer = new ContractWriter(schemas);
  const operations = new Map<string, ContractOperation[]>();
  for (const { operation, fullPath } of spellings) {
    const key = `${operation.method.toUpperCase()} ${fullPath}`;
    operations.set(key, [...(operations.get(key) ?? []), writer.operation(operation)]);
  }
  const entries = (map: ReadonlyMap<string, unknown>): string =>
    [...map].map(([key, value]) => `    [${literal(key)}, ${asText(value)}],\n`).join('');
  return `${WRITTEN_BY}import type { conform } from "awaitpoint/contract";

/** The document's schemas, for \`conform\` and \`mock\`. Each is JSON, which is parsed when it is first needed. */
export const contract: Parameters<typeof conform>[0] = {
  version: ${CONTRACT_VERSION},
${base ? `  base: ${literal(base)},\n` : ''}  operations: [
${entries(operations)}  ],
  schemas: [
${entries(writer.converter.named)}  ],
};
`;
}
