import { pump, untilAborted, type FetchResponse } from '../../reply/pump.js';
import type { Connect, ReplySink } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { FOR_SERVERS } from '../../util/build.js';
import { noop } from '../../util/noop.js';
import { isStream } from '../../util/streams.js';
import { transportInit } from '../transport.js';

export type Fetch = (url: string, init: Record<string, unknown>) => PromiseLike<FetchResponse>;

/** What a platform's own fetch drops in silence, or fails on. */
export const FETCH_OWN_HEADERS = ['host', 'expect', 'transfer-encoding', 'upgrade', 'keep-alive'];

const ZSTD_MAGIC = '40,181,47,253';

/** A fetch that does not know zstd passes the compressed bytes on, under the same headers as one that does. */
function refusingZstd(sink: ReplySink): ReplySink {
  const start: number[] = [];
  let fields: Iterable<[string, string]> = [];
  const saysZstd = (): boolean => /zstd/i.test(new Headers([...fields]).get('content-encoding') ?? '');
  return {
    head(head) {
      fields = head.headers;
      sink.head(head);
    },
    data(chunk) {
      if (start.length < 4) {
        start.push(...chunk.subarray(0, 4 - start.length));
        if (start.join() === ZSTD_MAGIC && saysZstd()) sink.fail(new RangeError('this fetch cannot decode zstd'));
      }
      return sink.data(chunk);
    },
    end: () => sink.end(),
    fail: error => sink.fail(error),
    touch: noop,
  };
}

/** Sends a hop with any fetch-like function. `convert` turns a stream into a body that this platform's fetches can send. */
export const connectWithFetch =
  (
    fetch: Fetch,
    { method, url, headers, body, options }: Hop,
    convert: (stream: ReadableStream<Uint8Array>) => unknown,
    redirect = 'manual',
  ): Connect =>
  sink => {
    const controller = new AbortController();
    const { signal } = controller;
    const init = { method, headers: { ...headers }, body, redirect, signal, ...transportInit(options) };
    const abort = (): void => controller.abort();
    const checked = FOR_SERVERS ? refusingZstd(sink) : sink;
    if (!isStream(body)) return pump(() => fetch(url, init), checked, abort);
    const upload = async (): Promise<FetchResponse> =>
      fetch(url, { ...init, body: await convert(untilAborted(body, signal, sink)), duplex: 'half' });
    return pump(upload, checked, abort, abort);
  };
