import { stateOf } from '../node/identity.js';
import { createNode } from '../node/proxy.js';
import { withOptions, type State } from '../node/state.js';
import type { AnyNode } from '../types/node.js';
import { abortWith, onAbort, reasonOf } from '../util/abort.js';
import { sha256 } from '../util/sha256.js';
import { queryKey, type QueryKey } from './query-key.js';
import { send } from './send.js';

// Options for TanStack Query.

type Sendable<Result> = Promise<Result> & { readonly __method: string };

type Query<Result> = { queryKey: QueryKey; queryFn: (context?: { signal?: AbortSignal }) => Promise<Result> };

/** No node fits this unless its result is known, and may be absent. */
type MayBeEmpty<Result> = unknown extends Result ? never : undefined extends Result ? unknown : never;

/**
 * Under one key, a query would show another's `initialData`. Under a new key at each render, `useQueries` would render
 * for ever. So the key names the place that asked.
 */
export function disabled(helper: string): Query<never> & { enabled: false } {
  const place = sha256(String(new Error().stack?.split('\n', 6))).slice(0, 16);
  return {
    queryKey: [`${helper} with no node`, place],
    queryFn: () => Promise.reject(new TypeError(`${helper} got no node, so there is nothing to fetch yet`)),
    enabled: false,
  };
}

/** Runs a send that either the node's own signal or `signal` aborts. React Native has no AbortSignal.any. */
export async function underSignals<T>(
  state: State,
  signal: AbortSignal | undefined,
  run: (either: AbortSignal | undefined) => Promise<T>,
): Promise<T> {
  const own = state.config.options.signal;
  if (!own || !signal) return run(own ?? signal);
  if (AbortSignal.any) return run(AbortSignal.any([own, signal]));
  const either = new AbortController();
  const stops = [own, signal].map(each => onAbort(each, () => abortWith(either, reasonOf(each))));
  return run(either.signal).finally(() => stops.forEach(stop => stop()));
}

/**
 * A reply with no body gives `null`, since TanStack Query takes `undefined` for a failure.
 * @example
 * const { data } = useQuery(queryOptions(shop.draft));
 */
export function queryOptions<Result>(
  node: Sendable<Result> & NoInfer<MayBeEmpty<Result>>,
): Query<Exclude<Result, undefined | void> | null>;
/**
 * `{ queryKey, queryFn }` for TanStack Query. Cancelling the query aborts the request.
 * TanStack Query retries too, so give the node `retry: false`, or give the query that.
 * @example
 * const { data } = useQuery(queryOptions(api.users(id)));
 */
export function queryOptions<Result>(node: Sendable<Result>): Query<Result>;
/**
 * The same as the first, for a node that may be missing.
 * @example
 * const { data } = useQuery(queryOptions(id ? shop.drafts(id) : undefined));
 */
export function queryOptions<Result>(
  node: (Sendable<Result> & NoInfer<MayBeEmpty<Result>>) | undefined,
): Query<unknown extends Result ? Result : Exclude<Result, undefined | void> | null> & { enabled?: boolean };
/**
 * With no node, the query is disabled.
 * @example
 * const { data } = useQuery(queryOptions(id ? api.users(id) : undefined));
 */
export function queryOptions<Result>(node: Sendable<Result> | undefined): Query<Result> & { enabled?: boolean };
export function queryOptions(node: unknown): Query<unknown> {
  if (node === undefined) return disabled('queryOptions');
  const state = stateOf(node);
  return {
    queryKey: queryKey(node as AnyNode),
    queryFn: async ({ signal } = {}) =>
      (await underSignals(state, signal, either => send(createNode(withOptions(state, { signal: either }))))) ?? null,
  };
}
