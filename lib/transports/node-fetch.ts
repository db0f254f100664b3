import { Readable } from 'node:stream';
import nodeFetch, { type RequestInit } from 'node-fetch';
import { decompress } from './decompress.js';
import { toNodeRequest } from './node-body.js';
import { transportInit, type Carrier, type Connection, type Head, type Sink } from './transport.js';

// What lives as long as a request is a class instance here. V8 learns to allocate such literals
// straight in the old generation, where each dead one keeps its whole response from being collected.

/** node-fetch's Headers join `set-cookie` values when iterated, and only `raw()` keeps them apart. */
export class RawHead implements Head {
  readonly status: number;
  readonly statusText: string | undefined;
  readonly #headers: Head['headers'];

  constructor(response: Head) {
    this.status = response.status;
    this.statusText = response.statusText;
    this.#headers = response.headers;
  }

  get headers(): Head['headers'] {
    return this;
  }

  get(name: string): string | null {
    return this.#headers.get(name);
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    const raw = (this.#headers as unknown as { raw(): Record<string, string[]> }).raw();
    for (const [name, values] of Object.entries(raw)) for (const value of values) yield [name, value];
  }
}

/** One call of node-fetch. It doubles as that call's AbortSignal, at a small part of a real one's cost. */
class Exchange implements Connection {
  aborted = false;
  #onAbort: (() => void) | undefined;
  #body: Readable | undefined;
  #decoder: Connection | undefined;

  get [Symbol.toStringTag](): string {
    return 'AbortSignal';
  }

  addEventListener(_type: string, listener: () => void): void {
    this.#onAbort = listener;
  }

  removeEventListener(): void {
    this.#onAbort = undefined;
  }

  resume(): void {
    (this.#decoder ?? this.#body)?.resume();
  }

  close(): void {
    if (this.#decoder) this.#decoder.close();
    else this.#abort();
  }

  #abort(): void {
    this.aborted = true;
    this.#onAbort?.();
    this.#body?.destroy();
  }

  deliver(response: Head & { body: unknown }, sink: Sink): void {
    const body = (this.#body = response.body as Readable);
    // node-fetch destroys `response.body` when a chunked reply does not end in the bytes that it expects,
    // as one with trailers never does. Node reports a real cut by itself.
    Object.defineProperty(response, 'body', { value: null });
    const head = new RawHead(response);
    const coding = head.get('content-encoding');
    if (coding) {
      const source = { resume: () => body.resume(), close: () => this.#abort() };
      ({ sink, connection: this.#decoder } = decompress(coding, source, sink));
    }
    sink.head(head);
    body
      .on('data', (chunk: Uint8Array) => sink.data(chunk) || body.pause())
      .on('end', () => {
        this.#body = undefined;
        sink.end();
      })
      .on('error', error => sink.fail(error));
  }
}

export const nodeFetchCarrier: Carrier = {
  refuses: ['dispatcher', 'integrity'],
  open(trip, sink) {
    const { headers, body } = toNodeRequest(trip);
    // Node frames a body of unknown length only for some methods. On DELETE it would send the bytes bare.
    if (body instanceof Readable && !headers['content-length']) headers['transfer-encoding'] = 'chunked';
    const exchange = new Exchange();
    const init = {
      method: trip.method,
      headers,
      body,
      signal: exchange,
      redirect: 'manual',
      compress: false,
      ...transportInit(trip.options),
    };
    nodeFetch(trip.url, init as unknown as RequestInit).then(
      response => exchange.deliver(response, sink),
      (error: unknown) => sink.fail(error),
    );
    return exchange;
  },
};
