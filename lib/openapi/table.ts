// What a generated module says about the wire. Users keep such modules, so every later release must read each version:
// spec/openapi/version-*.ts are samples. Version 2 leaves out a null query value, and version 3 a null field of one. Each
// adds what is marked below.

export const TABLE_VERSION = 3;

/** How a list or an object is written as a parameter or as a form's field. Unlike `json`, `jsonText` quotes a string. */
export type Style = 'repeat' | 'spread' | 'comma' | 'space' | 'pipe' | 'tab' | 'deep' | 'json' | 'jsonText';

/** Version 2. A placeholder that takes a list or an object: its prefix, and whether it is exploded. */
export type ListPlaceholder = readonly [prefix: '' | '.' | `;${string}`, explodes: boolean];

/** Version 2. `pairs` is an exploded object. */
export type HeaderStyle = 'comma' | 'pairs' | 'json';

/** Version 2. The `cookie` styles escape nothing. */
export type CookieStyle = 'form' | 'form comma' | 'cookie' | 'cookie comma' | 'json';

/** How a placeholder is written, where it is not as plain data. A matrix parameter is its prefix, such as `;id=`. */
export type PlaceholderStyle = '' | 'reserved' | 'list' | '.' | `;${string}` | ListPlaceholder;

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
  /** Version 2. The query keys whose null is sent as an empty value. */
  readonly empty?: readonly string[];
  readonly headerKeys?: Readonly<Record<string, HeaderStyle>>;
  readonly cookieKeys?: Readonly<Record<string, CookieStyle>>;
  /** Version 2. Whether a file makes a multipart form of a body that is otherwise of `type`. */
  readonly files?: boolean;
  /** Version 2. How a success is read, whatever its content type says. */
  readonly reads?: 'json' | 'bytes' | '';
  /** Version 3. What the operation gives besides a file, which is then read as usual. */
  readonly parses?: readonly ('json' | 'text')[];
  /** Version 3. Beside a text, the types of text that are files. */
  readonly fileTypes?: readonly string[];
  /** Version 3. The default of what may count pages or rows, by `query page` or `json page`. */
  readonly starts?: Readonly<Record<string, number>>;
  /** Version 3. What a verb takes though it looks like another client's habit: `number`, `string`, `object`, and keys named like options. */
  readonly own?: readonly string[];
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

/** A header's name is in lower case. `client` is OAuth 2 with the client credentials flow. */
export type Scheme =
  | { readonly kind: 'key'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
  | { readonly kind: 'basic' }
  | { readonly kind: 'token' }
  | { readonly kind: 'client'; readonly tokenUrl: string };

/** Apart from the wire table, so that only those who import `security` pay for it. */
export interface SecurityTable {
  readonly schemes: Readonly<Record<string, Scheme>>;
  /** Each is a list of alternatives, and each of those the schemes that it needs. The first is for a path that is not listed. */
  readonly requirements: readonly (readonly (readonly string[])[])[];
  /** By method and path: the index of its requirements. */
  readonly operations?: Readonly<Record<string, number>>;
}
