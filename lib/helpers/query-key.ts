import { stateOf } from '../node/identity.js';
import { knownBase, type State } from '../node/state.js';
import { fingerprint, identityOf } from '../request/fingerprint.js';
import { mergeQuery, paramsOf } from '../request/query.js';
import { decodeText } from '../request/segments.js';
import { pathBelow, trimSlash } from '../request/url.js';
import type { AnyNode, ApiNode } from '../types/node.js';
import type { Query } from '../types/options.js';
import { isList, isObject, type Plain } from '../util/guards.js';
import { toArray } from '../util/list.js';
import { mapValues, omit, ownValue, sortedEntries, withoutUndefined } from '../util/records.js';
import { sha256 } from '../util/sha256.js';

/** What names a request beyond its path. */
type Details = { method: string; query?: Plain; body?: unknown };

/** The base, each segment, and the details where they were given. */
export type QueryKey = (string | Details)[];

const digestOf = (value: unknown): string => sha256(fingerprint(value)).slice(0, 16);

/** TanStack Query sorts an object's keys. Below the top their order can matter, as in `sort: { a: 1, b: -1 }`. */
function hasOwnOrder(value: unknown, isTop = false): boolean {
  if (!isObject(value)) return false;
  const isUnsorted = !isTop && !isList(value) && Object.keys(value).some((key, at, keys) => key < (keys[at - 1] ?? ''));
  return isUnsorted || Object.values(value).some(each => hasOwnOrder(each));
}

/** How `query` differs from the one `before` it, with the method and the body. Nothing for a plain GET. */
function detailsOf(state: State, before: Query, query: Query, method = 'GET', body?: unknown): Details[] {
  const declared = state.config.plugins.credentials?.query ?? [];
  const changed = omit(query, (key, value) => fingerprint(value) === fingerprint(ownValue(before, key)));
  const added = mapValues(withoutUndefined(changed), (value, key) =>
    declared.includes(key) ? `#${digestOf(value)}` : value,
  );
  const without = Object.keys(before).filter(key => before[key] !== undefined && ownValue(query, key) === undefined);
  const data = JSON.parse(
    fingerprint({ query: Object.keys(added).length ? added : undefined, without: without[0] && without, body }),
  ) as Plain;
  if (method === 'GET' && !Object.keys(data).length) return [];
  const ordered = Object.values(data).some(part => hasOwnOrder(part, true));
  return [{ method, ...data, ...(ordered && { order: digestOf(data) }) }];
}

/** The base's query may hold a secret, so it is there as a digest. */
function baseOf(state: State): string {
  const { base, baseQuery, link } = state.config;
  const parts = knownBase(state);
  // A base that is a function has no text until a send, so it is known by a number.
  let text = typeof base === 'function' ? `base ${identityOf(base)}` : parts.origin + trimSlash(parts.path);
  // A link may lead outside the base's path, to one that is spelt like a path below it.
  if (link && pathBelow(parts.path, link(parts).path) === undefined) text = parts.origin;
  const query = sortedEntries(withoutUndefined(baseQuery));
  return parts.pairs.length || query.length ? `${text} #${digestOf([parts.pairs, query])}` : text;
}

const queryIn = (pairs: readonly string[]): Query => mergeQuery({}, paramsOf(pairs.join('&')));

/**
 * Plain data that names a node's request, for TanStack Query or SWR. A parent's key is a prefix of its children's.
 * It holds no headers, and only a digest of the base's own query.
 * @example
 * await client.invalidateQueries({ queryKey: queryKey(api.users) });
 */
export function queryKey(node: AnyNode): QueryKey {
  const state = stateOf(node);
  const { options, baseQuery, link } = state.config;
  const base = knownBase(state);
  const inUrl = queryIn(base.pairs);
  const key: QueryKey = [baseOf(state)];
  let inherited: Query = { ...inUrl, ...baseQuery };
  if (link) key.push(...(node as ApiNode).__segments);
  for (const { segment, query } of link ? [] : toArray(state.steps)) {
    // A query that children inherit stands before their segments, so that its node's key is still a prefix of theirs.
    key.push(...detailsOf(state, inherited, (inherited = { ...inUrl, ...query })));
    if (segment !== '') key.push(decodeText(String(segment)));
  }
  const query = { ...(link ? queryIn(link(base).pairs) : inUrl), ...options.query };
  const body = options.json === undefined ? (options.form ?? options.body ?? undefined) : options.json;
  return [...key, ...detailsOf(state, inherited, query, options.method, body)];
}
