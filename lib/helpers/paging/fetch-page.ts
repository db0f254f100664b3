import { clientState } from '../../clients/create-api.js';
import { LimitError, ParseError } from '../../errors.js';
import { toLink } from '../../node/jumps.js';
import { isNode } from '../../node/identity.js';
import { createNode } from '../../node/proxy.js';
import { knownBase, routeOf, withOptions, type State } from '../../node/state.js';
import type { IncomingReply } from '../../reply/incoming.js';
import { parseUrl, urlText } from '../../request/base.js';
import { fingerprint } from '../../request/fingerprint.js';
import { escapeBytes } from '../../request/headers.js';
import { runChain } from '../../send/finish.js';
import { failLoop, sendWith } from '../../send/send.js';
import type { ApiNode } from '../../types/node.js';
import { misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { sha256 } from '../../util/sha256.js';
import { isPending } from '../../util/soon.js';
import { findNextLink } from './link-header.js';
import type { Plan } from './plan.js';

export interface Fetched {
  readonly items: readonly unknown[];
  readonly body: unknown;
  readonly node: ApiNode;
  readonly reply: IncomingReply;
  /** Of the items, where the server may have ignored the key. */
  readonly digest: string | undefined;
}

/** Gives the error to throw, once the `error` hooks have had it. */
export const refusalOf = (state: State, problem: string): Promise<unknown> =>
  failLoop(state, new LimitError(undefined, problem));

function digestOf(items: readonly unknown[]): string | undefined {
  try {
    return items.length ? sha256(fingerprint(items)).slice(0, 24) : undefined;
  } catch {
    // A chain may have made the items circular.
    return undefined;
  }
}

export async function fetchPage(
  plan: Plan,
  state: State,
  wasSeen: (digest: string) => boolean,
  loop = {},
): Promise<Fetched> {
  const node = createNode(state);
  const { body, reply } = await sendWith(
    state,
    node,
    async (value, reply) => ({ body: await runChain(state, value), reply }),
    loop,
  );
  const items = plan.itemsIn(body);
  const digest = plan.key && digestOf(items);
  if (digest && wasSeen(digest)) {
    throw await refusalOf(state, `repeats an earlier page: does the server take ${plan.key}?`);
  }
  return { items, body, node, reply, digest };
}

async function linkIn(state: State, reply: IncomingReply): Promise<string | undefined> {
  const header = reply.header('link') ?? '';
  const link = findNextLink(header, anchor => parseUrl(anchor, reply.url)?.href === parseUrl(reply.url)?.href);
  if (link === null) {
    const text = header.replace(/\?[^\s>]*/g, '');
    throw await failLoop(
      state,
      new ParseError(reply.request, 'sent a malformed Link header', reply.status, text),
      reply.request,
    );
  }
  return link && escapeBytes(link);
}

/** Every page is the same endpoint, so the schema stays. */
export function atLink({ first, settings }: Plan, from: State, link: string): State {
  const linked = { ...toLink(from, link), schema: from.schema };
  if (!settings.resend) return linked;
  // As a generated client encodes it, which it does not do for a link.
  const { method, json, form, body, headers } = routeOf(first, undefined, knownBase(first)).options;
  return withOptions(linked, { method, json, form, body, headers: { 'content-type': headers['content-type'] } });
}

/** The page that a link or `next` leads to, if there is one. */
export async function followed(plan: Plan, state: State, { body, node, reply }: Fetched): Promise<State | undefined> {
  const { next } = plan.settings;
  const onward = next ? next({ body, headers: reply.headers, node }) : await linkIn(state, reply);
  if (!onward) return undefined;
  if (isNode(onward)) return clientState(onward, plan.helper);
  if (isPending(onward)) {
    Promise.resolve(onward).catch(noop);
    misuse(`${plan.helper}'s next cannot be async: an async function would send the node that it returns`);
  }
  const link = urlText(onward, `What ${plan.helper}'s next gives, if not a node,`);
  // A relative link belongs to the URL that answered.
  return atLink(plan, state, parseUrl(link, reply.url)?.href ?? link);
}
