import { keyOf, onOrigin, parseUrl, resolveLink, UNKNOWN_BASE, urlText, type UrlParts } from '../request/base.js';
import { BODY_KEYS } from '../request/options.js';
import { hasKeyIn } from '../request/url.js';
import type { Query } from '../types/options.js';
import { omit } from '../util/records.js';
import { knownBase, pathOf, stateAt, urlOf, type Config, type State } from './state.js';

// The two steps that leave the node's path behind. Both give a GET with no body.

function plainGet({ config }: State, query: Query, link?: Config['link']): State {
  const options = { ...config.options, method: 'GET', query };
  if (config.client.ownsBody) for (const key of BODY_KEYS) delete options[key];
  if (link) for (const key of ['extension', 'trailingSlash'] as const) delete options[key];
  return stateAt({ ...config, link, options });
}

/** `node.__root`. */
export const toRoot = (state: State): State => plainGet(state, state.config.baseQuery);

/** Holds no state, which would keep every earlier page's alive. */
function linkTo(parts: UrlParts): (base: UrlParts) => UrlParts {
  const inLink = hasKeyIn(parts);
  return base => {
    const link = base === UNKNOWN_BASE ? parts : onOrigin(parts, base);
    return { ...link, pairs: [...parts.pairs, ...base.pairs.filter(pair => !inLink(keyOf(pair)))] };
  };
}

/** `node._URL(link)`. */
export function toLink(state: State, given: unknown): State {
  const href = urlText(given, 'A link');
  const base = knownBase(state);
  const resolve = (from: UrlParts): UrlParts => resolveLink(href, urlOf(state, from));
  const parts = resolve(base);
  // Only a relative link under a function base has to be resolved again on each send.
  const link =
    base === UNKNOWN_BASE && !parseUrl(href) ? (from: UrlParts) => linkTo(resolve(from))(from) : linkTo(parts);
  // Following it now makes another origin throw at this step.
  link(base);
  const linked = plainGet(state, omit(state.config.baseQuery, hasKeyIn(parts)), link);
  return {
    ...linked,
    steps: { before: state.steps, name: parts.path },
    // A schema describes one endpoint, so it survives only a link to the same path.
    schema: pathOf(linked) === pathOf(state) ? state.schema : undefined,
  };
}
