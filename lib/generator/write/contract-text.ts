import { CONTRACT_VERSION, type ContractMessage, type ContractOperation } from '../../openapi/contract-format.js';
import { isPlain, type Plain } from '../../util/guards.js';
import { JsonSchemas } from '../model/json-schema.js';
import { askedFor, isEventStream, isJson, itemSchemasOf, mediaOf, responsesOf, type Media } from '../model/media.js';
import type { Operation } from '../model/operations.js';
import type { Schemas } from '../model/schemas.js';
import type { Spelling } from '../model/spellings.js';
import type { Located } from '../read/references.js';
import { WRITTEN_BY } from './client-text.js';
import { literal } from './source-text.js';

// The module of `--contract`.

class ContractWriter {
  readonly converter: JsonSchemas;

  constructor(private readonly schemas: Schemas) {
    this.converter = new JsonSchemas(schemas);
  }

  operation(operation: Operation): ContractOperation {
    const { path, body } = operation;
    const replies = responsesOf(operation, this.schemas.references).map(
      each => [each.status.toUpperCase(), this.#message(each, true)] as const,
    );
    const request = body && { ...this.#message(body, false), required: body.value.required === true || undefined };
    return { path, request, replies: Object.fromEntries(replies) };
  }

  #exampleOf({ value, place }: Media): unknown {
    const [first] = Object.values(isPlain(value.examples) ? value.examples : {});
    try {
      const { value: listed, dataValue } = (this.schemas.references.follow(first, place).value ?? {}) as Plain;
      return value.example ?? dataValue ?? listed;
    } catch {
      // No type needs an example, so a broken reference to one is no fault.
      return undefined;
    }
  }

  #message(found: Located, isReply: boolean): ContractMessage {
    const offered = mediaOf(found, this.schemas.references);
    const media = askedFor(offered);
    const convert = (schema: unknown): unknown => this.converter.convert(schema, found.place);
    const json = media.find(({ type }) => isJson(type)) ?? media.find(({ type }) => type === '*/*');
    const stream = media.find(
      ({ type, value }) => value.itemSchema ?? (isEventStream(type) || /nd-?json|jsonl/i.test(type)),
    );
    const items =
      stream && (stream.value.itemSchema ? itemSchemasOf(stream, this.schemas) : [stream.value.schema]).map(convert);
    const main = json ?? stream ?? media[0];
    return {
      type: main?.type,
      json: json && convert(json.value.schema),
      example: isReply && main ? this.#exampleOf(main) : undefined,
      stream: stream && { type: stream.type, item: items?.length === 1 ? items[0] : { anyOf: items } },
    };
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
