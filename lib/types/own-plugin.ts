import type { Client } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import type { Declared } from '../request/credentials.js';
import type { NodeOptions, Query, QueryStyle } from './options.js';
import type { HookContext, Plugin, SendHook } from './plugin.js';

/** A node's own path, encoded, with the options that it is sent with. */
export interface Route {
  readonly path: string;
  readonly options: NodeOptions;
}

export interface RouteContext {
  /** The last step. It is data, and has at most one parameter that is the same, when an id is the whole segment. */
  readonly last: { readonly data?: unknown; readonly params?: readonly unknown[] } | undefined;
  /** The path below the base, on a node that has followed a link. That URL is sent as it is. */
  readonly link: string | undefined;
  /** False when only the URL is wanted. */
  readonly isSend: boolean;
  /** Lent, so that a bundle does not hold it twice. */
  readonly encodeQuery: (query: Query, style?: QueryStyle) => string;
}

/** What a `send` or a `hop` hook calls to go on. */
export type NextHook = Parameters<SendHook>[1];

export type Outcome = { readonly ok: boolean; readonly status: number };

/** A `result` hook that also gets the reply. On a `createApi` node that is an IncomingReply. */
export type ResultHook = (value: unknown, outcome: Outcome, reply?: Outcome) => unknown;

/** Hooks that only this package's plugins have. */
export interface OwnHooks {
  /** Sees a name that is called as a step, and may throw. */
  readonly checkCall?: (name: string, args: readonly unknown[], afterVerb: boolean) => void;
  /** Gives the options from which the body is encoded. */
  readonly body?: (options: NodeOptions) => NodeOptions;
  /** Has the last word on the path and the options, for facts as for sends. */
  readonly route?: (route: Route, context: RouteContext) => Route;
  /** Sees the data of an event that is not parsed, and so meets no `result` hook. It may throw. */
  readonly eventText?: (text: string, reply: IncomingReply) => void;
  /** The names that count as credentials, whatever they are. */
  readonly credentials?: Declared;
}

/** A `send` or a `hop` hook in a node's list. */
export interface PlacedHook {
  /** How near to the wire it runs. */
  readonly depth: number;
  readonly stage?: Stage | undefined;
}

type HookLists = Readonly<Record<'send' | 'hop' | 'result', readonly PlacedHook[]>>;

/** A built-in plugin's place among the others, which plugins/stages.ts explains. */
export interface Stage {
  readonly name: 'cache' | 'queue' | 'sharing' | 'log' | 'contract';
  /** Brought by the plugin, so that a bundle without one does not hold it. */
  arrange(lists: HookLists): Partial<HookLists>;
}

export interface OwnPlugin extends Plugin {
  readonly '~hooks'?: OwnHooks;
  readonly '~stage'?: Stage;
  /** Runs as a send begins, before anything can wait, and gives its context. */
  readonly '~begin'?: ((context: HookContext) => HookContext) | undefined;
  /** A `hop` hook that runs inside all others. */
  readonly '~wire'?: SendHook | undefined;
  /** Changes what the node's steps accept. */
  readonly '~client'?: (client: Client) => Client;
}
