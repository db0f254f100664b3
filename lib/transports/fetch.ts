import { isStream } from '../request/body.js';
import { noop } from '../sending/abort.js';
import type { BodyStream } from '../types/options.js';
import { pump, readerOf, toBytes, type ResponseLike } from './pump.js';
import { transportInit, type Carrier } from './transport.js';

export type Fetch = (url: string, init: Record<string, unknown>) => PromiseLike<ResponseLike>;

/** A page or a worker. Deno, Bun and edge workers have neither. */
export const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

/** Node's fetch goes on reading an upload after the exchange is over. This one lets go of its source then. */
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
export const fetchCarrier = (
  fetch: Fetch,
  refuses: readonly string[],
  convert: (stream: ReadableStream<Uint8Array>) => unknown,
  followsRedirects = false,
): Carrier => ({
  refuses,
  followsRedirects,
  open({ method, url, headers, body, options }, sink) {
    const controller = new AbortController();
    const { signal } = controller;
    const redirect = followsRedirects ? (options.redirect ?? 'follow') : 'manual';
    const init = { method, headers: { ...headers }, body, redirect, signal, ...transportInit(options) };
    const abort = (): void => controller.abort();
    if (!isStream(body)) return pump(() => fetch(url, init), sink, abort);
    const upload = async (): Promise<ResponseLike> =>
      fetch(url, { ...init, body: await convert(untilAborted(body, signal)), duplex: 'half' });
    return pump(upload, sink, abort, abort);
  },
});
