import { inBrowser, platformGlobal } from '../../util/platform.js';
import { refuseHeaders, type Transport } from '../transport.js';
import { connectWithFetch, type Fetch } from './fetch.js';

// The build puts this file in the place of node/default.ts for browsers, workers, Deno and Bun.

/** Browsers stream an upload only over HTTP/2, if at all, and some send "[object ReadableStream]" instead. */
const convert = (stream: ReadableStream): unknown => (inBrowser() ? new Response(stream).blob() : stream);

export function transportFor(given: Fetch | 'global' | undefined): Transport {
  const custom = given !== 'global' && given !== (globalThis.fetch as unknown) ? given : undefined;
  return {
    refuses: custom ? [] : ['agent', 'dispatcher'],
    prepare(hop) {
      // Bun sends them as they are.
      if (!custom && !('Bun' in globalThis)) refuseHeaders(hop, ['host', 'expect', 'transfer-encoding']);
      // A browser hides a redirect's target from scripts, so it has to follow it itself.
      const follows = inBrowser() && (hop.options.redirect ?? 'follow') === 'follow';
      return connectWithFetch(custom ?? platformGlobal('fetch'), hop, convert, follows ? 'follow' : 'manual');
    },
  };
}

export const initForWrapped = (_fn: unknown, init: Record<string, unknown>): object => init;
