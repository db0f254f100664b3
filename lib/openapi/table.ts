// What a generated module says about the wire. Users keep such modules, so every later release must read version 1:
// spec/openapi/version-1.ts is a sample.

export const TABLE_VERSION = 1;

/** How a list or an object is written as a parameter or as a form's field. */
export type Style = 'repeat' | 'spread' | 'comma' | 'space' | 'pipe' | 'tab' | 'deep' | 'json';

/** How a placeholder is written, where it is not as plain data. A matrix parameter is its prefix, such as `;id=`. */
export type PlaceholderStyle = '' | 'reserved' | 'list' | '.' | `;${string}`;

/** What a document says about one operation. An empty value undoes a default. */
export interface WireRule {
  readonly slash?: boolean;
  /** With its dot. */
  readonly extension?: string;
  /** A query that is part of the document's path, as it is written there. */
  readonly literal?: string;
  /** In the order of the path's placeholders. */
  readonly placeholders?: readonly PlaceholderStyle[];
  readonly accept?: string;
  /** The body's media type, or the several among which the caller must choose. */
  readonly type?: string | readonly string[];
  /** The style of every key but those in `queryKeys`. */
  readonly query?: Style | '';
  readonly queryKeys?: Readonly<Record<string, Style>>;
  /** The query keys whose values keep their reserved characters. */
  readonly reserved?: readonly string[];
  readonly form?: Style | '';
  readonly formKeys?: Readonly<Record<string, Style>>;
  /** The content types of a multipart form's parts. */
  readonly parts?: Readonly<Record<string, string>>;
}

export interface WireTable {
  readonly version: number;
  /** The document's first server. */
  readonly base?: string;
  /** By method: what most operations have. */
  readonly defaults?: Readonly<Record<string, WireRule>>;
  /** By method and path, as in `GET /users/{}`: what differs from those defaults. */
  readonly operations?: Readonly<Record<string, WireRule>>;
}
