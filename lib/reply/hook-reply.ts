import type { HttpRequest } from '../request/request.js';
import type { ApiRequest, Reply } from '../types/plugin.js';
import { isNumber, isObject, tagOf } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { AttemptLog } from './attempt-log.js';
import { IncomingReply } from './incoming.js';
import { pump } from './pump.js';
import type { Connect, ReplyHead } from './sink.js';
import { toStream } from './views.js';

// Between an IncomingReply and the replies that hooks get and return.

const lazily = (make: (self: HookReply) => unknown): PropertyDescriptor & ThisType<HookReply> => ({
  enumerable: true,
  configurable: true,
  get() {
    return make(this['~self']);
  },
});

/** What a hook gets from `next`. Its getters are own properties, so that `{ ...reply, body }` works. */
export class HookReply implements Reply {
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  readonly url: string;
  readonly redirected: boolean;
  declare readonly headers: Headers;
  declare readonly body: ReadableStream<Uint8Array> | null;
  /** For the getters, whose `this` may be a Proxy or an heir that a hook has made. */
  declare readonly '~self': HookReply;
  readonly #incoming: IncomingReply;
  #stream: ReadableStream<Uint8Array> | undefined;
  #used = false;

  static readonly #HEADERS = /* @__PURE__ */ lazily(self => self.#incoming.headers);
  static readonly #BODY = /* @__PURE__ */ lazily(self =>
    self.#incoming.hasNoBody ? null : (self.#stream ??= toStream(self.#incoming, () => (self.#used = true))),
  );

  constructor(incoming: IncomingReply) {
    this.status = incoming.status;
    this.statusText = incoming.statusText;
    this.ok = incoming.ok;
    this.url = incoming.url;
    this.redirected = !!incoming.log.redirectedTo;
    this.#incoming = incoming;
    Object.defineProperty(this, '~self', { value: this });
    Object.defineProperty(this, 'headers', HookReply.#HEADERS);
    Object.defineProperty(this, 'body', HookReply.#BODY);
  }

  get bodyUsed(): boolean {
    return this['~self'].#used;
  }

  /** The IncomingReply behind a reply, while its body is untouched. */
  static untouched(reply: unknown): IncomingReply | undefined {
    return isObject(reply) && #incoming in reply && !reply.#stream ? reply.#incoming : undefined;
  }

  static markUsed(reply: Reply): void {
    if (#used in reply) reply.#used = true;
  }
}

/** The one way to make a reply from another. A field that is added to Reply does not compile until it is here. */
export function derive(reply: Reply, changes: Partial<Reply>): Reply {
  const { status, statusText, ok, url, redirected, '~source': source } = reply;
  const { headers = reply.headers, body = reply.body } = changes;
  const whole: Record<keyof Reply, unknown> = {
    status,
    statusText,
    ok,
    url,
    redirected,
    headers,
    body,
    '~source': source,
  };
  return { ...whole, ...changes } as Reply;
}

/** A reply from memory, whose Headers and stream are made only if a hook asks for them. */
export function wholeReply(request: ApiRequest, head: ReplyHead, bytes: Uint8Array = new Uint8Array()): Reply {
  const incoming = new IncomingReply(request as HttpRequest, request.url, new AttemptLog());
  incoming.head(head);
  incoming.data(bytes);
  incoming.end();
  return new HookReply(incoming);
}

/** Takes over the reply that the outermost hook returned, as the one for `request`. One of ours is not copied. */
export function adopt(reply: Reply, request: HttpRequest, url: string, log: AttemptLog): [IncomingReply, Connect?] {
  if (!isObject(reply) || !isNumber(reply.status)) {
    misuse(`A hook must return a reply or a Response, not ${kindOf(reply)}`);
  }
  const own = HookReply.untouched(reply);
  if ((reply as Partial<Response>).bodyUsed || (!own && reply.body?.locked)) {
    misuse('A hook returned a reply whose body was used: return a new Response');
  }
  if (own?.status === reply.status) {
    HookReply.markUsed(reply);
    return [own.log === log ? own : Object.assign(own, { request, log })];
  }
  // React Native's Response has no `body`.
  const arrayBuffer = (reply as Partial<Response>).arrayBuffer?.bind(reply);
  const source = { ...derive(reply, { headers: new Headers(reply.headers) }), arrayBuffer };
  return [new IncomingReply(request, url, log, tagOf(reply) === 'Response'), sink => pump(() => source, sink)];
}

/** Lets go of a reply that a hook dropped. One whose body is being read is the reader's to finish. */
export function discard(reply: Reply): void {
  const own = HookReply.untouched(reply);
  if (own) own.close();
  else if (reply?.body?.locked === false) reply.body.cancel().catch(noop);
}
