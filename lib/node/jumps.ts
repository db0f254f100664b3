import { checkOrigin, NOWHERE, parseUrl, resolveLink, urlText, type Place } from '../request/base.js';
import { BODY_KEYS } from '../request/options.js';
import { hasKeyIn } from '../request/url.js';
import type { NodeOptions, Query } from '../types/options.js';
import { append } from './list.js';
import { knownBase, pathOf, startAt, urlOf, type State } from './state.js';

// The two steps that leave the node's path behind. Both give a GET with no body.

function plainGet(
  { config: { options, driver } }: State,
  query: Query,
  dropped: (keyof NodeOptions)[] = [],
): NodeOptions {
  const kept = { ...options, method: 'GET', query };
  for (const key of [...dropped, ...(driver.ownsBody ? BODY_KEYS : [])]) delete kept[key];
  return kept;
}

/** `node.__root`. */
export const toRoot = (state: State): State =>
  startAt({ ...state.config, link: undefined, options: plainGet(state, state.config.baseQuery) });

/** `node._URL(link)`. */
export function toLink(state: State, given: unknown): State {
  const href = urlText(given, 'A link');
  const base = knownBase(state);
  const resolve = (from: Place): Place => resolveLink(href, urlOf(state, from));
  const place = resolve(base);
  if (base !== NOWHERE) checkOrigin(place, base);
  const inLink = hasKeyIn(place);
  const query = Object.fromEntries(Object.entries(state.config.baseQuery).filter(([key]) => !inLink(key)));
  // Only a relative link under a function base has to be resolved again on each send.
  const link = base === NOWHERE && !parseUrl(href) ? resolve : always(place);
  const linked = startAt({ ...state.config, link, options: plainGet(state, query, ['extension', 'trailingSlash']) });
  // A schema describes one endpoint, so it survives only a link to the same path.
  return {
    ...linked,
    steps: append(state.steps, { name: place.path }),
    schema: pathOf(linked) === pathOf(state) ? state.schema : undefined,
  };
}

/** Made out here so that the closure does not keep every earlier page's state alive. */
const always = (place: Place) => (): Place => place;
