import { checkOrigin, keyOf, NOWHERE, parseUrl, resolveLink, urlText, type Place } from '../request/base.js';
import { BODY_KEYS } from '../request/options.js';
import { hasKeyIn } from '../request/url.js';
import { omit } from '../request/values.js';
import type { Query } from '../types/options.js';
import { knownBase, pathOf, stateAt, urlOf, type Config, type State } from './state.js';

// The two steps that leave the node's path behind. Both give a GET with no body.

function plainGet({ config }: State, query: Query, link?: Config['link']): State {
  const options = { ...config.options, method: 'GET', query };
  if (config.driver.ownsBody) for (const key of BODY_KEYS) delete options[key];
  if (link) for (const key of ['extension', 'trailingSlash'] as const) delete options[key];
  return stateAt({ ...config, link, options });
}

/** `node.__root`. */
export const toRoot = (state: State): State => plainGet(state, state.config.baseQuery);

/** Holds no state, which would keep every earlier page's alive. */
function linkTo(place: Place): (base: Place) => Place {
  const inLink = hasKeyIn(place);
  return base => {
    if (base !== NOWHERE) checkOrigin(place, base);
    return { ...place, pairs: [...place.pairs, ...base.pairs.filter(pair => !inLink(keyOf(pair)))] };
  };
}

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
