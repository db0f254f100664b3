import { FACTS, factsOf } from '../request/facts.js';
import { isToken, mergeHeaders, resolveHeaders } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiRequest, Reply, SendHook } from '../types/plugin.js';
import { isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { whenReady, type Soon } from '../util/soon.js';

/** What stands inside a list of hooks. */
export interface Layer {
  readonly hooks: readonly { readonly run: SendHook }[];
  inner(request: HttpRequest): Soon<Reply>;
  /** Sees every reply that a hook is given. */
  handOut(reply: Reply): Reply;
}

const IDLE_SIGNAL = /* @__PURE__ */ Symbol();

/** A hook is promised a signal. The layers do without one where the caller gave none, and so add no listeners. */
export function forHook({ method, url, headers, body, options, signal, context }: HttpRequest): ApiRequest {
  signal ??= (context.send[IDLE_SIGNAL] ??= new AbortController().signal) as AbortSignal;
  const request = { method, url, headers: Object.freeze(headers), body, options, signal };
  return Object.freeze(Object.defineProperty(request, 'context', { value: context }));
}

/** What a hook passed to `next`, checked like a caller's. What it left out stays as it was. */
function fromHook(changed: Partial<ApiRequest>, given: ApiRequest, request: HttpRequest): Soon<HttpRequest> {
  if (!(isPlain(changed) && isToken(changed.method) && isString(changed.url))) {
    misuse('Pass next the request, or a changed copy: { ...request }');
  }
  const { method, url, body, options = request.options, context: own = request.context } = changed as ApiRequest;
  const facts = factsOf(request);
  const context = FACTS in own ? own : { ...own, [FACTS]: facts };
  const signal = changed.signal === undefined || changed.signal === given.signal ? request.signal : changed.signal;
  return whenReady(
    changed.headers === given.headers ? given.headers : resolveHeaders(mergeHeaders({}, changed.headers)),
    headers => {
      const passed = { method: method.toUpperCase(), url, headers, body, signal, options, context };
      if (url !== given.url || headers !== given.headers) facts.requests.add(passed);
      return passed;
    },
  );
}

/** Runs `send` or `hop` hooks, from the one at `index` inwards. Every plugin goes through here, ours as well. */
export function throughHooks(layer: Layer, request: HttpRequest, index = 0): Soon<Reply> {
  const hook = layer.hooks[index];
  if (!hook) return layer.inner(request);
  const given = forHook(request);
  const goOn = (passed: HttpRequest): Soon<Reply> => throughHooks(layer, passed, index + 1);
  const next = async (changed: ApiRequest): Promise<Reply> =>
    layer.handOut(await (changed === given ? goOn(request) : whenReady(fromHook(changed, given, request), goOn)));
  return hook.run(given, next) as Soon<Reply>;
}
