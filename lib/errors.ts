import type { SchemaIssue } from './types/schema.js';

/** The request that an error is about. */
export interface Subject {
  readonly method: string;
  readonly url: string;
}

const BRAND = /* @__PURE__ */ Symbol.for('awaitpoint.error');

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');

/** Names the request in an error that was made where the request was not known. */
export function attribute(error: ApiError, { method, url }: Subject): void {
  error.method = method;
  error.url = withoutQuery(url);
  error.message = `${method} ${error.url} ${error.message}`;
}

/** Changes the message of an error that has its stack already. */
export function reword(error: Error, message: string): void {
  Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
}

/**
 * The parent of every failure of a send. Misuse is a TypeError instead.
 * @example
 * if (error instanceof ApiError) console.error(error.method, error.url);
 */
export class ApiError extends Error {
  /** @internal A class's identity across builds, where minifiers cannot rename it. */
  static readonly kind: string = 'ApiError';
  /** The request's method. */
  declare method: string;
  /** The request's URL, without its query. */
  declare url: string;
  /** How many attempts were made. */
  declare attempts: number;
  /** @internal The node that was sent, for `isErrorOf`. */
  declare readonly '~node'?: unknown;

  /** `problem` finishes the sentence "GET https://host/path …". A plugin may leave `request` to the send. */
  constructor(request: Subject | undefined, problem: string, options?: { cause?: unknown }) {
    super(problem, options);
    this.name = new.target.kind;
    Object.defineProperty(this, BRAND, {});
    if (request) attribute(this, request);
  }

  /** @internal The ESM and CommonJS builds each have their own classes. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!(Object.hasOwn(this, 'kind') && BRAND in Object(value))) return super[Symbol.hasInstance](value);
    return this === ApiError || (value as { constructor: { kind?: string } }).constructor.kind === this.kind;
  }
}

/**
 * The status was not 2xx.
 * @example
 * if (error instanceof HTTPError && error.status === 404) return undefined;
 */
export class HTTPError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'HTTPError';
  /** The reply's status code. */
  declare readonly status: number;
  /** The reply's reason phrase. Empty over HTTP/2. */
  declare readonly statusText: string;
  /** The reply's headers. Loggers do not print them, since they can repeat the request's query. */
  declare readonly headers: Headers;
  /** Up to 1 MiB of the reply's body: parsed if it can be, and text if not. */
  declare readonly body: unknown;
  /** The server's reason as the message has it, masked and with its fields, or undefined. It is not enumerable. */
  declare reason?: string | undefined;

  constructor(
    request: Subject,
    { status, statusText, headers }: { status: number; statusText: string; headers: Headers },
    body?: unknown,
    options?: { cause?: unknown },
  ) {
    super(request, `failed with ${status} ${statusText}`.trim(), options);
    Object.defineProperty(Object.assign(this, { status, statusText, body }), 'headers', { value: headers });
  }
}

/**
 * The connection failed, or the body was cut short. `cause` is the transport's error, redacted.
 * @example
 * if (error instanceof NetworkError) showOfflineBanner();
 */
export class NetworkError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'NetworkError';
  /** The system's or the transport's code, such as `ECONNRESET`, where there is one. */
  declare code?: string | undefined;
  /** @internal Set when another attempt would end the same way. */
  declare readonly permanent?: true;
}

/**
 * A limit of `timeout` passed. The message names it.
 * @example
 * if (error instanceof TimeoutError) await report({ timeout: 120_000 });
 */
export class TimeoutError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'TimeoutError';
  /** @internal */
  declare limit?: 'attempt' | 'idle';
}

/**
 * The reply is not what it claims to be: broken JSON, or bytes that are not text in its charset.
 * @example
 * if (error instanceof ParseError) console.error(error.status, error.text);
 */
export class ParseError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'ParseError';
  /** The reply's status code. */
  declare readonly status: number;
  /** The text that could not be read: the body, or one line of a stream. */
  declare readonly text: string;

  constructor(request: Subject, problem: string, status: number, text: string, options?: { cause?: unknown }) {
    super(request, problem, options);
    Object.assign(this, { status, text });
  }
}

/**
 * The result failed the schema given to `_AS`.
 * @example
 * if (error instanceof ValidationError) console.error(error.issues);
 */
export class ValidationError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'ValidationError';
  /** What the schema reported. */
  declare readonly issues: readonly SchemaIssue[];
  /** The value that failed. */
  declare readonly value: unknown;

  constructor(request: Subject, issues: readonly SchemaIssue[], value: unknown) {
    const path = issues[0]?.path?.map(step => String(typeof step === 'object' ? step.key : step)).join('.');
    super(request, `failed validation${path ? ` at ${path}` : ''}: ${issues[0]?.message ?? ''}`);
    Object.assign(this, { issues, value });
  }
}

/**
 * A bound was passed: `maxBytes`, 20 redirects, `maxPages`, or data nested over 1,000 deep.
 * @example
 * if (error instanceof LimitError) await download._AS('stream');
 */
export class LimitError extends ApiError {
  /** @internal */
  static override readonly kind: string = 'LimitError';
}
