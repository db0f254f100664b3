import type { Body } from '../types/options.js';
import { fetchCarrier, inBrowser, type Fetch } from './fetch.js';
import type { Carrier } from './transport.js';

// The build puts this file in the place of default.ts for browsers, workers, Deno and Bun.

/** Browsers stream an upload only over HTTP/2, if at all, and some send "[object ReadableStream]" instead. */
const convert = (stream: Body): unknown => (inBrowser() ? new Response(stream as ReadableStream).blob() : stream);

export function carrierFor(given: Fetch | undefined): Carrier {
  const send = given ?? (fetch as unknown as Fetch);
  return fetchCarrier(
    send,
    send === (globalThis.fetch as unknown) ? ['agent', 'dispatcher'] : [],
    convert,
    inBrowser(),
  );
}
