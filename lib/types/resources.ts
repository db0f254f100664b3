import type { RouteMethods } from './methods.js';
import type { ApiNode } from './node.js';
import type { Empty, Get, With } from './state.js';

/**
 * One resource of `resources`. Its URL is host/prefix/version/postfix/route.
 * @example
 * const billing: ResourceConfig = { host: 'https://pay.example.com', version: 'v2', key };
 */
export interface ResourceConfig {
  /** With its scheme. Without a host, the URL is relative. */
  host?: string | undefined;
  /** Path text before the version. */
  prefix?: string | undefined;
  /** Path text, such as `'v1'`. */
  version?: string | number | undefined;
  /** Path text after the version. */
  postfix?: string | undefined;
  /** A bearer token. A resource with a host of its own does not inherit it. */
  key?: string | undefined;
  /** False leaves the key out. */
  authorized?: boolean | undefined;
  /** Holds each reply, as `delay` does. */
  delayMs?: number | undefined;
  /** The table for `routes`, and under `route` the resource's path, which defaults to its name. */
  routing?: Readonly<Record<string, string>> | undefined;
}

type RoutingOf<Config, Name extends string> = NonNullable<Get<Get<Config, Name, Empty>, 'routing', Empty>>;

type Resource<Config, Name extends string> = ApiNode<{
  methods: RouteMethods<Omit<With<RoutingOf<Config, 'default'>, RoutingOf<Config, Name>>, 'route'>>;
}>;

/**
 * What `resources` returns: a node for each name in `Config`, and the default for any other.
 * @example
 * const shop: Resources<typeof config> = resources(config);
 */
export type Resources<Config> = {
  readonly [Name in Exclude<keyof Config, 'default'> & string]: Resource<Config, Name>;
} & {
  readonly [name: string]: Resource<Config, 'default'>;
};
