import type { FetchResponse } from '../../reply/pump.js';
import type { Connect } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { chunksOf } from '../../util/blobs.js';
import { tagOf, type Plain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { platformGlobal } from '../../util/platform.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { refuseHeaders } from '../transport.js';
import { asBytes, isForeign } from '../web/bodies.js';
import { connectWithFetch, FETCH_OWN_HEADERS, type Fetch } from '../web/fetch.js';
import { directDispatcher, globalDispatcher } from './app-proxy.js';
import { isUnwantedUpgrade, SWITCHING_PROTOCOLS } from './dispatchers.js';
import { rawHeadOf } from './header-views.js';
import { inSlicesIfWatched, toReadable } from './request.js';
import { routeOf, type Pools } from './route.js';

// A `fetch` function on Node.js: the built-in one, or the caller's own.

const STRENGTHS = ['sha512', 'sha384', 'sha256'];

/** Subresource integrity: the strongest algorithm that is listed decides. */
async function verify(response: Response, integrity: string): Promise<FetchResponse> {
  const { createHash } = await import('node:crypto');
  const bytes = new Uint8Array(await response.arrayBuffer());
  const listed = integrity.split(/\s+/).map(entry => /^(sha\d+)-([\w+/-]*)/i.exec(entry) ?? []);
  const algorithm = STRENGTHS.find(name => listed.some(([, used]) => used?.toLowerCase() === name));
  const digest = algorithm && createHash(algorithm).update(bytes).digest();
  if (digest && !listed.some(([, , expected = '']) => digest.equals(Buffer.from(expected, 'base64')))) {
    throw new Error('integrity mismatch');
  }
  const { status, statusText, headers } = response;
  return { status, statusText, headers, body: chunksOf(bytes) };
}

/** fetch would check a redirect's own body against `integrity`, since it is not the one who follows it. */
async function fetchWithIntegrity(url: string, { integrity, ...init }: Plain): Promise<FetchResponse> {
  const response = await fetch(url, init);
  const isRedirect = response.status > 300 && response.status < 400 && response.headers.has('location');
  return isRedirect ? response : verify(response, String(integrity));
}

/** The built-in fetch turns two statuses into errors. */
function statusInstead(error: unknown): FetchResponse {
  const { message, cause } = Object(error) as Partial<Error>;
  if (isUnwantedUpgrade(cause)) return SWITCHING_PROTOCOLS;
  // A 407 is the one failure that it gives no reason for.
  if (
    message === 'fetch failed' &&
    tagOf(cause) === 'Error' &&
    Object.keys(cause as Error).length === 0 &&
    !(cause as Error).message
  ) {
    throw new Error('fetch failed, as it does when a proxy asks for a password (407)');
  }
  throw error;
}

/** Every fetch on Node.js can send a Node.js stream, while node-fetch sends a web stream as "[object ReadableStream]". */
const convert = (stream: ReadableStream<Uint8Array>): unknown => toReadable(stream).on('error', noop);

const BUILT_IN_POOLS: Pools = { option: 'dispatcher', isSpread: true, globalFor: globalDispatcher };

/** What a function of the caller's connects with is not known. */
const UNKNOWN_POOLS: Pools = { ...BUILT_IN_POOLS, globalFor: noop };

export function prepareFetch(given: Fetch, hop: Hop, firstUrl: string, pools = UNKNOWN_POOLS): Soon<Connect> {
  // A fetch is refused every other option that asks for connections of our own, so this is `proxy: false`.
  const dispatcher =
    routeOf(hop, firstUrl, pools).kind === 'own' &&
    (directDispatcher() ?? misuse("This fetch cannot pass by the app's proxy: give it a dispatcher"));
  const send: Fetch = async (url, init) => {
    let response: FetchResponse;
    try {
      response = await given(url, dispatcher ? { ...init, dispatcher } : init);
    } catch (error) {
      return statusInstead(error);
    }
    const isFromNodeFetch = 'raw' in response.headers && 'getAll' in response.headers;
    return isFromNodeFetch ? { ...rawHeadOf(response), body: response.body } : response;
  };
  return whenReady(isForeign(hop.body) ? asBytes(hop) : hop, ready =>
    connectWithFetch(send, inSlicesIfWatched(ready), convert),
  );
}

export function prepareGlobalFetch(hop: Hop, firstUrl: string): Soon<Connect> {
  refuseHeaders(hop, FETCH_OWN_HEADERS);
  const builtIn = platformGlobal('fetch');
  return prepareFetch(hop.options.integrity ? fetchWithIntegrity : builtIn, hop, firstUrl, BUILT_IN_POOLS);
}
