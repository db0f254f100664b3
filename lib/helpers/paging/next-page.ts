import { clientState } from '../../clients/create-api.js';
import { ParseError } from '../../errors.js';
import { isNode } from '../../node/identity.js';
import { createNode } from '../../node/proxy.js';
import type { State } from '../../node/state.js';
import { parseUrl, urlText } from '../../request/base.js';
import { escapeBytes } from '../../request/headers.js';
import { failLoop } from '../../send/send.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { isPending } from '../../util/soon.js';
import { markOfRequest, type Fetched, type Next } from './fetch-page.js';
import { findNextLink } from './link-header.js';
import { atLink, withoutSecrets } from './links.js';
import type { Plan } from './plan.js';

// The one place that decides what the next page is.

async function linkIn({ state, reply }: Fetched): Promise<string | undefined> {
  const header = reply.header('link') ?? '';
  const link = findNextLink(header, anchor => parseUrl(anchor, reply.url)?.href === parseUrl(reply.url)?.href);
  if (link !== null) return link && escapeBytes(link);
  const text = header.replace(/\?[^\s>]*/g, '');
  const error = new ParseError(reply.request, 'sent a malformed Link header', reply.status, text);
  throw await failLoop(state, error, reply.request);
}

function stateOfOnward(plan: Plan, { state, reply }: Fetched, onward: unknown): State {
  if (isNode(onward)) return clientState(onward, plan.helper);
  if (isPending(onward)) {
    Promise.resolve(onward).catch(noop);
    misuse(`${plan.helper}'s next cannot be async: an async function would send the node that it returns`);
  }
  const link = urlText(onward, `What ${plan.helper}'s next gives, if not a node,`);
  // A relative link belongs to the URL that answered.
  return atLink(plan, state, parseUrl(link, reply.url)?.href ?? link);
}

async function followed(plan: Plan, page: Fetched): Promise<Next | undefined> {
  const [{ next }, { state, body, reply }] = [plan.settings, page];
  const onward = next ? next({ body, headers: reply.headers, node: createNode(state) }) : await linkIn(page);
  if (!onward) return undefined;
  const found = stateOfOnward(plan, page, onward);
  return found.config.link ? withoutSecrets(plan, state, reply, found) : { state: found };
}

function lackOf({ settings: { cursor, offset } }: Plan): string {
  if (cursor) return isString(cursor.from) ? `cursor at ${cursor.from}` : 'cursor';
  return offset ? 'rows to count on from' : 'Link header that leads on';
}

/**
 * Reads the body at once, since the caller may go on to change the items. It gives a function for the rest, which may
 * fail, and which calls `next`.
 */
export function pageAfter(plan: Plan, page: Fetched): () => Promise<Next | undefined> {
  const { state, body, items, marks } = page;
  const [hasMore, isEmpty] = [plan.hasMore(body), !items.length];
  const value = plan.key && hasMore !== false ? plan.valueAfter(state, body, items, hasMore) : undefined;
  const byKey = (): Next | undefined => (value === undefined ? undefined : { value, state: plan.at(value) });
  return async () => {
    if (hasMore === false) return undefined;
    const next = plan.key ? byKey() : await followed(plan, page);
    // A feed that has no more for now leads to itself.
    if (next) return isEmpty && markOfRequest(plan, next.state) === marks[0] ? undefined : next;
    // A `next` of the caller's may stop where it likes.
    if (!hasMore || plan.settings.next) return undefined;
    return { state, problem: `says that there is more, but has no ${lackOf(plan)}` };
  };
}
