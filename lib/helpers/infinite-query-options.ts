import type { AnyNode } from '../types/node.js';
import type { BodyIs, ItemAt, ListKey, NoList, Paging, WithList } from '../types/paging.js';
import { fetchPage } from './paging/fetch-page.js';
import { pageAfter } from './paging/next-page.js';
import { placeOf, stateAtPlace, type Place } from './paging/page-param.js';
import { Plan } from './paging/plan.js';
import { checkPaging } from './paging/settings.js';
import { queryKey, type QueryKey } from './query-key.js';
import { disabled, underSignals } from './query-options.js';

/** Where a page is, as data that may be written into a server's HTML. Null is the first page. */
type PageParam =
  | (Place & {
      /** How many pages come before it. */
      readonly count: number;
      /** Digests by which to know the page before it, and two earlier ones that TanStack's `maxPages` may have dropped. */
      readonly marks?: readonly (readonly string[])[] | undefined;
    })
  | null;

type QueryPage<Item, Body> = { items: Item[]; body: Body; next: PageParam };

type InfiniteQuery<Item, Body> = {
  queryKey: QueryKey;
  queryFn: (context: { pageParam: PageParam; signal?: AbortSignal }) => Promise<QueryPage<Item, Body>>;
  initialPageParam: PageParam;
  getNextPageParam: (last: QueryPage<Item, Body>, all?: readonly QueryPage<Item, Body>[]) => PageParam;
  enabled?: boolean;
};

type AnyPage = QueryPage<unknown, unknown>;

/**
 * The pages before a parameter that is yet to be fetched. A refetch starts from one that is not here, and rightly has no
 * history: rows may have moved to a later page since.
 */
const pagesBefore = /* @__PURE__ */ new WeakMap<object, readonly AnyPage[]>();

function getNextPageParam(last: AnyPage, all: readonly AnyPage[] = [last]): PageParam {
  if (last.next) pagesBefore.set(last.next, all);
  return last.next;
}

async function fetchQueryPage(plan: Plan, param: PageParam, signal: AbortSignal | undefined): Promise<AnyPage> {
  const [state, count] = param ? [stateAtPlace(plan, param), param.count] : [plan.first, 0];
  const { added, problem } = param ?? {};
  const before = ((param && pagesBefore.get(param)) ?? []).map(({ next }) => next?.marks ?? []);
  const history = { count, marks: new Set(before.flat(2)) };
  const page = await underSignals(state, signal, either => fetchPage(plan, { state, added, problem }, history, either));
  const next = await pageAfter(plan, page)();
  // The first page, and the last whose number is a power of two, find a loop of any length.
  const [, first = page.marks, later = page.marks] = before.at(-1) ?? [];
  const marks = [page.marks, first, Number.isInteger(Math.log2(count)) ? page.marks : later];
  const place = next && (next.problem ? { ...param, problem: next.problem } : placeOf(plan, next));
  const result = {
    items: [...page.items],
    body: page.body,
    next: place ? { ...place, count: count + 1, marks } : null,
  };
  if (param) pagesBefore.delete(param);
  getNextPageParam(result);
  return result;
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
 * Options for `useInfiniteQuery`, where each page's array is under the key `items`.
 * @example
 * useInfiniteQuery(infiniteQueryOptions(shop.orders, { items: 'results', page: 'page' }));
 */
export function infiniteQueryOptions<Node extends AnyNode, Key extends ListKey<Awaited<Node>>>(
  node: Node | undefined,
  settings: Paging<Node> & { items: Key },
): InfiniteQuery<ItemAt<Awaited<Node>, Key>, Awaited<Node>>;
/**
 * Options for `useInfiniteQuery`, from the settings of `paginate`. Each page has `items` and `body`.
 * `queryKey(node)` invalidates it, and with no node it is disabled.
 * @example
 * const { data, fetchNextPage } = useInfiniteQuery(infiniteQueryOptions(shop.orders, { offset: 'skip' }));
 */
export function infiniteQueryOptions<
  Node extends AnyNode,
  Key extends ListKey<Awaited<Node>> = never,
  Body extends NoList = NoList,
>(
  node: (Node & BodyIs<Body> & NoInfer<WithList<Body, Key>>) | undefined,
  settings?: Paging<Node> & { items?: Key | undefined },
): InfiniteQuery<ItemAt<Awaited<Node>, Key>, Awaited<Node>>;
export function infiniteQueryOptions(
  node: AnyNode | undefined,
  settings: object = {},
): InfiniteQuery<unknown, unknown> {
  const helper = 'infiniteQueryOptions';
  const paging = { initialPageParam: null, getNextPageParam };
  checkPaging(helper, settings);
  if (node === undefined) return { ...disabled(helper), ...paging };
  const plan = new Plan(helper, node, settings);
  const way = { method: node.__method, pages: JSON.parse(JSON.stringify(settings)) as unknown };
  return {
    queryKey: [...queryKey(node), way],
    queryFn: ({ pageParam, signal }) => fetchQueryPage(plan, pageParam, signal),
    ...paging,
  };
}
