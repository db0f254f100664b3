// What `--contract` writes. Users keep such modules, so every later release must read version 1:
// spec/contract/version-1.ts is a sample. A schema is JSON Schema 2020-12, in which a `$ref` is a name in `schemas`.

export const CONTRACT_VERSION = 1;

/** A request's body or a reply. */
export interface ContractMessage {
  /** Its main media type. Absent when no content is documented. */
  readonly type?: string | undefined;
  /** Its schema as JSON, where it may be JSON. */
  readonly json?: unknown;
  readonly example?: unknown;
  /** Where it may be a stream of events or lines. */
  readonly stream?: { readonly type: string; readonly item: unknown } | undefined;
  readonly required?: boolean | undefined;
}

export interface ContractOperation {
  /** As the document writes it. */
  readonly path: string;
  readonly request?: ContractMessage | undefined;
  /** By status, as `200`, `4XX` or `DEFAULT`. */
  readonly replies: Readonly<Record<string, ContractMessage>>;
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
