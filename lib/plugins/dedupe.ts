import { Clock } from '../reply/clock.js';
import { factsOf } from '../request/facts.js';
import { byValue } from '../request/fingerprint.js';
import { isSafeMethod } from '../request/methods.js';
import { OPTIONS } from '../request/option-table.js';
import type { ApiRequest, NextHook, Plugin, Reply } from '../types/plugin.js';
import { throwIfAborted } from '../util/abort.js';
import { needStreams } from '../util/platform.js';
import { sortedEntries } from '../util/records.js';
import { Flight } from './dedupe/flight.js';
import { Note, placed, WRITES_SEEN } from './stages.js';

/** A GET's other options are in its URL and headers already, or each caller applies them to its own copy of the reply. */
const isOnTheWire = ([name]: [string, unknown]): boolean =>
  !Object.hasOwn(OPTIONS, name) || (OPTIONS[name]?.actor ?? 'caller') !== 'caller';

/**
 * GETs in flight with the same URL, final headers and transport options share one request.
 * Each caller has its own value, timeout and retries, and one's abort spares the others. Streamed results are not shared.
 * @example
 * const shared = api._USE(dedupe());
 * await Promise.all([shared.me, shared.me]); // one request
 */
export function dedupe(): Plugin {
  const flights = new Map<string, Flight>();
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
    const options = sortedEntries(request.options).filter(isOnTheWire);
    const key = JSON.stringify(
      [request.url, sortedEntries(request.headers), WRITES_SEEN.in(request), options],
      byValue,
    );
    const close = (): unknown => flights.get(key) === flight && flights.delete(key);
    const start = (signal: AbortSignal): Promise<Reply> =>
      next({ ...request, signal, options: { ...request.options, timeout: false } });
    const flight: Flight = flights.get(key) ?? new Flight(request, close, start);
    flights.set(key, flight);
    return flight.ride(request, clock);
  }

  return placed('sharing', {
    send: (request, next) => next(TIME.on(request, {})),
    hop(request, next) {
      if (!isSafeMethod(request.method)) return write(request, next);
      const { method, streamed } = request.options;
      return request.method === 'GET' && method === 'GET' && !streamed ? read(request, next) : next(request);
    },
  });
}
