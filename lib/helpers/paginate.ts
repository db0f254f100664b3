import { createNode } from '../node/proxy.js';
import type { AnyNode } from '../types/node.js';
import type { BodyIs, ItemAt, ListKey, NoList, Page, Paging, WithList } from '../types/paging.js';
import { throwIfAborted } from '../util/abort.js';
import { fetchPage, type Fetched, type Next } from './paging/fetch-page.js';
import { pageAfter } from './paging/next-page.js';
import { Plan } from './paging/plan.js';

async function* walk(plan: Plan): AsyncGenerator<Fetched, void, undefined> {
  const history = { count: 0, marks: new Set<string>(), loop: {} };
  for (let next: Next | undefined = { state: plan.first }; next; history.count++) {
    const page = await fetchPage(plan, next, history);
    for (const mark of page.marks) history.marks.add(mark);
    const onward = pageAfter(plan, page);
    yield page;
    next = await onward();
  }
}

async function* itemsOf(plan: Plan): AsyncGenerator<unknown, void, undefined> {
  for await (const { items, state } of walk(plan)) {
    for (const item of items) {
      throwIfAborted(state.config.options.signal);
      yield item;
    }
  }
}

async function* pagesOf(plan: Plan): AsyncGenerator<Page & { items: readonly unknown[] }, void, undefined> {
  for await (const { items, body, reply, state } of walk(plan)) {
    yield { items, body, headers: reply.headers, node: createNode(state) };
  }
}

/**
 * The items of every page, with `items` to pick each page's array. A page is fetched only when it is reached.
 * @example
 * const all = paginate(api.events._AS<Feed>(), { items: feed => feed.data, next: ({ body }) => body.next });
 */
export function paginate<Node extends AnyNode, Item>(
  node: Node,
  settings: Paging<Node> & { items: (body: Awaited<Node>) => readonly Item[] },
): AsyncGenerator<Item, void, undefined>;
/**
 * The items of every page, which are under the key `items`. A dotted key is a path.
 * @example
 * for await (const user of paginate(shop.users, { items: 'results', page: 'page', more: 'next' })) console.log(user);
 */
export function paginate<Node extends AnyNode, Key extends ListKey<Awaited<Node>>>(
  node: Node,
  settings: Paging<Node> & { items: Key },
): AsyncGenerator<ItemAt<Awaited<Node>, Key>, void, undefined>;
/**
 * The items of every page, where a page is an array. Give one of `page`, `offset`,
 * `cursor` and `next`, or none to follow the `Link` header. A page is fetched only when it is reached.
 * @example
 * for await (const issue of paginate(api.issues.get({ per_page: 100 }))) console.log(issue);
 */
export function paginate<
  Node extends AnyNode,
  Key extends ListKey<Awaited<Node>> = never,
  Body extends NoList = NoList,
>(
  node: Node & BodyIs<Body> & NoInfer<WithList<Body, Key>>,
  settings?: Paging<Node> & { items?: Key | undefined },
): AsyncGenerator<ItemAt<Awaited<Node>, Key>, void, undefined>;
export function paginate(node: AnyNode, settings: object = {}): AsyncGenerator<unknown, void, undefined> {
  return itemsOf(new Plan('paginate', node, settings));
}

/**
 * Each page whole, with `items` to pick its array.
 * @example
 * for await (const { items } of pages(api.events._AS<Feed>(), { items: feed => feed.data })) await save(items);
 */
export function pages<Node extends AnyNode, Item>(
  node: Node,
  settings: Paging<Node> & { items: (body: Awaited<Node>) => readonly Item[] },
): AsyncGenerator<Page<Awaited<Node>, Node> & { readonly items: Item[] }, void, undefined>;
/**
 * Each page whole, where its array is under the key `items`.
 * @example
 * for await (const { items, body } of pages(shop.users, { items: 'results', page: 'page' })) show(items, body.count);
 */
export function pages<Node extends AnyNode, Key extends ListKey<Awaited<Node>>>(
  node: Node,
  settings: Paging<Node> & { items: Key },
): AsyncGenerator<Page<Awaited<Node>, Node> & { readonly items: ItemAt<Awaited<Node>, Key>[] }, void, undefined>;
/**
 * Each page whole, for totals and batches. It takes the settings of `paginate`.
 * @example
 * for await (const { items, headers } of pages(shop.orders, { page: 'page' })) show(items, headers.get('x-total'));
 */
export function pages<Node extends AnyNode, Key extends ListKey<Awaited<Node>> = never, Body extends NoList = NoList>(
  node: Node & BodyIs<Body> & NoInfer<WithList<Body, Key>>,
  settings?: Paging<Node> & { items?: Key | undefined },
): AsyncGenerator<Page<Awaited<Node>, Node> & { readonly items: ItemAt<Awaited<Node>, Key>[] }, void, undefined>;
export function pages(node: AnyNode, settings: object = {}): AsyncGenerator<unknown, void, undefined> {
  return pagesOf(new Plan('pages', node, settings));
}
