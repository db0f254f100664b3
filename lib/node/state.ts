import { ApiError, attribute } from '../errors.js';
import { UNKNOWN_BASE, type BaseSource, type UrlParts } from '../request/base.js';
import type { Encoded } from '../request/body.js';
import type { Route } from '../request/facts.js';
import { checkOption, mergeOptions, NO_OPTIONS, type OptionRules } from '../request/options.js';
import { buildPath, buildUrl, pathBelow } from '../request/url.js';
import type { ApiNode } from '../types/node.js';
import type { NodeOptions, Query } from '../types/options.js';
import type { Kind } from '../types/result.js';
import type { Schema } from '../types/schema.js';
import type { List } from '../util/list.js';
import { pathIn, type Steps } from './path.js';
import { NO_PLUGINS, type Plugins } from './plugins.js';

/** What is behind a node: `createApi`, or `APIFactory` around one function. A node does no I/O but through this. */
export interface Client extends OptionRules {
  /** Whether it reads replies, so that `_AS(kind)` has a meaning. */
  readonly parses?: boolean;
  /** The encoded segment for a value that only a generated client takes as one. */
  segment?(given: unknown): string | undefined;
  encode(options: NodeOptions): Encoded;
  /** What to ask for, unless the caller has said. */
  accept?(state: State): string | undefined;
  send(state: State, node: ApiNode): Promise<unknown>;
}

type Transform = (value: unknown) => unknown;

/** What path steps leave alone. Children share their parent's, which keeps those steps cheap. */
export interface Config {
  readonly client: Client;
  readonly base: BaseSource;
  /** The `query` option that was given with the base. */
  readonly baseQuery: Query;
  /** Where `_URL` led, with the base's query. It takes the base, which may not be known until a send. */
  readonly link?: ((base: UrlParts) => UrlParts) | undefined;
  readonly options: NodeOptions;
  readonly plugins: Plugins;
  readonly chain?: List<{ readonly transform: Transform }>;
  readonly kind?: Kind | undefined;
}

/** All that a node is. */
export interface State {
  readonly config: Config;
  readonly steps: Steps;
  /** Whether a template ended the path with a slash. */
  readonly slash: boolean;
  /** Whether a verb or a modifier such as `_POST` came after the last segment. */
  readonly afterVerb: boolean;
  readonly schema: Schema | undefined;
}

export const stateAt = (config: Config, steps?: Steps): State => ({
  config,
  steps,
  slash: false,
  afterVerb: false,
  schema: undefined,
});

export const reconfigure = (state: State, changes: Partial<Config>): State => ({
  ...state,
  config: { ...state.config, ...changes },
});

export function rootState(client: Client, base: BaseSource, options: unknown = {}): State {
  const bare = stateAt({ client, base, baseQuery: {}, options: NO_OPTIONS, plugins: NO_PLUGINS });
  const { authorization } = knownBase(bare);
  const root = withOptions(withOption(bare, 'headers', { authorization }), options);
  return reconfigure(root, { baseQuery: root.config.options.query });
}

function changeOptions(state: State, change: () => NodeOptions): State {
  const { config } = state;
  try {
    return { ...state, config: { ...config, options: change() } };
  } catch (error) {
    if (error instanceof ApiError && !error.method) {
      attribute(error, { method: config.options.method, url: textOf(state) });
    }
    throw error;
  }
}

/** Merges `given` into the node's options, or into `current` in their place. */
export const withOptions = (state: State, given: unknown, current = state.config.options): State =>
  changeOptions(state, () => mergeOptions(state.config.client, current, given));

/** For the options that every node has, and that bear on no other. Most requests set one. */
export function withOption(state: State, name: 'method' | 'headers' | 'query', value: unknown): State {
  const { client, options } = state.config;
  return changeOptions(state, () => ({ ...options, [name]: checkOption(client, options, name, value) }));
}

/** The base, or an empty one while it waits on a function. */
export const knownBase = ({ config: { base } }: State): UrlParts => (typeof base === 'function' ? UNKNOWN_BASE : base);

const ownPath = ({ steps, slash }: State): string => pathIn(steps) + (slash ? '/' : '');

/** Where the node leads, as a generated client's document would have it. A send gives the base that it has resolved. */
export function routeOf(state: State, options = state.config.options, base?: UrlParts): Route {
  const { plugins, link } = state.config;
  const path = ownPath(state);
  const root = base ?? knownBase(state);
  const target = link?.(root);
  const followed = target && { pairs: target.pairs, isOutside: pathBelow(root.path, target.path) === undefined };
  const route = { written: link ? pathOf(state, undefined, base) : path, path, options, link: followed };
  return plugins.route?.(route, { last: state.steps, isSend: !!base }) ?? route;
}

export const urlOf = (state: State, base: UrlParts, { path, options } = routeOf(state)): string =>
  buildUrl(state.config.link?.(base) ?? base, path, options);

/** The path below the base. With no `options`, it has no extension or added slash. */
export function pathOf(state: State, given?: NodeOptions, base = knownBase(state)): string {
  const { path, options } = given ? routeOf(state, given) : { path: ownPath(state), options: NO_OPTIONS };
  const linked = state.config.link?.(base).path ?? '';
  return buildPath(pathBelow(base.path, linked) ?? linked, path, options);
}

/** What `String(node)` gives. */
export function textOf(state: State): string {
  const { base, options } = state.config;
  return typeof base === 'function' ? pathOf(state, options) : urlOf(state, base);
}
