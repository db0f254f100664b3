import type { Reply } from '../types/plugin.js';
import { isNumber, isObject, tagOf } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import type { Soon } from '../util/soon.js';
import type { IncomingReply } from './incoming.js';
import { pump } from './pump.js';
import type { Connect } from './sink.js';
import { toStream } from './views.js';

// Between an IncomingReply and the replies that hooks get and return.

/** A reply that is in memory already, and needs no stream to be read. */
export type WholeReply = Reply & { '~connect'?(): Connect | undefined };

/** What a hook gets from `next`. Its getters are own properties, so that `{ ...reply, body }` works. */
export class HookReply implements Reply {
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  readonly url: string;
  declare readonly headers: Headers;
  declare readonly body: ReadableStream<Uint8Array> | null;
  /** For the getters, whose `this` may be a Proxy or an heir that a hook has made. */
  declare readonly '~self': HookReply;
  readonly #incoming: IncomingReply;
  #stream: ReadableStream<Uint8Array> | undefined;
  #used = false;

  static readonly #HEADERS = {
    enumerable: true,
    configurable: true,
    get(this: HookReply): Headers {
      return this['~self'].#incoming.headers;
    },
  };

  static readonly #BODY = {
    enumerable: true,
    configurable: true,
    get(this: HookReply): ReadableStream<Uint8Array> | null {
      const self = this['~self'];
      if (self.#incoming.hasNoBody) return null;
      return (self.#stream ??= toStream(self.#incoming, () => (self.#used = true)));
    },
  };

  constructor(incoming: IncomingReply) {
    this.status = incoming.status;
    this.statusText = incoming.statusText;
    this.ok = incoming.ok;
    this.url = incoming.url;
    this.#incoming = incoming;
    Object.defineProperty(this, '~self', { value: this });
    Object.defineProperty(this, 'headers', HookReply.#HEADERS);
    Object.defineProperty(this, 'body', HookReply.#BODY);
  }

  get bodyUsed(): boolean {
    return this['~self'].#used;
  }

  get redirected(): boolean {
    return !!this['~self'].#incoming.log.redirectedTo;
  }

  /** The IncomingReply behind a reply, while its body is untouched. */
  static untouched(reply: unknown): IncomingReply | undefined {
    return isObject(reply) && #incoming in reply && !reply.#stream ? reply.#incoming : undefined;
  }

  static markUsed(reply: Reply): void {
    if (#used in reply) reply.#used = true;
  }
}

/** The hops that are the send's to close. */
interface Owner {
  own(incoming: IncomingReply): void;
  owns(incoming: IncomingReply): boolean;
}

/** Takes over the reply that the outermost hook returned, under `signal`. `create` makes a reply to copy it into. */
export function adopt(
  reply: Reply,
  owner: Owner,
  signal: AbortSignal | undefined,
  create: (isNetwork: boolean) => IncomingReply,
): Soon<IncomingReply> {
  const copyFrom = (connect: Connect, isNetwork: boolean): Soon<IncomingReply> => {
    const incoming = create(isNetwork);
    owner.own(incoming);
    return incoming.open(connect);
  };
  if (!isObject(reply) || !isNumber(reply.status)) {
    misuse(`A hook must return a reply or a Response, not ${kindOf(reply)}`);
  }
  const whole = (reply as WholeReply)['~connect']?.();
  if (whole) return copyFrom(whole, true);
  const own = HookReply.untouched(reply);
  if ((reply as Partial<Response>).bodyUsed || (!own && reply.body?.locked)) {
    misuse('A hook returned a reply whose body was used: return a new Response');
  }
  if (own?.status === reply.status) {
    HookReply.markUsed(reply);
    if (owner.owns(own)) return own;
    // A hook sent it under a signal of its own, so it has yet to hear the caller's.
    owner.own(own);
    own.follow(signal);
    return own;
  }
  const { status, statusText, url, headers, body } = reply;
  // React Native's Response has no `body`.
  const arrayBuffer = (reply as Partial<Response>).arrayBuffer?.bind(reply);
  const source = { status, statusText, url, headers: new Headers(headers), body, arrayBuffer };
  return copyFrom(sink => pump(() => source, sink), tagOf(reply) === 'Response');
}

/** Lets go of a reply that a hook dropped. One whose body is being read is the reader's to finish. */
export function discard(reply: Reply): void {
  const own = HookReply.untouched(reply);
  if (own) own.close();
  else if (!(reply as WholeReply | undefined)?.['~connect'] && reply?.body?.locked === false) {
    reply.body.cancel().catch(noop);
  }
}
