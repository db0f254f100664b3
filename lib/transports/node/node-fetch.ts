import { pipeline, Readable, Transform } from 'node:stream';
import nodeFetch, { type RequestInit } from 'node-fetch';
import type { ReplyHead } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { noop } from '../../util/noop.js';
import { transportInit, type Transport } from '../transport.js';
import { NodeConnection } from './connection.js';
import { toNodeRequest } from './request.js';

interface NodeFetchHeaders {
  getAll(name: string): string[];
  raw(): Record<string, string[]>;
}

/** node-fetch's Headers join `set-cookie` values when iterated, and only `raw()` keeps them apart. */
export class RawHead implements ReplyHead {
  readonly status: number;
  readonly statusText: string | undefined;
  readonly #headers: NodeFetchHeaders;

  constructor(response: ReplyHead) {
    this.status = response.status;
    this.statusText = response.statusText;
    this.#headers = response.headers as unknown as NodeFetchHeaders;
  }

  get headers(): ReplyHead['headers'] {
    return this;
  }

  get(name: string): string | null {
    // Their own get() makes two trips through a slow Proxy.
    const values = this.#headers.getAll(name);
    return values.length ? values.join(', ') : null;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    const raw = this.#headers.raw();
    for (const [name, values] of Object.entries(raw)) for (const value of values) yield [name, value];
  }
}

/** Node writes whatever a stream gives, so bytes past the declared length would reach the server as the next request. */
function ofLength(upload: Readable, declared: string | undefined): Readable {
  if (!declared) return upload;
  let left = Number(declared);
  const mismatch = (): Error => new Error('the body does not match its content-length');
  const counter = new Transform({
    transform: (chunk: Buffer, _encoding, done) => done((left -= chunk.length) < 0 ? mismatch() : null, chunk),
    flush: done => done(left ? mismatch() : null),
  });
  return pipeline(upload, counter, noop);
}

/** One call of node-fetch. It doubles as that call's AbortSignal, at a small part of a real one's cost. */
class NodeFetchConnection extends NodeConnection {
  aborted = false;
  #onAbort: (() => void) | undefined;
  #body: Readable | undefined;

  get [Symbol.toStringTag](): string {
    return 'AbortSignal';
  }

  addEventListener(_type: string, listener: () => void): void {
    this.#onAbort = listener;
  }

  removeEventListener(): void {
    this.#onAbort = undefined;
  }

  protected resumeWire(): void {
    this.#body?.resume();
  }

  protected dropWire(): void {
    this.aborted = true;
    this.#onAbort?.();
    this.#body?.destroy();
  }

  start(hop: Hop): this {
    const { headers, body: given } = toNodeRequest(hop);
    const upload = given instanceof Readable ? ofLength(given, headers['content-length']) : undefined;
    const body = upload ?? given;
    // Node frames a body of unknown length only for some methods. On DELETE it would send the bytes bare.
    if (upload && !headers['content-length']) headers['transfer-encoding'] = 'chunked';
    const init = {
      method: hop.method,
      headers,
      body,
      signal: this,
      redirect: 'manual',
      compress: false,
      ...transportInit(hop.options),
    };
    nodeFetch(hop.url, init as unknown as RequestInit).then(
      response => this.#deliver(response, upload),
      (error: unknown) => this.sink.fail(error),
    );
    return this;
  }

  #deliver(response: ReplyHead & { body: unknown }, upload: Readable | undefined): void {
    const body = (this.#body = response.body as Readable);
    // node-fetch destroys `response.body` when a chunked reply does not end in the bytes that it expects,
    // as one with trailers never does. Node reports a real cut by itself.
    Object.defineProperty(response, 'body', { value: null });
    this.begin(new RawHead(response));
    body
      .on('data', (chunk: Uint8Array) => this.sink.data(chunk) || body.pause())
      .on('end', () => {
        this.#body = undefined;
        // A server that has answered in full has no use for the rest of an upload.
        upload?.destroy();
        this.sink.end();
      })
      .on('error', error => this.sink.fail(error))
      // Node 24 keeps each Writable until a full collection. Through its listeners, it would keep the whole connection.
      .on('close', () => body.removeAllListeners().on('error', noop));
  }
}

export const nodeFetchTransport: Transport = {
  refuses: ['dispatcher', 'integrity'],
  open: (hop, sink) => new NodeFetchConnection(sink).start(hop),
};
