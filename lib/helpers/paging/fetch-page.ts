import { LimitError } from '../../errors.js';
import { createNode } from '../../node/proxy.js';
import { withOptions, type State } from '../../node/state.js';
import type { IncomingReply } from '../../reply/incoming.js';
import { keyOf, NO_LOCATION, pairsIn, parseUrl, withoutPairs } from '../../request/base.js';
import { fingerprint } from '../../request/fingerprint.js';
import { runChain } from '../../send/finish.js';
import { failLoop, sendWith } from '../../send/send.js';
import { misuse } from '../../util/misuse.js';
import { omit } from '../../util/records.js';
import { sha256 } from '../../util/sha256.js';
import { isFirstsSecret, urlsOf } from './links.js';
import { urlIn, type Plan } from './plan.js';

/** A page that is yet to be fetched. */
export interface Next {
  readonly state: State;
  /** For `page`, `offset` or `cursor`. */
  readonly value?: unknown;
  /** Where the state is on a link. It holds no secret. */
  readonly link?: string;
  /** The keys that were taken out of that link, for a hook to add again. */
  readonly added?: readonly string[] | undefined;
  /** Why there is no way on from the page of `state`. It is thrown only when the next is asked for. */
  readonly problem?: string | undefined;
}

export interface Fetched {
  /** Of the node that fetched it. */
  readonly state: State;
  readonly items: readonly unknown[];
  readonly body: unknown;
  readonly reply: IncomingReply;
  /** Digests of the request, and of the items where the server may have ignored the key. */
  readonly marks: readonly string[];
}

/** What came before a page. */
export interface History {
  readonly count: number;
  readonly marks: ReadonlySet<string>;
  /** For the state that plugins keep across a loop's sends. */
  readonly loop?: Record<symbol, unknown>;
}

/** Gives the error to throw, once the `error` hooks have had it. */
const refusalOf = (state: State, problem: string): Promise<unknown> =>
  failLoop(state, new LimitError(undefined, problem));

const digestOf = (value: unknown): string => sha256(fingerprint(value)).slice(0, 24);

/** Tells requests apart without sending: a cursor may be in the URL, a header or the body. It hides no secret. */
export function markOfRequest(plan: Plan, state: State): string {
  const { method, headers, json, form, body } = state.config.options;
  const url = withoutPairs(urlIn(state), pair => isFirstsSecret(plan, pair));
  const changed = omit(headers, (name, value) => value === plan.first.config.options.headers[name]);
  return digestOf([method, parseUrl(url, NO_LOCATION)?.href, changed, json, form, body]);
}

function markOfItems(items: readonly unknown[]): string | undefined {
  try {
    return items.length ? digestOf(items) : undefined;
  } catch {
    // A chain may have made the items circular.
    return undefined;
  }
}

/** `signal` takes the place of the node's own for this send alone. */
export async function fetchPage(plan: Plan, next: Next, history: History, signal?: AbortSignal): Promise<Fetched> {
  const { state, added, problem } = next;
  if (problem) throw await refusalOf(state, problem);
  const { maxPages = 10_000 } = plan.settings;
  const asked = markOfRequest(plan, state);
  if (history.marks.has(asked)) throw await refusalOf(state, 'repeats an earlier page');
  if (history.count >= maxPages) throw await refusalOf(state, `passes maxPages (${maxPages})`);
  const sent = signal ? withOptions(state, { signal }) : state;
  const { body, reply } = await sendWith(
    sent,
    createNode(sent),
    async (value, reply) => ({ body: await runChain(state, value), reply }),
    history.loop,
  );
  const lost = added?.find(key => !urlsOf(reply).flatMap(pairsIn).map(keyOf).includes(key));
  if (lost) {
    misuse(`A hook added ${lost} to one page and not to the next: add it to each, or give it in the node's query`);
  }
  const items = plan.itemsIn(body);
  const given = plan.key && markOfItems(items);
  if (given && history.marks.has(given)) {
    throw await refusalOf(state, `repeats an earlier page: does the server take ${plan.key}?`);
  }
  return { state, items, body, reply, marks: given ? [asked, given] : [asked] };
}
