export type Awaitable<T> = T | PromiseLike<T>;

/** Lets a callback name a narrower parameter than the one it is promised, as methods may. */
export type Loosely<Args extends unknown[], Result> = { method(...args: Args): Result }['method'];

/**
 * What may stand in a call as one path segment.
 * @example
 * const user = (id: Segment) => api.users(id);
 */
export type Segment = string | number | bigint;

type HeaderText = string | number | bigint | boolean | null | undefined;
export type HeaderValue = HeaderText | (() => Awaitable<HeaderText>);
export type HeadersInput = Readonly<Record<string, HeaderValue>> | Iterable<readonly [string, HeaderValue]>;

/** `object`, since an interface is not assignable to a Record. Its values are checked at run time. */
export type QueryInput = object | string;
export type Query = Readonly<Record<string, unknown>>;
export type QueryStyle = 'repeat' | 'comma' | 'brackets' | 'indices' | Loosely<[query: Query], string>;

export type BodyStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;
export type RawBody = ArrayBuffer | ArrayBufferView | Blob | FormData | URLSearchParams | BodyStream;
export type Body = string | RawBody;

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
  delay?: ((attempt: number) => number) | undefined;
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
  /** A body to send as a form: multipart when it holds a Blob, else URL-encoded. */
  form?: object | undefined;
  /** A body to send as it is. */
  body?: Body | null | undefined;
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
  /** A fetch-like function or `undiciTransport()`. Default node-fetch on Node, else the platform's fetch. */
  fetch?: FetchLike | Transport | undefined;
  /** Milliseconds for one attempt on the wire, or `false` for no limit. Default 30,000. */
  timeout?: number | false | undefined;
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
