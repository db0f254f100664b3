import { pump, type FetchResponse } from '../../reply/pump.js';
import type { BodyStream } from '../../types/options.js';
import { noop } from '../../util/noop.js';
import { isStream, readerOf, toBytes } from '../../util/streams.js';
import { transportInit, type Transport } from '../transport.js';

export type Fetch = (url: string, init: Record<string, unknown>) => PromiseLike<FetchResponse>;

/** Node's fetch goes on reading an upload after the connection is over. This one lets go of its source then. */
function untilAborted(upload: BodyStream, signal: AbortSignal): ReadableStream<Uint8Array> {
  const reader = readerOf(upload);
  signal.addEventListener('abort', () => void reader.cancel().catch(noop));
  return new ReadableStream({
    async pull(controller) {
      const { done, value = '' } = await reader.read();
      // A cancelled read looks like the end, which would pass part of a body off as whole.
      signal.throwIfAborted();
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    },
  });
}

/** Any fetch-like function. `convert` turns a stream into a body that this platform's fetches can send. */
export const fetchTransport = (
  fetch: Fetch,
  refuses: readonly string[],
  convert: (stream: ReadableStream<Uint8Array>) => unknown,
  followsRedirects = false,
): Transport => ({
  refuses,
  followsRedirects,
  open({ method, url, headers, body, options }, sink) {
    const controller = new AbortController();
    const { signal } = controller;
    const redirect = followsRedirects ? (options.redirect ?? 'follow') : 'manual';
    const init = { method, headers: { ...headers }, body, redirect, signal, ...transportInit(options) };
    const abort = (): void => controller.abort();
    if (!isStream(body)) return pump(() => fetch(url, init), sink, abort);
    const upload = async (): Promise<FetchResponse> =>
      fetch(url, { ...init, body: await convert(untilAborted(body, signal)), duplex: 'half' });
    return pump(upload, sink, abort, abort);
  },
});
