import { NetworkError } from '../../errors.js';
import { withinClock, type Clock } from '../../reply/clock.js';
import { permanent } from '../../reply/network-error.js';
import type { ApiRequest, Reply } from '../../types/plugin.js';
import { abortable } from '../../util/abort.js';
import { copy } from '../../util/copy.js';
import { isFunction, type Plain } from '../../util/guards.js';
import { noop } from '../../util/noop.js';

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
    readonly options: Plain,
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
      if (request.options.wrapped) return --this.#riders ? cloneOf(reply) : reply;
      const { status, statusText, ok, url, headers, body } = reply;
      this.#reader ??= body?.getReader();
      return { status, statusText, ok, url, headers: new Headers(headers), body: body && this.#branch(request, clock) };
    } catch (error) {
      clock.stop();
      this.#leave();
      throw error;
    }
  }

  #leave(): void {
    if (--this.#riders) return;
    this.close();
    this.#controller.abort();
  }

  /** Each rider reads at its own pace, from one record of the source's reads. */
  #branch(request: ApiRequest, clock: Clock): ReadableStream<Uint8Array> {
    let position = 0;
    let isRiding = true;
    const leave = (): void => {
      clock.stop();
      if (isRiding) this.#leave();
      isRiding = false;
    };
    return new ReadableStream<Uint8Array>(
      {
        pull: async controller => {
          const read = (this.#reads[position++] ??= this.#reader?.read() ?? Promise.resolve({ done: true }));
          const { value } = await onClock(clock, request, read).catch((error: unknown) => {
            leave();
            throw error;
          });
          if (value) controller.enqueue(value);
          else controller.close();
        },
        cancel: leave,
      },
      { highWaterMark: 0 },
    );
  }
}

/** Of what a wrapped client resolved: a Response clones itself, and data is copied. */
function cloneOf(reply: Reply): Reply {
  const { clone } = Object(reply) as Plain;
  return isFunction(clone) ? (clone.call(reply) as Reply) : copy(reply);
}
