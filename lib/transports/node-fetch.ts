import { Readable } from 'node:stream';
import nodeFetch, { type RequestInit } from 'node-fetch';
import { decompress } from './decompress.js';
import { toNodeRequest } from './node-body.js';
import { transportInit, type Carrier, type Connection, type Head } from './transport.js';

/** All that node-fetch uses of an AbortSignal, at a small part of a real one's cost. */
class LightSignal {
  aborted = false;
  #listener: (() => void) | undefined;

  get [Symbol.toStringTag](): string {
    return 'AbortSignal';
  }

  addEventListener(_type: string, listener: () => void): void {
    this.#listener = listener;
  }

  removeEventListener(): void {
    this.#listener = undefined;
  }

  abort(): void {
    this.aborted = true;
    this.#listener?.();
  }
}

/** node-fetch's Headers join `set-cookie` values when iterated, and only `raw()` keeps them apart. */
export function headOf({ status, statusText, headers }: Head): Head {
  const pairs = (): Iterator<[string, string]> =>
    Object.entries((headers as unknown as { raw(): Record<string, string[]> }).raw())
      .flatMap(([name, values]) => values.map((value): [string, string] => [name, value]))
      .values();
  return { status, statusText, headers: { get: name => headers.get(name), [Symbol.iterator]: pairs } };
}

export const nodeFetchCarrier: Carrier = {
  refuses: ['dispatcher', 'integrity'],
  open(trip, sink) {
    const { headers, body } = toNodeRequest(trip);
    // Node frames a body of unknown length only for some methods. On DELETE it would send the bytes bare.
    if (body instanceof Readable && !headers['content-length']) headers['transfer-encoding'] = 'chunked';
    const signal = new LightSignal();
    let stream: Readable | undefined;
    let connection: Connection = {
      resume: () => void stream?.resume(),
      close() {
        signal.abort();
        stream?.destroy();
      },
    };
    const init = {
      ...transportInit(trip.options),
      method: trip.method,
      headers,
      body,
      signal,
      redirect: 'manual',
      compress: false,
    };
    nodeFetch(trip.url, init as unknown as RequestInit).then(
      response => {
        const source = (stream = response.body as Readable);
        // node-fetch destroys `response.body` when a chunked reply does not end in the bytes that it expects,
        // as one with trailers never does. Node reports a real cut by itself.
        Object.defineProperty(response, 'body', { value: null });
        const head = headOf(response);
        const coding = head.headers.get('content-encoding');
        if (coding) ({ sink, connection } = decompress(coding, connection, sink));
        sink.head(head);
        source
          .on('data', (chunk: Uint8Array) => sink.data(chunk) || source.pause())
          .on('end', () => sink.end())
          .on('error', error => sink.fail(error));
      },
      (error: unknown) => sink.fail(error),
    );
    return { resume: () => connection.resume(), close: () => connection.close() };
  },
};
