import { urlOf, withOptions, type State } from '../node/state.js';
import type { UrlParts } from '../request/base.js';
import { resolveHeaders } from '../request/headers.js';
import { copyOptions, NO_OPTIONS } from '../request/options.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiNode } from '../types/node.js';
import type { NodeOptions } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';
import { isFormData } from '../util/guards.js';
import { whenReady, type Soon } from '../util/soon.js';

/** The base and the options, once the base's function and the request hooks have had their say. */
async function consult(state: State, node: ApiNode): Promise<{ parts: UrlParts; options: NodeOptions }> {
  let { options } = state.config;
  const { base, plugins } = state.config;
  const parts = typeof base === 'function' ? await base() : base;
  for (const { run } of plugins.request) {
    options = withOptions(state, await run(copyOptions(options), node), NO_OPTIONS).config.options;
  }
  return { parts, options };
}

/** Works out what a send's attempts share. Its `headers` are only the defaults. `notes` tell hooks what kind of send this is. */
export function prepare(
  state: State,
  node: ApiNode,
  notes?: Pick<ApiRequest['options'], 'streamed' | 'wrapped'>,
): Soon<HttpRequest> {
  const { base, client, plugins, options } = state.config;
  const hooked = plugins.send.length;
  const settled =
    typeof base === 'function' || plugins.request.length ? consult(state, node) : { parts: base, options };
  return whenReady(settled, ({ parts, options }) => {
    const { body, type } = client.encode(options);
    const headers: Record<string, string> = {};
    if (type) headers['content-type'] = type;
    // A fixed base's `user:pass@` is already among the options, where a later step may remove it.
    if (parts !== base && parts.authorization) headers.authorization = parts.authorization;
    return {
      method: options.method,
      url: urlOf(state, parts, options),
      headers,
      body,
      options: hooked || notes ? Object.freeze({ ...(hooked ? copyOptions(options) : options), ...notes }) : options,
      signal: options.signal ?? (hooked ? new AbortController().signal : undefined),
    };
  });
}

/** Header functions are called here, so each attempt gets fresh values. */
export const nextAttempt = ({
  method,
  url,
  headers: defaults,
  body,
  options,
  signal,
}: HttpRequest): Soon<HttpRequest> =>
  whenReady(resolveHeaders(options.headers), given => {
    const headers = { ...defaults, ...given };
    // Whoever encodes the form chooses the boundary, so a caller's content type cannot be right.
    if (body && isFormData(body)) delete headers['content-type'];
    return { method, url, headers, body, signal, options };
  });
