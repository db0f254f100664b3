import type { Connect } from '../../reply/sink.js';
import { isPackageForm } from '../../request/body.js';
import { encodePackageForm } from '../../request/package-form.js';
import type { Hop } from '../../request/request.js';
import type { Soon } from '../../util/soon.js';
import { isStream } from '../../util/streams.js';
import type { Transport } from '../transport.js';
import { FETCH_OWN_HEADERS, type Fetch } from '../web/fetch.js';
import { prepareFetch, prepareGlobalFetch } from './fetch.js';
import { checkNetwork } from './network-options.js';
import { isNodeFetch } from './node-fetch-internals.js';
import { toReadable } from './request.js';
import { givenPool } from './route.js';

// Node.js's choice of transport. Other platforms get web/default.ts.

let nodeFetch: typeof import('./node-fetch.js') | undefined;

/** It loads on first use, so that those who choose another transport never pay for it. */
function prepareNodeFetch(hop: Hop, firstUrl: string): Soon<Connect> {
  if (nodeFetch) return nodeFetch.prepareHop(hop, firstUrl);
  return import('./node-fetch.js').then(loaded => (nodeFetch = loaded).prepareHop(hop, firstUrl));
}

/** Next.js learns from its own fetch how long a page may be cached. That cannot honour what only node-fetch can. */
function goesThroughNext({ options, headers }: Hop): boolean {
  if (!(globalThis.fetch as { __nextPatched?: boolean } | undefined)?.__nextPatched) return false;
  const hasOwnRoute = options.proxy || options.tls || options.socketPath || givenPool(options, { option: 'agent' });
  return !hasOwnRoute && !FETCH_OWN_HEADERS.some(name => name in headers);
}

const GLOBAL_FETCH: Transport = { refuses: ['agent'], prepare: prepareGlobalFetch };

const DEFAULT: Transport = {
  refuses: ['dispatcher', 'integrity'],
  checkNetwork,
  prepare: (hop, firstUrl) => (goesThroughNext(hop) ? prepareGlobalFetch : prepareNodeFetch)(hop, firstUrl),
};

export function transportFor(given: Fetch | 'global' | undefined): Transport {
  if (!given) return DEFAULT;
  if (given === 'global' || given === (globalThis.fetch as unknown)) return GLOBAL_FETCH;
  return { refuses: [], prepare: (hop, firstUrl) => prepareFetch(given, hop, firstUrl) };
}

/** For APIFactory, which otherwise leaves a body as it is: the two fetches that we know get a stream in a way that they can send. */
export function initForWrapped(fn: unknown, init: Record<string, unknown>): object {
  if (fn === globalThis.fetch && isPackageForm(init.body)) {
    const { body, type } = encodePackageForm(init.body);
    return { duplex: 'half', ...init, body, headers: { ...(init.headers as object), 'content-type': type } };
  }
  if (!isStream(init.body)) return init;
  if (isNodeFetch(fn)) return { ...init, body: toReadable(init.body) };
  return fn === globalThis.fetch ? { duplex: 'half', ...init } : init;
}
