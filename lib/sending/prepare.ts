import { urlOf, withOptions, type State } from '../node/state.js';
import type { Place } from '../request/base.js';
import type { Encoded } from '../request/body.js';
import { resolveHeaders } from '../request/headers.js';
import { copyOptions, NO_OPTIONS } from '../request/options.js';
import { whenReady, type Soon } from '../request/soon.js';
import { isFormData, omit } from '../request/values.js';
import type { ApiNode } from '../types/node.js';
import type { NodeOptions } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';

/** What is worked out once a send. */
export interface Prepared extends Encoded {
  readonly method: string;
  readonly url: string;
  readonly options: ApiRequest['options'];
  readonly signal: AbortSignal | undefined;
  /** From `user:pass@` in what a function base returned. */
  readonly authorization: string | undefined;
}

/** One attempt's request. Only a hook is promised a signal, since making one is slow. */
export type Outgoing = Omit<ApiRequest, 'signal'> & { readonly signal: AbortSignal | undefined };

/** The base and the options, once the base's function and the request hooks have had their say. */
async function consult(state: State, node: ApiNode): Promise<{ place: Place; options: NodeOptions }> {
  let { options } = state.config;
  const { base, plugins } = state.config;
  const place = typeof base === 'function' ? await base() : base;
  for (const { run } of plugins.request) {
    options = withOptions(state, await run(copyOptions(options), node), NO_OPTIONS).config.options;
  }
  return { place, options };
}

/** `notes` tell send hooks what kind of send this is. */
export function prepare(
  state: State,
  node: ApiNode,
  notes?: Pick<ApiRequest['options'], 'streamed' | 'wrapped'>,
): Soon<Prepared> {
  const { base, driver, plugins, options } = state.config;
  const hooked = plugins.send.length;
  const settled =
    typeof base === 'function' || plugins.request.length ? consult(state, node) : { place: base, options };
  return whenReady(settled, ({ place, options }) => {
    const { body, type } = driver.encode(options);
    return {
      method: options.method,
      url: urlOf(state, place, options),
      body,
      type,
      authorization: place === base ? undefined : place.authorization,
      options: hooked || notes ? Object.freeze({ ...(hooked ? copyOptions(options) : options), ...notes }) : options,
      signal: options.signal ?? (hooked ? new AbortController().signal : undefined),
    };
  });
}

/** Header functions are called here, so each attempt gets fresh values. */
export const nextAttempt = ({ method, url, body, type, authorization, options, signal }: Prepared): Soon<Outgoing> =>
  whenReady(resolveHeaders(options.headers), headers => {
    if (authorization) headers = { authorization, ...headers };
    if (type) headers = { 'content-type': type, ...headers };
    // Whoever encodes the form chooses the boundary, so a caller's content type cannot be right.
    if (body && !type && isFormData(body)) headers = omit(headers, name => name === 'content-type');
    return { method, url, headers, body, signal, options };
  });
