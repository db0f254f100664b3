import { Clock } from '../reply/clock.js';
import { factsOf } from '../request/facts.js';
import { isSafeMethod } from '../request/methods.js';
import { OPTIONS } from '../request/option-table.js';
import type { ApiRequest, NextHook, Plugin, Reply } from '../types/plugin.js';
import { throwIfAborted } from '../util/abort.js';
import { isList, isPlain, type Plain } from '../util/guards.js';
import { needStreams } from '../util/platform.js';
import { omit } from '../util/records.js';
import { Flight } from './dedupe/flight.js';
import { Note, placed, WRITES_SEEN } from './stages.js';

/** A GET's other options are in its URL and headers already, or each caller applies them to its own copy of the reply. */
const wireOptions = ({ options }: ApiRequest): Plain =>
  omit(options, name => Object.hasOwn(OPTIONS, name) && (OPTIONS[name]?.actor ?? 'caller') === 'caller');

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

/**
 * GETs in flight with the same URL, final headers and transport options share one request.
 * Each caller has its own value, timeout and retries, and one's abort spares the others. Streamed results are not shared.
 * @example
 * const shared = api._USE(dedupe());
 * await Promise.all([shared.me, shared.me]); // one request
 */
export function dedupe(): Plugin {
  const flights = new Map<string, Set<Flight>>();
  /** An attempt's hops share its time. */
  const TIME = new Note<{ clock?: Clock }>();

  /** A write may change what any URL gives, so no later read joins one that began before the write ended. */
  async function write(request: ApiRequest, next: NextHook): Promise<Reply> {
    try {
      return await next(request);
    } finally {
      flights.clear();
    }
  }

  function read(request: ApiRequest, next: NextHook): Promise<Reply> {
    throwIfAborted(request.signal);
    if (!factsOf(request).copyReply) needStreams();
    const time = TIME.in(request) ?? {};
    const clock = (time.clock = new Clock(request.options.timeout, time.clock));
    const headers = Object.entries(request.headers).sort(([a], [b]) => (a < b ? -1 : 1));
    const key = JSON.stringify([request.url, headers, WRITES_SEEN.in(request)]);
    const options = wireOptions(request);
    const group = flights.get(key) ?? new Set();
    for (const flight of group) if (isSame(flight.options, options)) return flight.ride(request, clock);
    const close = (): void => {
      if (group.delete(flight) && !group.size && flights.get(key) === group) flights.delete(key);
    };
    const untimed = { ...request.options, timeout: false as const };
    const flight: Flight = new Flight(request, options, close, signal =>
      next({ ...request, signal, options: untimed }),
    );
    flights.set(key, group.add(flight));
    return flight.ride(request, clock);
  }

  return {
    send: placed('sharing', (request, next) => next(TIME.on(request, {}))),
    hop: placed('sharing', (request, next) => {
      if (!isSafeMethod(request.method)) return write(request, next);
      const { method, streamed } = request.options;
      return request.method === 'GET' && method === 'GET' && !streamed ? read(request, next) : next(request);
    }),
  };
}
