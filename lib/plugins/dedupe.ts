import type { ApiRequest, Plugin, Reply } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { copy } from '../util/copy.js';
import { isFunction, isList, isPlain, type Plain } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { omit } from '../util/records.js';

/** Already in the URL and the headers, or applied by each caller to its own copy of the reply. */
const NOT_ON_THE_WIRE =
  /^(method|headers|query|queryStyle|extension|trailingSlash|signal|retry|parseJson|stringifyJson|maxBytes)$/;

const wireOptions = ({ options }: ApiRequest): Plain => omit(options, name => NOT_ON_THE_WIRE.test(name));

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

  async ride({ signal, options }: ApiRequest): Promise<Reply> {
    this.#riders++;
    try {
      const reply = await abortable(signal, () => this.reply);
      if (options.wrapped) return --this.#riders ? cloneOf(reply) : reply;
      const { status, statusText, ok, url, headers, body } = reply;
      this.#reader ??= body?.getReader();
      return { status, statusText, ok, url, headers: new Headers(headers), body: body && this.#branch() };
    } catch (error) {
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
  #branch(): ReadableStream<Uint8Array> {
    let position = 0;
    return new ReadableStream<Uint8Array>(
      {
        pull: async controller => {
          const { value } = await (this.#reads[position++] ??= this.#reader?.read() ?? Promise.resolve({ done: true }));
          if (value) controller.enqueue(value);
          else controller.close();
        },
        cancel: () => this.#leave(),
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
 * Each caller gets its own value, and one's abort spares the others. Streamed results are not shared.
 * @example
 * const shared = api._USE(dedupe());
 * await Promise.all([shared.me, shared.me]); // one request
 */
export function dedupe(): Plugin {
  const flights = new Map<string, Set<Flight>>();
  return {
    last: true,
    // It must see the headers as they go on the wire, or two users could get one reply.
    innermost: true,
    send(request, next) {
      if (request.method !== 'GET' || request.options.streamed) return next(request);
      request.signal.throwIfAborted();
      const key = JSON.stringify([request.url, Object.entries(request.headers).sort(([a], [b]) => (a < b ? -1 : 1))]);
      const options = wireOptions(request);
      const group = flights.get(key) ?? new Set();
      for (const flight of group) if (isSame(flight.options, options)) return flight.ride(request);
      const close = (): void => {
        if (group.delete(flight) && !group.size) flights.delete(key);
      };
      const flight: Flight = new Flight(options, close, signal => next({ ...request, signal }));
      flights.set(key, group.add(flight));
      return flight.ride(request);
    },
  };
}
