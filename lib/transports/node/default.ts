import nodeFetch from 'node-fetch';
import { noop } from '../../util/noop.js';
import { isStream } from '../../util/streams.js';
import type { Transport } from '../transport.js';
import { fetchTransport, type Fetch } from '../web/fetch.js';
import { nodeFetchTransport, RawHead } from './node-fetch.js';
import { toReadable } from './request.js';

// Node's choice of transport. Other platforms get default.platform.ts.

export function transportFor(given: Fetch | undefined): Transport {
  if (!given) return nodeFetchTransport;
  const send: Fetch = async (url, init) => {
    const response = await given(url, init);
    return 'raw' in response.headers && 'getAll' in response.headers
      ? Object.assign(new RawHead(response), { body: response.body })
      : response;
  };
  // Every fetch on Node can send a Node stream, while node-fetch sends a web stream as "[object ReadableStream]".
  return fetchTransport(send, given === (globalThis.fetch as unknown) ? ['agent'] : [], stream =>
    toReadable(stream).on('error', noop),
  );
}

/** For APIFactory, which otherwise leaves a body as it is: the two fetches that we know get a stream in a way that they can send. */
export function initForWrapped(fn: unknown, init: Record<string, unknown>): object {
  if (!isStream(init.body)) return init;
  if (fn === nodeFetch) return { ...init, body: toReadable(init.body) };
  return fn === globalThis.fetch ? { duplex: 'half', ...init } : init;
}
