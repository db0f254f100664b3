import type { Declared, Facts, Route } from '../request/facts.js';
import type { HttpRequest } from '../request/request.js';
import type { NodeOptions } from '../types/options.js';
import type { Plugin } from '../types/plugin.js';
import type { Client, State } from './state.js';

export interface RouteContext {
  /** The last step. It is data, and has at most one parameter that is the same, when an id is the whole segment. */
  readonly last: { readonly data?: unknown; readonly params?: readonly unknown[] } | undefined;
  /** False when only the URL is wanted. */
  readonly isSend: boolean;
}

/** A reply whose body has been read. */
export interface ReadReply {
  readonly request: HttpRequest;
  readonly ok: boolean;
  readonly status: number;
  readonly log: { readonly redirectedTo: string | undefined };
  header(name: string): string | null;
}

/** An event's name, and whether its data is left as text. */
export interface ReadEvent {
  readonly event: string;
  readonly isText?: boolean;
}

/** Hooks that only this package's plugins have. Of each, a node has the latest. */
export interface OwnHooks {
  /** Sees a name that is called as a step, and may throw. */
  readonly checkCall?: (name: string, args: readonly unknown[], afterVerb: boolean) => void;
  /** Gives the options from which the body is encoded. */
  readonly body?: (options: NodeOptions) => NodeOptions;
  /** Has the last word on the path and the options, for facts as for sends. */
  readonly route?: (route: Route, context: RouteContext) => Route;
  /** Whether a verb's argument is what the document has for the node, though it looks like another client's habit. */
  readonly documents?: (state: State) => (argument: unknown) => boolean;
  /** The names that count as credentials, whatever they are. */
  readonly credentials?: Declared;
  /** The name of a plugin that works on a reply's bytes, which not every client has. */
  readonly needsBytes?: string;
}

/** Of these, a node has them all. */
export interface OwnLists {
  /** Runs as a send begins, before anything can wait. */
  readonly begin?: (facts: Facts) => void;
  /** Sees each body, line or event before any `result` hook, and may throw. */
  readonly inspect?: (value: unknown, reply: ReadReply, event?: ReadEvent) => void;
}

/** What the table in plugins/stages.ts says of a plugin's `send` and `hop` hooks, beyond `last` and `innermost`. */
export interface Place {
  /** How near to the wire they run. Users' hooks are at 0, at 1 with `last`, and at 2 with `innermost`. */
  readonly depth?: number;
  readonly name?: string;
  /** The name of a place at its own depth that it stays inside, though that is added later. */
  readonly inside?: string;
}

export interface OwnPlugin extends Plugin {
  readonly '~hooks'?: OwnHooks;
  readonly '~lists'?: OwnLists | undefined;
  readonly '~place'?: Place;
  /** Its hooks for another place. */
  readonly '~also'?: OwnPlugin | undefined;
  /** Changes what the node's steps accept. */
  readonly '~client'?: (client: Client) => Client;
}
