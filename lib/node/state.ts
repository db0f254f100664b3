import { ApiError, attribute } from '../errors.js';
import { NOWHERE, type BaseSource, type Place } from '../request/base.js';
import type { Encoded } from '../request/body.js';
import { checkOption, mergeOptions, NO_OPTIONS, type Dialect } from '../request/options.js';
import { buildPath, buildUrl, trimSlash, type Tail } from '../request/url.js';
import type { ApiNode } from '../types/node.js';
import type { NodeOptions, Query } from '../types/options.js';
import type { Kind } from '../types/result.js';
import type { Schema } from '../types/schema.js';
import type { List } from './list.js';
import { NO_PLUGINS, type Plugins } from './plugins.js';
import { pathIn, type Trail } from './trail.js';

/** One way in: `createApi`, or `APIFactory` around one function. A node does no I/O but through this. */
export interface Driver extends Dialect {
  /** Whether it reads replies, so that `_AS(kind)` has a meaning. */
  readonly parses?: boolean;
  encode(options: NodeOptions): Encoded;
  send(state: State, node: ApiNode): Promise<unknown>;
}

type Transform = (value: unknown) => unknown;

/** What path steps leave alone. Children share their parent's, which keeps those steps cheap. */
export interface Config {
  readonly driver: Driver;
  readonly base: BaseSource;
  /** The `query` option that was given with the base. */
  readonly baseQuery: Query;
  /** Where `_URL` led, with the base's query. It takes the base, which may not be known until a send. */
  readonly link?: ((base: Place) => Place) | undefined;
  readonly options: NodeOptions;
  readonly plugins: Plugins;
  readonly chain?: List<{ readonly transform: Transform }>;
  readonly kind?: Kind | undefined;
}

/** All that a node is. */
export interface State {
  readonly config: Config;
  readonly trail: Trail;
  /** Whether a template ended the path with a slash. */
  readonly slash: boolean;
  readonly schema: Schema | undefined;
}

export const stateAt = (config: Config, trail?: Trail): State => ({ config, trail, slash: false, schema: undefined });

export const reconfigure = (state: State, changes: Partial<Config>): State => ({
  ...state,
  config: { ...state.config, ...changes },
});

export function rootState(driver: Driver, base: BaseSource, options: unknown = {}): State {
  const bare = stateAt({ driver, base, baseQuery: {}, options: NO_OPTIONS, plugins: NO_PLUGINS });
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
  changeOptions(state, () => mergeOptions(state.config.driver, current, given));

/** For the options that every node has, and that bear on no other. Most requests set one, and a draft would triple its cost. */
export function withOption(state: State, name: 'method' | 'headers' | 'query', value: unknown): State {
  const { driver, options } = state.config;
  return changeOptions(state, () => ({ ...options, [name]: checkOption(driver, options, name, value) }));
}

/** The base, or an empty one while it waits on a function. */
export const knownBase = ({ config: { base } }: State): Place => (typeof base === 'function' ? NOWHERE : base);

const tailOf = ({ trail, slash }: State): Tail => ({ path: pathIn(trail), slash });

export const urlOf = (state: State, base: Place, options = state.config.options): string =>
  buildUrl(state.config.link?.(base) ?? base, tailOf(state), options);

/** The path below the base. With no `options`, it has no extension or added slash. */
export function pathOf(state: State, options = NO_OPTIONS): string {
  const base = knownBase(state);
  const linked = state.config.link?.(base).path ?? '';
  const prefix = trimSlash(base.path);
  return buildPath(
    `${linked}/`.startsWith(`${prefix}/`) ? linked.slice(prefix.length) : linked,
    tailOf(state),
    options,
  );
}

/** What `String(node)` gives. */
export function textOf(state: State): string {
  const { base, options } = state.config;
  return typeof base === 'function' ? pathOf(state, options) : urlOf(state, base);
}
