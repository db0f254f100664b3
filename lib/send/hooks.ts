import type { Plugins } from '../node/plugins.js';
import { isToken, mergeHeaders, resolveHeaders } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiRequest, Reply } from '../types/plugin.js';
import { isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

/** Runs the send hooks around `wire`. `onReply` sees every reply that a hook is given. */
export function throughHooks(
  hooks: Plugins['send'],
  first: HttpRequest,
  wire: (request: HttpRequest) => Promise<Reply>,
  onReply?: (reply: Reply) => void,
): Promise<Reply> {
  const run = async (index: number, request: HttpRequest): Promise<Reply> => {
    const hook = hooks[index];
    if (!hook) return wire(request);
    Object.freeze(request.headers);
    return hook.run(Object.freeze(request) as ApiRequest, async (changed: HttpRequest) => {
      if (!(isPlain(changed) && isToken(changed.method) && isString(changed.url))) {
        misuse('Pass next the request, or a changed copy: { ...request }');
      }
      // A hook's headers are checked like a caller's, and the next hook can rely on lower-case names.
      const headers =
        changed.headers === request.headers ? request.headers : await resolveHeaders(mergeHeaders({}, changed.headers));
      const { signal = request.signal, options = request.options } = changed as Partial<HttpRequest>;
      const reply = await run(index + 1, {
        ...changed,
        method: changed.method.toUpperCase(),
        headers,
        signal,
        options,
      });
      onReply?.(reply);
      return reply;
    });
  };
  return run(0, first);
}
