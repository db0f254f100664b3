import type { ApiError } from '../errors.js';
import type { ApiNode } from './node.js';
import type { Awaitable, Body, Loosely, NodeOptions, Options, Segment } from './options.js';

/**
 * One step of a path as the code wrote it.
 * @example
 * const names = (written: readonly Step[]) => written.map(step => step.name ?? '*');
 */
export type Step =
  { readonly name: string; readonly data?: undefined } | { readonly data: Segment; readonly name?: undefined };

/**
 * A request as `preview` shows it.
 * @example
 * const { method, url }: Preview = await preview(api.users);
 */
export interface Preview {
  /** Upper case. */
  readonly method: string;
  /** With its query. */
  readonly url: string;
  /** Lower-case names, and values with every function called. */
  readonly headers: Readonly<Record<string, string>>;
  /** With `json` and `form` already encoded. */
  readonly body: Body | undefined;
}

/** What a request brings to a hook, beyond what goes on the wire. */
export type HookContext = {
  /** Which attempt of its send this is, from 1. */
  readonly attempt: number;
  /** The node that is being sent. */
  readonly node: ApiNode;
  /** One record for all the attempts of a send, where a hook may keep things under a symbol of its own. */
  readonly send: Record<symbol, unknown>;
  /** Set by a hook on a request that no caller waits for, such as the cache's revalidation. */
  readonly background?: boolean;
  /** Notes for the hooks further in, which last through redirects. */
  readonly [note: symbol]: unknown;
};

/**
 * What a `send` or `hop` hook gets. It is frozen: pass `next` a changed copy.
 * @example
 * const traced = (request: ApiRequest) => ({ ...request, headers: { ...request.headers, 'x-trace': '1' } });
 */
export interface ApiRequest extends Omit<Preview, 'body'> {
  /** A hook may give a function that returns a fresh stream, which can then be sent again. */
  readonly body: Body | (() => Body) | undefined;
  /** The caller's signal, or one that never aborts. */
  readonly signal: AbortSignal;
  /** The options after every `request` hook. The attempts of one send share one object. */
  readonly options: Readonly<NodeOptions> & {
    /** Set when the caller reads the reply as a stream, so a hook must not buffer it. */
    readonly streamed?: true;
    /** On an `APIFactory` node, the wrapped function. The reply is then whatever that resolves. */
    readonly wrapped?: unknown;
  };
  /** Always there for a hook. A copy of the request keeps it, unless it is given another. */
  readonly context?: HookContext;
}

/**
 * The part of a Response that `send` hooks deal in. A standard Response is one.
 * @example
 * const stub = async (): Promise<Reply> => Response.json({ id: 1 });
 */
export interface Reply {
  /** The status code. */
  readonly status: number;
  /** The reason phrase. */
  readonly statusText: string;
  /** Whether the status is 2xx. */
  readonly ok: boolean;
  /** The URL that answered, after any redirects. */
  readonly url: string;
  /** Whether a redirect led to it. */
  readonly redirected?: boolean | undefined;
  /** Made when first asked for. */
  readonly headers: Headers;
  /** Decompressed, and made when first asked for. */
  readonly body: ReadableStream<Uint8Array> | null;
  /** @internal What it stands for, where that is another client's result. */
  readonly '~source'?: unknown;
}

/**
 * Runs around each attempt. A bare one is a plugin.
 * @example
 * const log: SendHook = (request, next) => (console.log(request.method), next(request));
 */
export type SendHook = (request: ApiRequest, next: (request: ApiRequest) => Promise<Reply>) => Awaitable<Reply>;

/** What a `send` or a `hop` hook calls to go on. */
export type NextHook = Parameters<SendHook>[1];

export type Method = Loosely<[node: ApiNode, ...args: unknown[]], unknown>;

/**
 * What `_USE` takes. Hooks run in the order added, and children inherit them.
 * @example
 * const unwrap = { result: body => (body as { data: unknown }).data } satisfies Plugin;
 */
export interface Plugin {
  /** Each acts only when called, and gets the node before its name. A later plugin's name wins. */
  methods?: Readonly<Record<string, Method>>;
  /** Offers `methods` only on this path below the base, such as `'/apps/{id}/dynos'`. */
  at?: string;
  /** Renames a name, refuses it (throw) or hides it (`undefined`). `written` starts where the plugin was added. */
  segment?(name: string, written: readonly Step[]): string | undefined;
  /** Runs once a send, before encoding. What it returns replaces the options. */
  request?(options: NodeOptions, node: ApiNode): Awaitable<Options>;
  /** Runs around each attempt, with its redirects inside. The first added is outermost. */
  send?: SendHook;
  /** Runs around each trip on the wire, inside every `send` and inside redirects. What it adds is for that hop alone. */
  hop?: SendHook;
  /** Runs after parsing, on error bodies too. */
  result?(value: unknown, reply: { readonly ok: boolean; readonly status: number }): unknown;
  /** Runs once for a send that has failed, after its retries. The send rejects with what it throws, or an Error that it returns. */
  error?(error: ApiError, request: ApiRequest): unknown;
  /** Its `send` and its `hop` run next to the wire, inside those of ordinary plugins. */
  last?: boolean;
  /** With `last`, they run inside those of the other `last` plugins too. */
  innermost?: boolean;
}
