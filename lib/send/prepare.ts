import { routeOf, textOf, urlOf, withOptions, type State } from '../node/state.js';
import type { UrlParts } from '../request/base.js';
import { FACTS, type Facts } from '../request/facts.js';
import { mergeHeaders, resolveHeaders } from '../request/headers.js';
import { copyOptions, NO_OPTIONS } from '../request/options.js';
import type { HttpRequest } from '../request/request.js';
import { MOCK } from '../transports/transport.js';
import type { ApiNode } from '../types/node.js';
import type { NodeOptions } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';
import { FOR_SERVERS } from '../util/build.js';
import { isFormData, isFunction } from '../util/guards.js';
import { whenReady, type Soon } from '../util/soon.js';

/** The base and the options, once the base's function and the request hooks have had their say. */
async function consult(state: State, node: ApiNode): Promise<{ parts: UrlParts; options: NodeOptions }> {
  let { options } = state.config;
  const { base, plugins } = state.config;
  const parts = typeof base === 'function' ? await base() : base;
  for (const { run } of plugins.request) {
    options = withOptions(state, await run(copyOptions(options), node), NO_OPTIONS).config.options;
  }
  // The content type says how to encode the body, so it cannot wait for the attempt as other headers do.
  const type = options.headers['content-type'];
  if (isFunction(type)) {
    options = { ...options, headers: mergeHeaders(options.headers, { 'content-type': await type() }) };
  }
  return { parts, options };
}

/** As much of a request as a send has that fails before its request is made. */
export function unsent(state: State, node: ApiNode): HttpRequest {
  const { options } = state.config;
  const { method, signal } = options;
  const context = { attempt: 0, node, send: {} };
  return { method, url: textOf(state), headers: {}, body: undefined, options, signal: signal ?? undefined, context };
}

/** Works out what a send's attempts share. Of the headers, it has only the library's own. `notes` tell hooks what kind of send this is. */
export function prepare(
  state: State,
  node: ApiNode,
  notes?: Pick<ApiRequest['options'], 'streamed' | 'wrapped'>,
  loop: Facts['loop'] = {},
): Soon<HttpRequest> {
  const { base, client, plugins, options } = state.config;
  const facts: Facts = {
    mock: Reflect.get(globalThis, MOCK),
    declared: plugins.credentials,
    loop,
    requests: new Set(),
  };
  for (const { run } of plugins.begin) run(facts);
  const hooked = plugins.send.length || plugins.hop.length;
  const mustWait = typeof base === 'function' || plugins.request.length || isFunction(options.headers['content-type']);
  return whenReady(mustWait ? consult(state, node) : { parts: base, options }, ({ parts, options: given }) => {
    facts.base = parts.origin + parts.path;
    facts.data = given.json ?? given.form;
    const route = (facts.route = routeOf(state, given, parts));
    const { options } = route;
    const { body, type, length } = client.encode((client.ownsBody && plugins.body?.(options)) || options);
    const headers: Record<string, string> = {};
    if (type) headers['content-type'] = type;
    if (FOR_SERVERS && length) headers['content-length'] = String(length);
    const accept = client.accept?.(state);
    if (accept) headers.accept = accept;
    // A fixed base's `user:pass@` is already among the options, where a later step may remove it.
    if (parts !== base && parts.authorization) headers.authorization = parts.authorization;
    return {
      method: options.method,
      url: urlOf(state, parts, route),
      headers,
      body,
      options:
        hooked || notes ? Object.freeze(Object.assign(hooked ? copyOptions(options) : { ...options }, notes)) : options,
      signal: options.signal ?? undefined,
      context: { attempt: 0, node, send: {}, [FACTS]: facts },
    };
  });
}

/** Header functions are called here, so each attempt gets fresh values. */
export const nextAttempt = (
  { method, url, headers: own, body, options, signal, context }: HttpRequest,
  attempt = 1,
): Soon<HttpRequest> =>
  whenReady(resolveHeaders(options.headers), given => {
    const headers: Record<string, string> = Object.assign({}, own, given);
    if (own['content-type']) headers['content-type'] = own['content-type'];
    // Whoever encodes the form chooses the boundary, so a caller's content type cannot be right.
    else if (body && isFormData(body)) delete headers['content-type'];
    return { method, url, headers, body, signal, options, context: { ...context, attempt } };
  });
