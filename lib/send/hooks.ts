import type { Plugins } from '../node/plugins.js';
import { isToken, mergeHeaders, resolveHeaders } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiRequest, Reply } from '../types/plugin.js';
import { FOR_SERVERS } from '../util/build.js';
import { isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { isPending } from '../util/soon.js';

/** Runs `send` or `hop` hooks around `inner`. `onReply` sees every reply that a hook is given. */
export function throughHooks(
  hooks: Plugins['send'],
  request: HttpRequest,
  inner: (request: HttpRequest) => Promise<Reply>,
  onReply?: (reply: Reply) => void,
  index = 0,
): Promise<Reply> {
  const hook = hooks[index];
  if (!hook) return inner(request);
  // Between trusted hooks, the freezing and the checks would be a tenth of a send on undici.
  if (FOR_SERVERS && hook.isTrusted && (index === hooks.length - 1 || hooks[index + 1]?.isTrusted)) {
    return hook.run(request as ApiRequest, changed =>
      throughHooks(hooks, changed, inner, onReply, index + 1),
    ) as Promise<Reply>;
  }
  const next = async (changed: HttpRequest): Promise<Reply> => {
    if (changed !== request) {
      if (!(isPlain(changed) && isToken(changed.method) && isString(changed.url))) {
        misuse('Pass next the request, or a changed copy: { ...request }');
      }
      // A hook's headers are checked like a caller's, and the next hook can rely on lower-case names.
      const checked =
        changed.headers === request.headers ? request.headers : resolveHeaders(mergeHeaders({}, changed.headers));
      const headers = isPending(checked) ? await checked : checked;
      const { signal = request.signal, options = request.options } = changed as Partial<HttpRequest>;
      changed = { ...changed, method: changed.method.toUpperCase(), headers, signal, options };
    }
    const reply = await throughHooks(hooks, changed, inner, onReply, index + 1);
    onReply?.(reply);
    return reply;
  };
  Object.freeze(request.headers);
  return hook.run(Object.freeze(request) as ApiRequest, next) as Promise<Reply>;
}
