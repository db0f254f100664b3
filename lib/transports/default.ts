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
