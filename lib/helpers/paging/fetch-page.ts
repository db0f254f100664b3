import { LimitError } from '../../errors.js';
import { createNode } from '../../node/proxy.js';
import { withOptions, type State } from '../../node/state.js';
import type { IncomingReply } from '../../reply/incoming.js';
import { NO_LOCATION, parseUrl, withoutPairs } from '../../request/base.js';
import { fingerprint } from '../../request/fingerprint.js';
import { runChain } from '../../send/finish.js';
import { failLoop, sendWith } from '../../send/send.js';
import { omit } from '../../util/records.js';
import { sha256 } from '../../util/sha256.js';
import { isFirstsSecret } from './links.js';
import { urlIn, type Plan } from './plan.js';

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
export const refusalOf = (state: State, problem: string): Promise<unknown> =>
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
export async function fetchPage(plan: Plan, state: State, history: History, signal?: AbortSignal): Promise<Fetched> {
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
  const items = plan.itemsIn(body);
  const given = plan.key && markOfItems(items);
  if (given && history.marks.has(given)) {
    throw await refusalOf(state, `repeats an earlier page: does the server take ${plan.key}?`);
  }
  return { state, items, body, reply, marks: given ? [asked, given] : [asked] };
}
