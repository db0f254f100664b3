import type { Connection, ReplyHead, ReplySink } from '../../reply/sink.js';
import { afterReads } from './batch.js';
import { decompress } from './decompress.js';

let started = 0;

/**
 * One hop on node-fetch or undici, which give the body as it was on the wire.
 * It is a class because V8 learns to allocate long-lived literals straight in the old generation,
 * where each dead one keeps its whole response from being collected.
 */
export abstract class NodeConnection implements Connection {
  #decoder: Connection | undefined;
  /** What `content-length` still promises. NaN without one. */
  #left = NaN;
  readonly #number = ++started;

  constructor(
    protected sink: ReplySink,
    private readonly method: string,
  ) {}

  protected abstract resumeWire(): void;
  protected abstract dropWire(): void;

  /** Whether all the bytes that the reply announced have come. */
  protected get isCounted(): boolean {
    return this.#left === 0;
  }

  /** Hands over the head. From then on `receive` takes the wire's bytes, compressed or not. */
  protected begin(head: ReplyHead): void {
    const { status, headers } = head;
    if (status === 101 || status === 204 || status === 304) {
      // These end at their headers, whatever length they announce.
      this.sink.head(head);
      return this.sink.end();
    }
    if (this.method !== 'HEAD') this.#left = parseInt(headers.get('content-length') ?? '');
    const coding = headers.get('content-encoding');
    if (coding) {
      const wire = { resume: () => this.resumeWire(), close: () => this.dropWire() };
      ({ sink: this.sink, connection: this.#decoder } = decompress(coding, wire, this.sink));
    }
    this.sink.head(head);
  }

  /** False asks for a pause. There is none after the last byte: undici would take the connection's end for a cut. */
  protected receive(chunk: Uint8Array): boolean {
    this.#left -= chunk.length;
    return this.sink.data(chunk) || this.isCounted;
  }

  /** The transport's clean end is not taken on trust. */
  protected finish(wasCut = false): void {
    if (this.#left > 0 || (wasCut && !this.isCounted)) {
      this.sink.fail(Object.assign(new Error('the body was cut short'), { code: 'ECONNRESET' }));
    } else this.sink.end();
  }

  /** The latest hop has no later replies to wait for, so a plain loop of awaits loses no turn. */
  schedule(goOn: () => void): void {
    if (this.#number === started) goOn();
    else afterReads(goOn);
  }

  resume(): void {
    if (this.#decoder) this.#decoder.resume();
    else this.resumeWire();
  }

  close(): void {
    if (this.#decoder) this.#decoder.close();
    else this.dropWire();
  }
}
