import type { HTTPError, NetworkError, TimeoutError } from '../errors.js';

export type Awaitable<T> = T | PromiseLike<T>;

/** Lets a callback name a narrower parameter than the one it is promised, as methods may. */
export type Loosely<Args extends unknown[], Result> = { method(...args: Args): Result }['method'];

/**
 * What may stand in a call as one path segment.
 * @example
 * const user = (id: Segment) => api.users(id);
 */
export type Segment = string | number | bigint;

/** An id of a class such as ObjectId. A node's `toJSON` is no id, and a Date or a URL is refused as well. */
export type JsonId = { toJSON(): string | number; then?: never; getTime?: never; searchParams?: never };

/** What a call takes as one segment. */
export type Id = Segment | JsonId;

/** An object such as a dayjs or a Decimal, which a query or a form sends as its `toJSON()`. */
export type JsonText = { toJSON(): string | number; then?: never };

type HeaderText = string | number | bigint | boolean | null | undefined;
export type HeaderValue = HeaderText | (() => Awaitable<HeaderText>);
export type HeadersInput = Readonly<Record<string, HeaderValue>> | Iterable<readonly [string, HeaderValue]>;

/** `object`, since an interface is not assignable to a Record. Its values are checked at run time. */
export type QueryInput = object | string;
export type Query = Readonly<Record<string, unknown>>;
export type QueryStyle =
  'repeat' | 'comma' | 'space' | 'pipe' | 'brackets' | 'indices' | Loosely<[query: Query], string>;

export type BodyStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;
export type RawBody = ArrayBuffer | ArrayBufferView | Blob | FormData | URLSearchParams | BodyStream;
export type Body = string | RawBody;

/** What a form sends as a file part. */
export type FormFile = Blob | ArrayBuffer | ArrayBufferView | BodyStream;

/** A file in a form on React Native. */
export type UriFile = { uri: string; name: string; type: string };

/** A form of the `form-data` package. */
export type PackageForm = {
  getBoundary(): string;
};

type RetriedError = HTTPError | NetworkError | TimeoutError;

/** Each is in ms, and one that is left out is off. */
export type TimeoutLimits = {
  /** One attempt on the wire. For a streamed result it ends at the headers. */
  attempt?: number | false | undefined;
  /** The longest time with no byte in either direction while somebody waits on the wire. */
  idle?: number | false | undefined;
  /** The whole send, with its queues, waits and retries, and the body of a streamed result. */
  total?: number | false | undefined;
};

type Pem = string | Uint8Array;

export type TlsOptions = {
  /** The authorities to trust, in place of the system's. */
  ca?: Pem | readonly Pem[] | undefined;
  /** A client certificate. */
  cert?: Pem | readonly Pem[] | undefined;
  /** The client certificate's key. */
  key?: Pem | readonly Pem[] | undefined;
  /** A client certificate and its key, as PKCS #12. */
  pfx?: Uint8Array | undefined;
  /** For `key` or `pfx`. */
  passphrase?: string | undefined;
  /** The name to ask the server for, and to check its certificate against. */
  servername?: string | undefined;
  /** False accepts any certificate. */
  rejectUnauthorized?: boolean | undefined;
};

/**
 * A transport of this package, such as the one that `undiciTransport()` returns.
 * @example
 * const transport: Transport = undiciTransport();
 */
export interface Transport {
  readonly '~transport': unknown;
}

/** The second member admits node-fetch and undici, whose types have a RequestInit of their own. */
type FetchLike = ((url: string, init: RequestInit) => PromiseLike<object>) | CallableFunction;

/**
 * When to try again, and how long to wait.
 * @example
 * const retry: RetryOptions = { limit: 5, methods: ['GET', 'POST'] };
 */
export interface RetryOptions {
  /** Attempts after the first. Default 2. */
  limit?: number | undefined;
  /** Default GET, HEAD, PUT, DELETE, OPTIONS and QUERY. */
  methods?: readonly string[] | undefined;
  /** Default 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined;
  /** The longest wait, in ms. A longer `Retry-After` fails the send at once. Default 60,000. */
  maxDelay?: number | undefined;
  /** The wait in ms after failed attempt number `attempt`, from 1. Default 250, doubling, with jitter. */
  delay?: Loosely<[attempt: number, error: RetriedError], number> | undefined;
  /** Whether to try again, or `undefined` for the usual rule. It never lifts `limit` or `methods`. */
  when?: ((error: RetriedError, attempt: number) => Awaitable<boolean | undefined | void>) | undefined;
  /** Called before each wait, with its length in ms. */
  onRetry?: ((retry: { error: RetriedError; attempt: number; wait: number }) => unknown) | undefined;
}

/** The options that shape the URL, the method and the headers of any node. */
export type AddressOptions = {
  /** The HTTP method. Default GET. */
  method?: string | undefined;
  /** Merged by name. `undefined` or `null` removes one; a function is called on each attempt. */
  headers?: HeadersInput | undefined;
  /** Merged by key. `undefined` removes one. */
  query?: QueryInput | undefined;
  /** How arrays are written in the query and in `form`. Default `'repeat'`. */
  queryStyle?: QueryStyle | undefined;
  /** Added to the last segment: `'json'` gives `/users/1.json`. */
  extension?: string | undefined;
  /** Ends the path with a slash. */
  trailingSlash?: boolean | undefined;
};

export type BodyOptions = {
  /** A body to send as JSON. */
  json?: unknown;
  /** A body to send as a form: multipart when it holds a file (a Blob, bytes or a stream), else URL-encoded. */
  form?: object | undefined;
  /** A body to send as it is. */
  body?: Body | PackageForm | null | undefined;
  /** In place of `JSON.stringify`. */
  stringifyJson?: Loosely<[value: unknown], string | undefined> | undefined;
};

type FetchKey =
  | 'cache'
  | 'credentials'
  | 'integrity'
  | 'keepalive'
  | 'mode'
  | 'priority'
  | 'redirect'
  | 'referrer'
  | 'referrerPolicy'
  | 'window'
  | 'duplex';

/** Node's own RequestInit type lacks some of the standard keys. */
type FetchOptions = { [Key in FetchKey]?: (Key extends keyof RequestInit ? RequestInit[Key] : string) | undefined };

/**
 * What `createApi` and a call on one of its nodes accept.
 * @example
 * const options: Options = { timeout: 5000, headers: { 'x-app': 'shop' } };
 */
export interface Options extends AddressOptions, BodyOptions, FetchOptions {
  /** In place of `JSON.parse`. */
  parseJson?: ((text: string) => unknown) | undefined;
  /** A fetch-like function, `undiciTransport()`, or `'global'` for the platform's fetch as it is at each send. */
  fetch?: FetchLike | Transport | 'global' | undefined;
  /** Milliseconds for one attempt on the wire, `false` for no limit, or separate limits. Default 30,000. */
  timeout?: number | false | TimeoutLimits | undefined;
  /** A proxy's URL, or `'env'` for HTTP_PROXY, HTTPS_PROXY and NO_PROXY. On Node.js's own transports. */
  proxy?: string | URL | false | undefined;
  /** A private authority or a client certificate. On Node.js's own transports. */
  tls?: TlsOptions | undefined;
  /** A unix socket or a named pipe. On Node.js's own transports. */
  socketPath?: string | undefined;
  /** Rejects the send with the signal's reason, at any stage. */
  signal?: AbortSignal | null | undefined;
  /** A count, `false`, or the details. Default 2. */
  retry?: number | false | RetryOptions | undefined;
  /** The most that is buffered for one body, line or event, after decompression. Default 256 MiB. */
  maxBytes?: number | undefined;
  /** An `http.Agent`, or a function from URL to one, for node-fetch. */
  agent?: object | undefined;
  /** An undici Dispatcher, for `undiciTransport()` or Node's own fetch. */
  dispatcher?: object | undefined;
  /** Anything else for the transport, such as `next` or `cf`. */
  init?: object | undefined;
}

/**
 * Options as a node holds them: what `__options`, `_EDIT` and a plugin's hooks see.
 * @example
 * const signed = (options: NodeOptions) => ({ ...options, query: { ...options.query, key } });
 */
export interface NodeOptions extends Options {
  /** Upper case. */
  method: string;
  /** Names are lower case. */
  headers: Record<string, HeaderValue>;
  /** Without the pairs that are written in the base URL or in a link. */
  query: Record<string, unknown>;
}
