import nodeFetch from 'node-fetch';
import { isStream } from '../request/body.js';
import { noop } from '../sending/abort.js';
import { fetchCarrier, type Fetch } from './fetch.js';
import { toReadable } from './node-body.js';
import { nodeFetchCarrier, RawHead } from './node-fetch.js';
import type { Carrier } from './transport.js';

// Node's choice of transport. Other platforms get default.platform.ts.

export function carrierFor(given: Fetch | undefined): Carrier {
  if (!given) return nodeFetchCarrier;
  const send: Fetch = async (url, init) => {
    const response = await given(url, init);
    return 'raw' in response.headers && 'getAll' in response.headers
      ? Object.assign(new RawHead(response), { body: response.body })
      : response;
  };
  // Every fetch on Node can send a Node stream, while node-fetch sends a web stream as "[object ReadableStream]".
  return fetchCarrier(send, given === (globalThis.fetch as unknown) ? ['agent'] : [], stream =>
    toReadable(stream).on('error', noop),
  );
}

/** For APIFactory, which otherwise leaves a body as it is: the two fetches that we know get a stream in a way that they can send. */
export function initForWrapped(fn: unknown, init: Record<string, unknown>): object {
  if (!isStream(init.body)) return init;
  if (fn === nodeFetch) return { ...init, body: toReadable(init.body) };
  return fn === globalThis.fetch ? { duplex: 'half', ...init } : init;
}
