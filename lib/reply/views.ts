import type { HttpRequest } from '../request/request.js';
import type { Reply } from '../types/plugin.js';
import { isNumber, isObject, tagOf } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import type { Soon } from '../util/soon.js';
import { Clock } from './clock.js';
import { IncomingReply } from './incoming.js';
import { pump } from './pump.js';

// Between an IncomingReply and the standard shapes that plugins and callers see.

export const hasNoBody = ({ status, request }: IncomingReply): boolean =>
  status === 204 || status === 205 || status === 304 || request.method === 'HEAD';

export const toStream = (incoming: IncomingReply, onUse?: () => void): ReadableStream<Uint8Array> =>
  new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        onUse?.();
        const chunks = await incoming.next();
        for (const chunk of chunks) controller.enqueue(chunk);
        if (!chunks.length) controller.close();
      },
      cancel(reason) {
        onUse?.();
        incoming.close(reason);
      },
    },
    { highWaterMark: 0 },
  );

export function toResponse(incoming: IncomingReply): Response {
  const { status, statusText, headers, url, ok } = incoming;
  const empty = hasNoBody(incoming);
  if (empty) incoming.close();
  // The constructor refuses some status lines that servers send, and takes no URL.
  const init = {
    headers,
    status: status > 199 && status < 600 ? status : 500,
    statusText: statusText.replace(/[^ -~]/g, ''),
  };
  return Object.defineProperties(new Response(empty ? null : toStream(incoming), init), {
    url: { value: url },
    status: { value: status },
    ok: { value: ok },
  });
}

/** The IncomingReply behind each reply that a hook was given, while its body is untouched. */
const untouched = /* @__PURE__ */ new WeakMap<Reply, IncomingReply>();

const markUsed = (reply: Reply): void => void Object.defineProperty(reply, 'bodyUsed', { value: true });

/** Its getters are own properties, so that `{ ...reply, body }` works in a hook. */
export function toReply(incoming: IncomingReply): Reply {
  const { status, statusText, ok, url } = incoming;
  let stream: ReadableStream<Uint8Array> | undefined;
  const reply: Reply = {
    status,
    statusText,
    ok,
    url,
    get headers() {
      return incoming.headers;
    },
    get body() {
      untouched.delete(reply);
      return hasNoBody(incoming) ? null : (stream ??= toStream(incoming, () => markUsed(reply)));
    },
  };
  untouched.set(reply, incoming);
  return reply;
}

/** Takes over the reply that the outermost hook returned. */
export function adopt(reply: Reply, request: HttpRequest): Soon<IncomingReply> {
  if (!isObject(reply) || !isNumber(reply.status)) {
    misuse(`A send hook must return a reply or a Response, not ${kindOf(reply)}`);
  }
  const own = untouched.get(reply);
  if ((reply as Partial<Response>).bodyUsed || (!own && reply.body?.locked)) {
    misuse('A send hook returned a reply whose body was used: return a new Response');
  }
  // One that a hook sent under a signal of its own has yet to hear the caller's.
  if (own?.request.signal === request.signal && own?.status === reply.status) return (markUsed(reply), own);
  const { status, statusText, url, headers, body = null } = reply;
  const source = { status, statusText, url, headers: new Headers(headers), body };
  return new IncomingReply(request, new Clock(request.options.timeout), request.url, tagOf(reply) === 'Response').open(
    sink => pump(() => source, sink),
  );
}

/** Lets go of a reply that a hook dropped. One whose body is being read is the reader's to finish. */
export function discard(reply: Reply): void {
  const own = untouched.get(reply);
  if (own) own.close();
  else if (reply?.body?.locked === false) reply.body.cancel().catch(noop);
}
