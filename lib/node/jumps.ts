import { checkOrigin, keyOf, NOWHERE, parseUrl, resolveLink, urlText, type Place } from '../request/base.js';
import { hasKeyIn } from '../request/url.js';
import { omit } from '../request/values.js';
import type { Query } from '../types/options.js';
import { knownBase, pathOf, stateAt, urlOf, type Config, type State } from './state.js';

// The two steps that leave the node's path behind. Both give a GET with no body.

const plainGet = ({ config }: State, query: Query, link?: Config['link']): State =>
  stateAt({
    ...config,
    link,
    options: omit(
      { ...config.options, method: 'GET', query },
      name =>
        (link && /^(extension|trailingSlash)$/.test(name)) ||
        (config.driver.ownsBody && /^(json|form|body)$/.test(name)),
    ),
  });

/** `node.__root`. */
export const toRoot = (state: State): State => plainGet(state, state.config.baseQuery);

/** Holds no state, which would keep every earlier page's alive. */
const linkTo =
  (place: Place) =>
  (base: Place): Place => {
    if (base !== NOWHERE) checkOrigin(place, base);
    const inLink = hasKeyIn(place);
    return { ...place, pairs: [...place.pairs, ...base.pairs.filter(pair => !inLink(keyOf(pair)))] };
  };

/** `node._URL(link)`. */
export function toLink(state: State, given: unknown): State {
  const href = urlText(given, 'A link');
  const base = knownBase(state);
  const resolve = (from: Place): Place => resolveLink(href, urlOf(state, from));
  const place = resolve(base);
  // Only a relative link under a function base has to be resolved again on each send.
  const link = base === NOWHERE && !parseUrl(href) ? (from: Place) => linkTo(resolve(from))(from) : linkTo(place);
  // Following it now makes another origin throw at this step.
  link(base);
  const linked = plainGet(state, omit(state.config.baseQuery, hasKeyIn(place)), link);
  return {
    ...linked,
    trail: { before: state.trail, name: place.path },
    // A schema describes one endpoint, so it survives only a link to the same path.
    schema: pathOf(linked) === pathOf(state) ? state.schema : undefined,
  };
}
