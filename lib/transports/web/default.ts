import type { Connect } from '../../reply/sink.js';
import { parseUrl } from '../../request/base.js';
import type { Hop } from '../../request/request.js';
import { FOR_PHONES, FOR_SERVERS } from '../../util/build.js';
import { misuse } from '../../util/misuse.js';
import { inBrowser, platformGlobal } from '../../util/platform.js';
import { isStream } from '../../util/streams.js';
import { refuseHeaders, type Transport } from '../transport.js';
import { asBytes, isForeign } from './bodies.js';
import { connectWithFetch, type Fetch } from './fetch.js';

// The build puts this file in the place of node/default.ts for browsers, workers, Deno and Bun.

/** Browsers stream an upload only over HTTP/2, if at all, and some send "[object ReadableStream]" instead. */
const convert = (stream: ReadableStream): unknown => (inBrowser() ? new Response(stream).blob() : stream);

/** React Native's fetch is made of XMLHttpRequest. It follows every redirect without saying so, and sends no stream. */
function overXhr(fetch: Fetch, { options: { redirect = 'follow' }, body }: Hop): Fetch {
  if (redirect !== 'follow') misuse("This fetch cannot honour redirect: give one that can, such as expo/fetch's");
  if (isStream(body)) misuse('This fetch cannot send a stream: give text, bytes or a Blob');
  return async (url, init) => {
    const response = await fetch(url, init);
    const redirected = !!response.url && parseUrl(response.url)?.href !== parseUrl(url)?.href;
    return Object.assign(response, { redirected });
  };
}

export function transportFor(given: Fetch | 'global' | undefined): Transport {
  const custom = given !== 'global' && given !== (globalThis.fetch as unknown) ? given : undefined;
  return {
    refuses: custom ? [] : ['agent', 'dispatcher'],
    prepare(hop) {
      // Bun sends them as they are.
      if (!custom && !('Bun' in globalThis)) refuseHeaders(hop, ['host', 'expect', 'transfer-encoding']);
      // A browser hides a redirect's target from scripts, so it has to follow it itself.
      const follows = inBrowser() && (hop.options.redirect ?? 'follow') === 'follow';
      const found = custom ?? platformGlobal('fetch');
      const fetch = FOR_PHONES && 'polyfill' in found ? overXhr(found, hop) : found;
      const connect = (ready: Hop): Connect => connectWithFetch(fetch, ready, convert, follows ? 'follow' : 'manual');
      if (!isForeign(hop.body)) return connect(hop);
      if (FOR_SERVERS) return asBytes(hop).then(connect);
      return custom ? connect(hop) : misuse('This fetch cannot send a Blob or a FormData of another make: use its own');
    },
  };
}

export const initForWrapped = (_fn: unknown, init: Record<string, unknown>): object => init;
