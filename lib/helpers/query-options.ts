import { stateOf } from '../node/identity.js';
import { createNode } from '../node/proxy.js';
import { withOptions, type State } from '../node/state.js';
import type { AnyNode } from '../types/node.js';
import type { ItemAt, ListKey, Paging } from '../types/paging.js';
import { abortWith, onAbort, reasonOf } from '../util/abort.js';
import { fetchPage, refusalOf } from './paging/fetch-page.js';
import { paramAfter, stateAtParam, type PageParam } from './paging/page-param.js';
import { checkPaging, Plan } from './paging/plan.js';
import { queryKey, type QueryKey } from './query-key.js';
import { send } from './send.js';

// Options for TanStack Query.

type Sendable<Result> = Promise<Result> & { readonly __method: string };

type Query<Result> = { queryKey: QueryKey; queryFn: (context?: { signal?: AbortSignal }) => Promise<Result> };

type QueryPage<Item, Body> = { items: Item[]; body: Body; next: PageParam };

type InfiniteQuery<Item, Body> = {
  queryKey: QueryKey;
  queryFn: (context: { pageParam: PageParam; signal?: AbortSignal }) => Promise<QueryPage<Item, Body>>;
  initialPageParam: PageParam;
  getNextPageParam: (last: QueryPage<Item, Body>) => PageParam;
  enabled?: boolean;
};

const disabled = (helper: string): Query<never> & { enabled: false } => ({
  queryKey: [`${helper} with no node`],
  queryFn: () => Promise.reject(new TypeError(`${helper} got no node, so there is nothing to fetch yet`)),
  enabled: false,
});

/** Runs a send that either the node's own signal or `signal` aborts. React Native has no AbortSignal.any. */
async function sendUnder<T>(
  state: State,
  signal: AbortSignal | undefined,
  run: (state: State) => Promise<T>,
): Promise<T> {
  const own = state.config.options.signal;
  if (!own || !signal) return run(withOptions(state, { signal: own ?? signal }));
  if (AbortSignal.any) return run(withOptions(state, { signal: AbortSignal.any([own, signal]) }));
  const either = new AbortController();
  const stops = [own, signal].map(each => onAbort(each, () => abortWith(either, reasonOf(each))));
  return run(withOptions(state, { signal: either.signal })).finally(() => stops.forEach(stop => stop()));
}

/**
 * `{ queryKey, queryFn }` for TanStack Query. Cancelling the query aborts the request.
 * TanStack Query retries too, so give the node `retry: false`, or give the query that.
 * @example
 * const { data } = useQuery(queryOptions(api.users(id)));
 */
export function queryOptions<Result>(node: Sendable<Result>): Query<Result>;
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
    queryFn: async ({ signal } = {}) => await sendUnder(state, signal, each => send(createNode(each))),
  };
}

/**
 * Options for `useInfiniteQuery`, with `items` to pick each page's array.
 * @example
 * useInfiniteQuery(infiniteQueryOptions(api.feed._AS<Feed>(), { items: feed => feed.data, page: 'page' }));
 */
export function infiniteQueryOptions<Node extends AnyNode, Item>(
  node: Node | undefined,
  settings: Paging<Node> & { items: (body: Awaited<Node>) => readonly Item[] },
): InfiniteQuery<Item, Awaited<Node>>;
/**
 * Options for `useInfiniteQuery`, from the settings of `paginate`. Each page has `items` and `body`.
 * `queryKey(node)` invalidates it, and with no node it is disabled.
 * @example
 * const { data, fetchNextPage } = useInfiniteQuery(infiniteQueryOptions(shop.orders, { offset: 'skip' }));
 */
export function infiniteQueryOptions<Node extends AnyNode, Key extends ListKey<Awaited<Node>> = never>(
  node: Node | undefined,
  settings?: Paging<Node> & { items?: Key | undefined },
): InfiniteQuery<ItemAt<Awaited<Node>, Key>, Awaited<Node>>;
export function infiniteQueryOptions(
  node: AnyNode | undefined,
  settings: object = {},
): InfiniteQuery<unknown, unknown> {
  const helper = 'infiniteQueryOptions';
  const paging = { initialPageParam: null, getNextPageParam: ({ next }: QueryPage<unknown, unknown>) => next };
  const { maxPages = 10_000 } = checkPaging(helper, settings);
  if (node === undefined) return { ...disabled(helper), ...paging };
  const plan = new Plan(helper, node, settings);
  const way = { method: node.__method, pages: JSON.parse(JSON.stringify(settings)) as unknown };
  return {
    queryKey: [...queryKey(node), way],
    async queryFn({ pageParam, signal }) {
      const state = stateAtParam(plan, pageParam);
      const count = pageParam?.count ?? 0;
      if (count >= maxPages) throw await refusalOf(state, `passes maxPages (${maxPages})`);
      const page = await sendUnder(state, signal, each => fetchPage(plan, each, digest => digest === pageParam?.after));
      return { items: [...page.items], body: page.body, next: await paramAfter(plan, state, page, count + 1) };
    },
    ...paging,
  };
}
