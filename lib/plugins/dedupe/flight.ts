import { NetworkError } from '../../errors.js';
import { withinClock, type Clock } from '../../reply/clock.js';
import { derive } from '../../reply/hook-reply.js';
import { permanent } from '../../reply/network-error.js';
import { factsOf } from '../../request/facts.js';
import type { ApiRequest, Reply } from '../../types/plugin.js';
import { abortable, abortWith } from '../../util/abort.js';
import { noop } from '../../util/noop.js';
import { pulled } from '../../util/pulled.js';

/** A send marks the error that ends it, so each needs one of its own. */
function ownCopyOf(error: Error, request: ApiRequest): Error {
  if (!(error instanceof NetworkError)) return error;
  const problem = error.method ? error.message.slice(`${error.method} ${error.url} `.length) : error.message;
  const copied = Object.assign(new NetworkError(request, problem, { cause: error.cause }), { code: error.code });
  return error.permanent ? permanent(copied) : copied;
}

/** Waits for a part of a flight, under one caller's own limits. */
const onClock = <T>(clock: Clock, request: ApiRequest, work: Promise<T>): Promise<T> =>
  withinClock(
    clock,
    request,
    work.catch((error: Error) => Promise.reject(ownCopyOf(error, request))),
  );

/** One request, and the sends that wait on it or read it. */
export class Flight {
  readonly reply: Promise<Reply>;
  readonly #controller = new AbortController();
  readonly #reads: Promise<{ done: boolean; value?: Uint8Array }>[] = [];
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #riders = 0;

  /** `close` ends the time in which others may join. */
  constructor(
    private readonly first: ApiRequest,
    private readonly close: () => void,
    start: (signal: AbortSignal) => Promise<Reply>,
  ) {
    this.reply = start(this.#controller.signal).finally(close);
    this.reply.catch(noop);
  }

  async ride(request: ApiRequest, clock: Clock): Promise<Reply> {
    this.#riders++;
    try {
      const reply = await abortable(request.signal, () => onClock(clock, request, this.reply));
      const { copyReply, requests } = factsOf(request);
      // The reply may repeat what the hooks further in added to the first rider's request.
      for (const each of factsOf(this.first).requests) requests.add(each);
      if (copyReply) return --this.#riders ? copyReply(reply) : reply;
      this.#reader ??= reply.body?.getReader();
      return derive(reply, {
        // The first rider may have come by a redirect that the others did not.
        redirected: reply.redirected && reply.url !== request.url,
        headers: new Headers(reply.headers),
        body: reply.body && this.#branch(request, clock),
      });
    } catch (error) {
      clock.stop();
      this.#leave(error);
      throw error;
    }
  }

  /** The last to leave ends the request, for her own reason. */
  #leave(reason: unknown): void {
    if (--this.#riders) return;
    this.close();
    abortWith(this.#controller, reason);
  }

  /** Each rider reads at its own pace, from one record of the source's reads. */
  #branch(request: ApiRequest, clock: Clock): ReadableStream<Uint8Array> {
    let position = 0;
    let isRiding = true;
    const leave = (reason: unknown): void => {
      clock.stop();
      if (isRiding) this.#leave(reason);
      isRiding = false;
    };
    return pulled(async () => {
      const read = (this.#reads[position++] ??= this.#reader?.read() ?? Promise.resolve({ done: true }));
      const { value } = await onClock(clock, request, read).catch((error: unknown) => {
        leave(error);
        throw error;
      });
      return value;
    }, leave);
  }
}
