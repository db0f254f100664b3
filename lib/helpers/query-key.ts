import { createNode, stateOf } from '../node/proxy.js';
import { knownBase, withOptions, type State } from '../node/state.js';
import { fingerprint, identityOf } from '../request/fingerprint.js';
import { mergeQuery } from '../request/query.js';
import { trimSlash } from '../request/url.js';
import type { AnyNode, ApiNode } from '../types/node.js';
import type { Plain } from '../util/guards.js';
import { omit, ownValue, withoutUndefined } from '../util/records.js';
import { send } from './send.js';

/** The base, each segment, and perhaps what else names the request. */
type QueryKey = (string | { method: string; query?: Plain; body?: unknown })[];

const asData = (value: unknown): unknown => JSON.parse(fingerprint(value));

/** The node's query, and that of a link that it followed, without what came with the base. */
function ownQuery(state: State): Plain {
  const { options, baseQuery, link } = state.config;
  const base = knownBase(state);
  const linked = link?.(base).pairs.filter(pair => !base.pairs.includes(pair)) ?? [];
  const query = { ...mergeQuery({}, new URLSearchParams(linked.join('&'))), ...options.query };
  return omit(
    query,
    (key, value) => value === undefined || fingerprint(value) === fingerprint(ownValue(baseQuery, key)),
  );
}

/**
 * Plain data that names a node's request, for TanStack Query or SWR. A parent's key is a prefix of its children's.
 * It holds no headers, and nothing of the base's own query.
 * @example
 * await client.invalidateQueries({ queryKey: queryKey(api.users) });
 */
export function queryKey(node: AnyNode): QueryKey {
  const state = stateOf(node);
  const { base, options, link } = state.config;
  const { origin, path } = knownBase(state);
  // A base that is a function has no text until a send, so it is known by a number.
  const key: QueryKey = [typeof base === 'function' ? `base ${identityOf(base)}` : origin + trimSlash(path)];
  // A link may lead outside the base's path, to one that is spelt like a path below it.
  if (link && !`${link(knownBase(state)).path}/`.startsWith(`${trimSlash(path)}/`)) key[0] = origin;
  key.push(...(node as ApiNode).__segments);
  const query = ownQuery(state);
  const body = options.json === undefined ? (options.form ?? options.body ?? undefined) : options.json;
  const rest = withoutUndefined({ query: Object.keys(query).length ? query : undefined, body });
  const { method } = options;
  return method === 'GET' && !Object.keys(rest).length ? key : [...key, { method, ...(asData(rest) as Plain) }];
}

/**
 * `{ queryKey, queryFn }` for TanStack Query. Cancelling the query aborts the request.
 * TanStack Query retries too, so give the node `retry: false`, or give the query that.
 * @example
 * const { data } = useQuery(queryOptions(api.users(id)));
 */
export function queryOptions<Result>(node: Promise<Result> & { readonly __method: string }): {
  queryKey: QueryKey;
  queryFn: (context?: { signal?: AbortSignal }) => Promise<Result>;
};
export function queryOptions(node: unknown): {
  queryKey: QueryKey;
  queryFn: (context?: { signal?: AbortSignal }) => Promise<unknown>;
} {
  const state = stateOf(node);
  return {
    queryKey: queryKey(node as AnyNode),
    async queryFn({ signal } = {}) {
      const own = state.config.options.signal;
      const either = own && signal ? AbortSignal.any([own, signal]) : (own ?? signal);
      return await send(createNode(withOptions(state, { signal: either })));
    },
  };
}
