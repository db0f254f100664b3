import { clientState } from '../clients/create-api.js';
import { LimitError, ParseError } from '../errors.js';
import { toLink } from '../node/jumps.js';
import { createNode, isNode } from '../node/proxy.js';
import { knownBase, textOf, urlOf, type State } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import { NO_LOCATION, parseUrl, urlText } from '../request/base.js';
import { fingerprint } from '../request/fingerprint.js';
import { escapeBytes } from '../request/headers.js';
import { runChain } from '../send/finish.js';
import { sendWith } from '../send/send.js';
import type { AnyNode, ApiNode } from '../types/node.js';
import type { ItemOf } from '../types/result.js';
import { throwIfAborted } from '../util/abort.js';
import { isList } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { A_FUNCTION, AT_LEAST_ONE, checkSettings } from '../util/rules.js';
import { isPending } from '../util/soon.js';
import { findNextLink } from './link-header.js';

/**
 * What `paginate` gives to `next`.
 * @example
 * const next = ({ body, node }: Page<{ cursor?: string }>) => body.cursor && node._QUERY({ cursor: body.cursor });
 */
export interface Page<Body = unknown, Node = ApiNode> {
  /** After the chain. */
  readonly body: Body;
  /** The reply's headers. */
  readonly headers: Headers;
  /** The node that fetched this page. */
  readonly node: Node;
}

type Onward = AnyNode | string | URL | false | 0 | null | undefined | void;

type Settings<Node> = {
  /** Gives, synchronously, the next node, a link or nothing. Default the reply's `Link: rel="next"`. */
  next?: ((page: Page<Awaited<Node>, Node>) => Onward) | undefined;
  /** A further page is a LimitError. Default 10,000. */
  maxPages?: number | undefined;
};

function linkIn(reply: IncomingReply): string | undefined {
  const header = reply.header('link') ?? '';
  const link = findNextLink(header, anchor => parseUrl(anchor, reply.url)?.href === parseUrl(reply.url)?.href);
  if (link === null) {
    throw new ParseError(reply.request, 'sent a malformed Link header', reply.status, header.replace(/\?[^\s>]*/g, ''));
  }
  return link && escapeBytes(link);
}

function follow(state: State, onward: unknown, reply: IncomingReply): State {
  if (isNode(onward)) return clientState(onward, 'paginate');
  if (isPending(onward)) {
    Promise.resolve(onward).catch(noop);
    misuse("paginate's next cannot be async: an async function would send the node that it returns");
  }
  const link = urlText(onward, "What paginate's next gives, if not a node,");
  // A relative link belongs to the URL that answered. Every page is the same endpoint, so the schema stays.
  return { ...toLink(state, parseUrl(link, reply.url)?.href ?? link), schema: state.schema };
}

/** Tells requests apart without sending: a cursor may be in the URL, a header or the body. */
function identify(state: State): string {
  const { method, headers, json, form, body } = state.config.options;
  return fingerprint([method, parseUrl(urlOf(state, knownBase(state)), NO_LOCATION)?.href, headers, json, form, body]);
}

async function* walk(
  first: State,
  { items, next, maxPages = 10_000 }: Settings<ApiNode> & { items?: (body: unknown) => unknown },
): AsyncGenerator<unknown, void, undefined> {
  const seen = new Set<string>();
  for (let state = first; ;) {
    const { method, signal } = state.config.options;
    const request = identify(state);
    const problem = seen.has(request)
      ? 'repeats an earlier page'
      : seen.size >= maxPages && `passes maxPages (${maxPages})`;
    if (problem) throw new LimitError({ method, url: textOf(state) }, problem);
    seen.add(request);
    const node = createNode(state);
    const { body, reply } = await sendWith(state, node, async (value, reply) => ({
      body: await runChain(state, value),
      reply,
    }));
    const list = items ? items(body) : (body ?? []);
    if (!isList(list)) {
      misuse(`A page must be an array, not ${kindOf(list)}: pick it with { items: body => body.data }`);
    }
    for (const item of list) {
      throwIfAborted(signal);
      yield item;
    }
    const onward = next ? next({ body, headers: reply.headers, node }) : linkIn(reply);
    if (!onward) return;
    state = follow(state, onward, reply);
  }
}

/**
 * The items of every page, with `items` to pick each page's array. A page is fetched only when it is reached.
 * @example
 * const all = paginate(api.events._AS<Feed>(), { items: feed => feed.data, next: ({ body }) => body.next });
 */
export function paginate<Node extends AnyNode, Item>(
  node: Node,
  settings: Settings<Node> & { items: (body: Awaited<Node>) => readonly Item[] },
): AsyncGenerator<Item, void, undefined>;
/**
 * The items of every page, where a page is an array. A page is fetched only when it is reached.
 * @example
 * for await (const issue of paginate(api.issues)) console.log(issue);
 */
export function paginate<Node extends AnyNode>(
  node: Node,
  settings?: Settings<Node>,
): AsyncGenerator<ItemOf<Awaited<Node>>, void, undefined>;
export function paginate(node: AnyNode, settings: object = {}): AsyncGenerator<unknown, void, undefined> {
  checkSettings('paginate', settings, { items: A_FUNCTION, next: A_FUNCTION, maxPages: AT_LEAST_ONE });
  const state = clientState(node, 'paginate');
  if (state.config.kind === 'stream' || state.config.kind === 'response') {
    misuse(`paginate reads whole pages: drop _AS('${state.config.kind}')`);
  }
  return walk(state, settings);
}
