import { knownBase, urlOf, withOptions, type State } from '../../node/state.js';
import { keyOf, pairsIn, withoutPairs } from '../../request/base.js';
import { namesCredential } from '../../request/credentials.js';
import { factsOf } from '../../request/facts.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { omit, withoutUndefined } from '../../util/records.js';
import { atLink, followed, type Fetched } from './fetch-page.js';
import type { Plan } from './plan.js';

/** Where a page is, as data that may be written into a server's HTML. Null is the first page. */
export type PageParam = {
  /** For `page`, `offset` or `cursor`. */
  readonly value?: unknown;
  /** For a link or `next`, with the options in which its request differs from the first. */
  readonly link?: string;
  readonly options?: object;
  /** How many pages come before it, and a digest of the last of them. */
  readonly count: number;
  readonly after?: string | undefined;
} | null;

const urlIn = (state: State): string => urlOf(state, knownBase(state));

/** Without what the first node has, and gives to each page again: the base's query, and credentials. */
function publicLink({ first }: Plan, next: State, { reply }: Fetched): string {
  const { baseQuery, plugins } = first.config;
  const baseKeys = [...knownBase(first).pairs.map(keyOf), ...Object.keys(baseQuery)];
  const own = pairsIn(urlIn(first)).map(keyOf);
  // What a plugin added to this page's request, it adds to the next one's too.
  const requests = [...factsOf(reply.request).requests];
  const added = pairsIn(requests.at(-1)?.url ?? '').filter(pair => !pairsIn(requests[0]?.url ?? '').includes(pair));
  const sameAsFirst = new Set(pairsIn(urlIn(first)).map(decodePair));
  const isPrivate = (pair: string): boolean => {
    const key = keyOf(pair);
    if (plugins.credentials?.query.includes(key)) return true;
    if (!own.includes(key)) return namesCredential(key) && added.map(decodePair).includes(decodePair(pair));
    return sameAsFirst.has(decodePair(pair)) && (baseKeys.includes(key) || namesCredential(key));
  };
  return withoutPairs(urlIn(next), isPrivate);
}

/** A server may escape a pair otherwise than we did. */
const decodePair = (pair: string): string => pair.split('=').map(keyOf).join('=');

function changedOptions(plan: Plan, next: State, link: string): object | undefined {
  const { method, json, form, body, headers } = next.config.options;
  const rebuilt = atLink(plan, plan.first, link).config.options;
  const changed = omit(headers, (name, value) => value === rebuilt.headers[name]);
  const isData = (body ?? null) === (rebuilt.body ?? null) || isString(body) || plan.settings.resend;
  if (
    !isData ||
    Object.keys(changed).some(
      name =>
        !isString(changed[name]) ||
        plan.first.config.plugins.credentials?.headers.includes(name) ||
        /^(authorization|cookie)$/.test(name),
    )
  ) {
    misuse(`${plan.helper}'s next gave a node whose body or headers cannot be kept as a page's parameter`);
  }
  const isResent = plan.settings.resend && next.config.link;
  const options = withoutUndefined({
    ...(!isResent && method !== 'GET' && { method, json, form, body }),
    headers: Object.keys(changed).length ? changed : undefined,
  });
  return Object.keys(options).length ? options : undefined;
}

export async function paramAfter(plan: Plan, state: State, page: Fetched, count: number): Promise<PageParam> {
  if (plan.saysNoMore(page.body)) return null;
  if (plan.key) {
    const value = plan.valueAfter(state, page.body, page.items);
    return value === undefined ? null : withoutUndefined({ value, count, after: page.digest });
  }
  const next = await followed(plan, state, page);
  if (!next) return null;
  const link = publicLink(plan, next, page);
  return withoutUndefined({ link, options: changedOptions(plan, next, link), count });
}

export function stateAtParam(plan: Plan, param: PageParam | undefined): State {
  if (!param) return plan.first;
  if (param.link === undefined) return plan.at(param.value);
  const { options, plugins } = plan.first.config;
  const inLink = pairsIn(param.link).map(keyOf);
  const query = omit(options.query, key => inLink.includes(key) || !namesCredential(key, plugins.credentials?.query));
  return withOptions(atLink(plan, plan.first, param.link), { ...param.options, query });
}
