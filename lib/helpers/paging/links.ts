import { toLink } from '../../node/jumps.js';
import { knownBase, withOption, withOptions, type State } from '../../node/state.js';
import type { IncomingReply } from '../../reply/incoming.js';
import { keyOf, pairsIn, valueIn, withoutPairs } from '../../request/base.js';
import { namesCredential } from '../../request/credentials.js';
import { factsOf } from '../../request/facts.js';
import { withoutQuery } from '../../errors.js';
import { omit } from '../../util/records.js';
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
  // A hook such as `camelCase` may have renamed it.
  return pairsIn(urlIn(plan.first)).some(own => {
    const isPrivate = isPrivateKey(plan, keyOf(own)) || inBase.includes(keyOf(own));
    return isPrivate && valueIn(own) === value && (keyOf(own) === key || namesCredential(key));
  });
}

/** Too short or too plain to be a secret. A hook may add such a value, like a page's size, to the first request alone. */
const isHarmless = (value: string): boolean => value.length < 6 || /^\d{1,9}$/.test(value);

/** The secrets that a hook or a base function put into a page's query. */
function addedTo(state: State, reply: IncomingReply): string[] {
  const urls = [...factsOf(reply.request).requests].map(({ url }) => url);
  const redirect = urls.indexOf(reply.log.redirectedTo ?? '');
  const unredirected =
    redirect < 0 ? urls : urls.slice(0, redirect).filter(url => withoutQuery(url) === withoutQuery(urls[0] ?? ''));
  const [own, sent] = [pairsIn(urlIn(state)), unredirected.flatMap(pairsIn)];
  // Otherwise a hook has made something else of the node's query, and what is new may be that.
  const isOnlyAdded = own.every(pair =>
    pairsIn(unredirected.at(-1) ?? '')
      .map(valueIn)
      .includes(valueIn(pair)),
  );
  return sent.filter(pair => {
    const [key, value] = [keyOf(pair), valueIn(pair)];
    if (own.some(each => keyOf(each) === key || valueIn(each) === value)) return false;
    return namesCredential(key) || (isOnlyAdded && !isHarmless(value));
  });
}

/** `next` is on a link that the page of `state` gave. */
export function withoutSecrets(
  plan: Plan,
  state: State,
  reply: IncomingReply,
  next: State,
): { link: string; state: State } {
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
  const isRepeated = (key: string, value: unknown): boolean =>
    isPrivateKey(plan, key) && dropped.some(pair => keyOf(pair) === key || valueIn(pair) === String(value));
  const { steps, config } = toLink(next, link);
  const relinked = { ...next, steps, config: { ...next.config, link: config.link } };
  const query = { ...omit(options.query, (key, value) => !isRepeated(key, value)), ...next.config.options.query };
  return { link, state: withOption(relinked, 'query', query) };
}
