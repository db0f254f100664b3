import type { Connect } from '../../reply/sink.js';
import { isPackageForm } from '../../request/body.js';
import { encodePackageForm } from '../../request/package-form.js';
import type { Hop } from '../../request/request.js';
import { isFunction } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import type { Soon } from '../../util/soon.js';
import { isStream } from '../../util/streams.js';
import { poolIn, type Transport } from '../transport.js';
import { FETCH_OWN_HEADERS, type Fetch } from '../web/fetch.js';
import { prepareFetch, prepareGlobalFetch } from './fetch.js';
import { checkNetwork, usesNetworkOptions } from './network-options.js';
import { toReadable } from './request.js';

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
  return !poolIn(options, 'agent') && !usesNetworkOptions(options) && !FETCH_OWN_HEADERS.some(name => name in headers);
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

/** The build holds a copy of node-fetch, so the caller's own is known by its text. */
const isNodeFetch = (fn: unknown): boolean => isFunction(fn) && String(fn).includes('node-fetch cannot load');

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

/** `AbortSignal.any` keeps a note of each signal that follows this one, so it is replaced now and then. */
const SENDS_FOR_ONE_SIGNAL = 1000;

let shared: { signal: AbortSignal; sends: number } | undefined;

/** What hooks get when the caller gave no signal. Making one costs a tenth of a send, so it is shared, and keeps no listener. */
export function idleSignal(): AbortSignal {
  if (!shared || shared.sends++ === SENDS_FOR_ONE_SIGNAL) {
    shared = {
      signal: Object.defineProperty(new AbortController().signal, 'addEventListener', { value: noop }),
      sends: 0,
    };
  }
  return shared.signal;
}
