import { createNode } from '../node/proxy.js';
import { rootState, type Client, type State } from '../node/state.js';
import { toBase } from '../request/base.js';
import { encodeBody, isUnsent, takeBody } from '../request/body.js';
import { ADDRESS_OPTIONS, BODY_OPTIONS } from '../request/option-table.js';
import { factsOf } from '../request/facts.js';
import { copyOptions } from '../request/options.js';
import type { HttpRequest } from '../request/request.js';
import { runErrorHooks, settle } from '../send/failure.js';
import { runChain, runResultHooks, validate } from '../send/finish.js';
import { throughHooks, type Layer } from '../send/hooks.js';
import { nextAttempt, prepare } from '../send/prepare.js';
import { initForWrapped } from '../transports/node/default.js';
import type { Factory, Wrappable } from '../types/factory.js';
import type { ApiNode } from '../types/node.js';
import type { Body } from '../types/options.js';
import type { Reply } from '../types/plugin.js';
import { FOR_SERVERS } from '../util/build.js';
import { isFunction, isPlain, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import type { NodeStream } from '../util/streams.js';
import { adapt, asReply, copyReply } from './wrapped-hooks.js';

type Wrapped = (...args: unknown[]) => unknown;

/** The options but those `spent` on the URL or the body, as a copy that `fn` may change. */
function initFor(request: HttpRequest, prepared: HttpRequest, ownsBody: boolean, spent: readonly string[]): Plain {
  const init: Plain = { ...copyOptions(request.options) };
  for (const name of spent) delete init[name];
  init.method = request.method;
  init.headers = { ...request.headers };
  if (ownsBody ? request.body !== undefined : request.body !== prepared.body) init.body = takeBody(request);
  if (request.signal !== prepared.signal) init.signal = request.signal;
  return init;
}

/** With a `urlKey`, `fn` takes one object that holds the URL under that key. */
function clientFor(fn: Wrapped, urlKey?: string): Client {
  const spent = ['wrapped', ...Object.keys({ ...ADDRESS_OPTIONS, ...(!urlKey && BODY_OPTIONS) })];
  const send = async (state: State, node: ApiNode): Promise<unknown> => {
    const prepared = await prepare(state, node, { wrapped: fn });
    let request = prepared;
    try {
      const { plugins } = state.config;
      if (plugins.needsBytes) misuse(`${plugins.needsBytes} needs a createApi node: APIFactory does not read replies`);
      Object.assign(factsOf(prepared), { adapt, copyReply });
      const layer: Layer = {
        // The wrapped client follows redirects out of sight, so there is one hop.
        hooks: [...plugins.send, ...plugins.hop],
        inner(hop) {
          const init = initFor(hop, prepared, !urlKey, spent);
          return (urlKey ? fn({ [urlKey]: hop.url, ...init }) : fn(hop.url, initForWrapped(fn, init))) as Reply;
        },
        handOut: reply => reply,
      };
      const reply: unknown = await throughHooks(layer, (request = await nextAttempt(prepared)));
      const { ok, status = 200 } = asReply(reply);
      const value = await runResultHooks(state, reply, { ok, status });
      return await runChain(state, await validate(state, value, prepared));
    } catch (error) {
      // Only a Node.js stream holds a file open. One that the client was given is the client's.
      if (FOR_SERVERS && !urlKey && isUnsent(prepared.body)) (prepared.body as NodeStream).destroy?.();
      throw await runErrorHooks(state, settle(error, request), request);
    }
  };
  return {
    ownsBody: !urlKey,
    encode: urlKey ? ({ body }) => ({ body: (body as Body | null) ?? undefined }) : encodeBody,
    send,
  };
}

/**
 * Wraps any function that returns a promise, and adds no policy: no parsing, status errors, retries or timeout.
 * @example
 * const api = APIFactory(fetch)('https://api.example.com');
 * const user = await api.users(7)._CHAIN(response => response.json());
 */
export function APIFactory<Fn extends Wrappable>(fn: Fn): Factory<Fn>;
export function APIFactory(fn: unknown): unknown {
  if (!isFunction(fn)) misuse(`APIFactory takes a function such as fetch, not ${kindOf(fn)}: for a URL use createApi`);
  return (first: unknown, init?: unknown) => {
    if (!isPlain(first)) return createNode(rootState(clientFor(fn), toBase(first), init));
    if (init !== undefined) misuse('Give (url, options) or one { url, ...options } object');
    const urlKey = 'uri' in first ? 'uri' : 'url';
    const { [urlKey]: base, ...rest } = first;
    return createNode(rootState(clientFor(fn, urlKey), toBase(base), rest));
  };
}
