import { NetworkError } from '../errors.js';
import { Clock } from '../reply/clock.js';
import { permanent } from '../reply/network-error.js';
import type { ApiRequest, Plugin, Reply } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { copy } from '../util/copy.js';
import { isFunction, isList, isPlain, type Plain } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { omit } from '../util/records.js';

/** Already in the URL and the headers, or applied by each caller to its own copy of the reply. */
const NOT_ON_THE_WIRE =
  /^(method|headers|query|queryStyle|extension|trailingSlash|signal|retry|parseJson|stringifyJson|maxBytes)$/;

/** Each caller keeps its own time, except where a wrapped client keeps it. */
const wireOptions = ({ options }: ApiRequest): Plain =>
  omit(options, name => NOT_ON_THE_WIRE.test(name) || (name === 'timeout' && !options.wrapped));

/** A send marks the error that ends it, so each needs one of its own. */
function ownCopyOf(error: Error, request: ApiRequest): Error {
  if (!(error instanceof NetworkError)) return error;
  const problem = error.method ? error.message.slice(`${error.method} ${error.url} `.length) : error.message;
  const copied = Object.assign(new NetworkError(request, problem, { cause: error.cause }), { code: error.code });
  return error.permanent ? permanent(copied) : copied;
}

/** Waits for a part of a flight, under one caller's own limits. */
function onClock<T>(clock: Clock, request: ApiRequest, work: Promise<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    clock.run({ request, close: reject }, true);
    work.then(resolve, (error: Error) => reject(ownCopyOf(error, request)));
  }).finally(() => clock.stop());
}

/** Plain data by value. An agent, a dispatcher or a fetch may hold credentials, and must be the very same. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(isPlain(a) && isPlain(b)) && !(isList(a) && isList(b))) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(key => key in b && isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** One request, and the sends that wait on it or read it. */
class Flight {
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

/**
 * GETs in flight with the same URL, final headers and transport options share one request.
 * Each caller has its own value, timeout and retries, and one's abort spares the others. Streamed results are not shared.
 * @example
 * const shared = api._USE(dedupe());
 * await Promise.all([shared.me, shared.me]); // one request
 */
export function dedupe(): Plugin {
  const flights = new Map<string, Set<Flight>>();
  /** By the options object, which a send's hops share. */
  const clocks = new WeakMap<object, Clock>();
  return {
    last: true,
    // It must see the headers as they go on the wire, cookies and all, or two users could get one reply.
    innermost: true,
    send(request, next) {
      clocks.delete(request.options);
      return next(request);
    },
    hop(request, next) {
      const { method, streamed, wrapped, timeout } = request.options;
      // The GET that follows a write's redirect must not join one that began before the write.
      if (request.method !== 'GET' || method !== 'GET' || streamed) return next(request);
      request.signal.throwIfAborted();
      const clock = new Clock(wrapped ? false : timeout, clocks.get(request.options));
      clocks.set(request.options, clock);
      const key = JSON.stringify([request.url, Object.entries(request.headers).sort(([a], [b]) => (a < b ? -1 : 1))]);
      const options = wireOptions(request);
      const group = flights.get(key) ?? new Set();
      for (const flight of group) if (isSame(flight.options, options)) return flight.ride(request, clock);
      const close = (): void => {
        if (group.delete(flight) && !group.size) flights.delete(key);
      };
      const untimed = wrapped ? request.options : { ...request.options, timeout: false as const };
      const flight: Flight = new Flight(options, close, signal => next({ ...request, signal, options: untimed }));
      flights.set(key, group.add(flight));
      return flight.ride(request, clock);
    },
  };
}
