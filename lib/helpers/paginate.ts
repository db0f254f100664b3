import { stateOf } from '../node/identity.js';
import { knownBase, urlOf, type State } from '../node/state.js';
import { NO_LOCATION, parseUrl } from '../request/base.js';
import { fingerprint } from '../request/fingerprint.js';
import type { AnyNode } from '../types/node.js';
import type { ItemAt, ListKey, Page, Paging } from '../types/paging.js';
import { throwIfAborted } from '../util/abort.js';
import { fetchPage, followed, refusalOf, type Fetched } from './paging/fetch-page.js';
import { Plan } from './paging/plan.js';

/** Tells requests apart without sending: a cursor may be in the URL, a header or the body. */
function identify(state: State): string {
  const { method, headers, json, form, body } = state.config.options;
  return fingerprint([method, parseUrl(urlOf(state, knownBase(state)), NO_LOCATION)?.href, headers, json, form, body]);
}

async function* walk(plan: Plan): AsyncGenerator<Fetched, void, undefined> {
  const { maxPages = 10_000 } = plan.settings;
  const [requests, digests] = [new Set<string>(), new Set<string | undefined>()];
  const loop = {};
  for (let state: State | undefined = plan.first; state;) {
    const request = identify(state);
    if (requests.has(request)) throw await refusalOf(state, 'repeats an earlier page');
    if (requests.size >= maxPages) throw await refusalOf(state, `passes maxPages (${maxPages})`);
    requests.add(request);
    const page = await fetchPage(plan, state, digest => digests.has(digest), loop);
    digests.add(page.digest);
    // Before the caller can change the items.
    const isLast = plan.saysNoMore(page.body);
    const value: unknown = plan.key && !isLast ? plan.valueAfter(state, page.body, page.items) : undefined;
    yield page;
    if (isLast) return;
    state = plan.key ? (value === undefined ? undefined : plan.at(value)) : await followed(plan, state, page);
  }
}

async function* itemsOf(plan: Plan): AsyncGenerator<unknown, void, undefined> {
  for await (const { items, node } of walk(plan)) {
    const { signal } = stateOf(node).config.options;
    for (const item of items) {
      throwIfAborted(signal);
      yield item;
    }
  }
}

async function* pagesOf(plan: Plan): AsyncGenerator<Page & { items: readonly unknown[] }, void, undefined> {
  for await (const { items, body, reply, node } of walk(plan)) yield { items, body, headers: reply.headers, node };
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
 * The items of every page, which are under the key `items` or are the page itself. Give one of `page`, `offset`,
 * `cursor` and `next`, or none to follow the `Link` header. A page is fetched only when it is reached.
 * @example
 * for await (const user of paginate(shop.users, { items: 'results', page: 'page', more: 'next' })) console.log(user);
 */
export function paginate<Node extends AnyNode, Key extends ListKey<Awaited<Node>> = never>(
  node: Node,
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
 * Each page whole, for totals and batches. It takes the settings of `paginate`.
 * @example
 * for await (const { items, body } of pages(shop.users, { items: 'results', page: 'page' })) show(items, body.count);
 */
export function pages<Node extends AnyNode, Key extends ListKey<Awaited<Node>> = never>(
  node: Node,
  settings?: Paging<Node> & { items?: Key | undefined },
): AsyncGenerator<Page<Awaited<Node>, Node> & { readonly items: ItemAt<Awaited<Node>, Key>[] }, void, undefined>;
export function pages(node: AnyNode, settings: object = {}): AsyncGenerator<unknown, void, undefined> {
  return pagesOf(new Plan('pages', node, settings));
}
