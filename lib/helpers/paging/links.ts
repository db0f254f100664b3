import { toLink } from '../../node/jumps.js';
import { knownBase, withOption, withOptions, type State } from '../../node/state.js';
import type { IncomingReply } from '../../reply/incoming.js';
import { keyOf, pairsIn, valueIn, withoutPairs } from '../../request/base.js';
import { namesCredential } from '../../request/credentials.js';
import { factsOf } from '../../request/facts.js';
import { withoutQuery } from '../../errors.js';
import { omit } from '../../util/records.js';
import { isSameKey } from './keys.js';
import { urlIn, type Plan } from './plan.js';

// A server may repeat a key in its link, and an infinite query writes that link into HTML. So a link is followed without
// the secrets that it repeats, and whatever gave them to this page gives them to the next.

/** Every page is the same endpoint, so the schema stays. */
export function atLink(plan: Plan, from: State, link: string): State {
  const linked = { ...toLink(from, link), schema: from.schema };
  return plan.settings.resend ? withOptions(linked, plan.resent) : linked;
}

/** The URL without the `query` option. */
export const addressOf = (state: State): string =>
  urlIn({ ...state, config: { ...state.config, options: { ...state.config.options, query: {} } } });

/** Whether a key of the first node's query is a secret of its own, or of its base. */
export const isPrivateKey = ({ first: { config } }: Plan, key: string): boolean =>
  Object.hasOwn(config.baseQuery, key) || namesCredential(key, config.plugins.credentials?.query);

export function isFirstsSecret(plan: Plan, pair: string): boolean {
  const [key, value] = [keyOf(pair), valueIn(pair)];
  const inBase = knownBase(plan.first).pairs.map(keyOf);
  return pairsIn(urlIn(plan.first)).some(own => {
    const isPrivate = isPrivateKey(plan, keyOf(own)) || inBase.includes(keyOf(own));
    return isPrivate && valueIn(own) === value && isSameKey(keyOf(own), key);
  });
}

/** Short, a small number or plain words. A hook may add such a value, like a size or an order, to the first request alone. */
const isHarmless = (value: string): boolean => /^(.{0,5}|\d{1,9}|[-,:.\s_]*([a-z]{1,12}([-,:.\s_]+|$))+)$/s.test(value);

export const urlsOf = ({ request }: IncomingReply): string[] => [...factsOf(request).requests].map(({ url }) => url);

/** The secrets that a hook or a base function put into a page's query. */
function addedTo(state: State, reply: IncomingReply): string[] {
  const urls = urlsOf(reply);
  const redirect = urls.indexOf(reply.log.redirectedTo ?? '');
  const unredirected =
    redirect < 0 ? urls : urls.slice(0, redirect).filter(url => withoutQuery(url) === withoutQuery(urls[0] ?? ''));
  const [own, last] = [pairsIn(urlIn(state)), pairsIn(unredirected.at(-1) ?? '')];
  const isAmong = (pairs: string[], pair: string): boolean =>
    pairs.some(each => keyOf(each) === keyOf(pair) || valueIn(each) === valueIn(pair));
  // Otherwise a hook has made something else of the node's query, and what is new may be that.
  const isOwnKept = own.every(pair => !valueIn(pair) || isAmong(last, pair));
  return unredirected.flatMap(pairsIn).filter(pair => {
    if (namesCredential(keyOf(pair))) return !own.map(valueIn).includes(valueIn(pair));
    return isOwnKept && !isAmong(own, pair) && !isHarmless(valueIn(pair));
  });
}

/** `next` is on a link that the page of `state` gave. `added` are the keys that may yet be no secret, but a filter. */
export function withoutSecrets(
  plan: Plan,
  state: State,
  reply: IncomingReply,
  next: State,
): { link: string; state: State; added?: string[] | undefined } {
  const { plugins, options } = plan.first.config;
  const added = addedTo(state, reply);
  const isSecret = (pair: string): unknown =>
    plugins.credentials?.query.includes(keyOf(pair)) ||
    isFirstsSecret(plan, pair) ||
    added.some(each => keyOf(each) === keyOf(pair) && valueIn(each) === valueIn(pair));
  const address = addressOf(next);
  const link = withoutPairs(address, isSecret);
  if (link === address) return { link, state: next };
  const dropped = pairsIn(address).filter(isSecret);
  const isRepeated = (key: string): boolean =>
    isPrivateKey(plan, key) && dropped.some(pair => isSameKey(keyOf(pair), key));
  const { steps, config } = toLink(next, link);
  const relinked = { ...next, steps, config: { ...next.config, link: config.link } };
  const query = { ...omit(options.query, key => !isRepeated(key)), ...next.config.options.query };
  const unsure = dropped.map(keyOf).filter(key => !namesCredential(key) && added.some(pair => keyOf(pair) === key));
  return { link, state: withOption(relinked, 'query', query), added: unsure.length ? unsure : undefined };
}
