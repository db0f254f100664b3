import { fetchCarrier, inBrowser, type Fetch } from './fetch.js';
import type { Carrier } from './transport.js';

// The build puts this file in the place of default.ts for browsers, workers, Deno and Bun.

/** Browsers stream an upload only over HTTP/2, if at all, and some send "[object ReadableStream]" instead. */
const convert = (stream: ReadableStream): unknown => (inBrowser() ? new Response(stream).blob() : stream);

export function carrierFor(given: Fetch | undefined): Carrier {
  const send: Fetch = given ?? fetch;
  return fetchCarrier(
    send,
    send === (globalThis.fetch as unknown) ? ['agent', 'dispatcher'] : [],
    convert,
    inBrowser(),
  );
}

export const initForWrapped = (_fn: unknown, init: Record<string, unknown>): object => init;
