// What `--contract` writes. Users keep such modules, so every later release must read versions 1 and 2, of which
// spec/contract has samples. A schema is JSON Schema 2020-12, in which a `$ref` is a name in `schemas`. Version 2 adds
// two keywords: `discriminator` beside an `anyOf`, and `hasDefault` on a field.

export const CONTRACT_VERSION = 2;

/** How a field of an object chooses among the members of an `anyOf`. */
export interface Discriminator {
  readonly property: string;
  /** For each member, the values that choose it. One with null is tried when no other is chosen. */
  readonly tags: readonly (readonly unknown[] | null)[];
}

/** One form of a body. */
export interface ContractMedia {
  /** The media types that have this form. */
  readonly types: readonly [string, ...string[]];
  /** Where it may be JSON, or is a form. */
  readonly schema?: unknown;
  /** For a reply: its only example, or its first. */
  readonly example?: unknown;
  /** For a reply: its examples by name. */
  readonly examples?: Readonly<Record<string, unknown>> | undefined;
  /** Where it is a stream: the schema of a line, or of any event's payload. */
  readonly item?: unknown;
  /** In place of `item`, where events are described whole. A kind with no `names` has any name. */
  readonly events?: readonly { readonly names?: readonly string[] | undefined; readonly data: unknown }[] | undefined;
}

/** A parameter, or a reply's header. */
export interface ContractParameter {
  readonly name: string;
  readonly in: string;
  readonly required?: boolean | undefined;
  readonly schema: unknown;
  readonly example?: unknown;
}

/** A request's body or a reply. */
export interface ContractMessage {
  /** The main form is first. Absent when no content is documented. */
  readonly content?: readonly ContractMedia[] | undefined;
  readonly required?: boolean | undefined;
  readonly headers?: readonly ContractParameter[] | undefined;
}

export interface ContractOperation<Message = ContractMessage> {
  /** As the document writes it. */
  readonly path: string;
  readonly parameters?: readonly ContractParameter[] | undefined;
  readonly request?: Message | undefined;
  /** By status, as `200`, `4XX` or `DEFAULT`. */
  readonly replies: Readonly<Record<string, Message>>;
}

/** A message of version 1, which has one schema for all its JSON. */
export interface FirstMessage {
  /** Its main media type. */
  readonly type?: string;
  readonly json?: unknown;
  readonly example?: unknown;
  readonly stream?: { readonly type: string; readonly item: unknown };
  readonly required?: boolean;
}

/** The `contract` that `awaitpoint generate --contract` exports. */
export type Contract = {
  readonly version: number;
  /** The document's first server. */
  readonly base?: string;
  /** A method and a path, with the JSON of its operations. There are several where the document tells them apart by a query or a fragment. */
  readonly operations: readonly (readonly [key: string, json: string])[];
  readonly schemas: readonly (readonly [name: string, json: string])[];
};
