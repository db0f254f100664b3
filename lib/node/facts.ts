import { copyOptions } from '../request/options.js';
import { decodeText } from '../request/segments.js';
import { withoutUndefined } from '../util/records.js';
import { toRoot } from './jumps.js';
import { paramsIn } from './path.js';
import { pathOf, urlOf, type State } from './state.js';

/** Each gives a fresh value, so nothing done to it reaches the node. */
export const FACTS: Readonly<Record<string, (state: State, toNode: (state: State) => unknown) => unknown>> = {
  __url: state => {
    const { base } = state.config;
    return typeof base === 'function' ? base().then(parts => urlOf(state, parts)) : urlOf(state, base);
  },
  __method: ({ config }) => config.options.method,
  __headers: ({ config }) => ({ ...config.options.headers }),
  __options: ({ config: { options } }) => copyOptions({ ...options, query: withoutUndefined(options.query) }),
  __path: state => pathOf(state, state.config.options),
  __segments: state => pathOf(state).split('/').filter(Boolean).map(decodeText),
  __params: state => paramsIn(state.steps),
  /** Not public: the verbs ask it. */
  __documents: state => state.config.plugins.documents?.(state),
  __root: (state, toNode) => toNode(toRoot(state)),
};
