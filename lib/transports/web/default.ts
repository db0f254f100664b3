import { inBrowser } from '../../util/platform.js';
import type { Transport } from '../transport.js';
import { fetchTransport, type Fetch } from './fetch.js';

// The build puts this file in the place of default.ts for browsers, workers, Deno and Bun.

/** Browsers stream an upload only over HTTP/2, if at all, and some send "[object ReadableStream]" instead. */
const convert = (stream: ReadableStream): unknown => (inBrowser() ? new Response(stream).blob() : stream);

export function transportFor(given: Fetch | undefined): Transport {
  const send: Fetch = given ?? fetch;
  return fetchTransport(
    send,
    send === (globalThis.fetch as unknown) ? ['agent', 'dispatcher'] : [],
    convert,
    inBrowser(),
  );
}

export const initForWrapped = (_fn: unknown, init: Record<string, unknown>): object => init;
