import type { Connection, ReplyHead, ReplySink } from '../../reply/sink.js';
import { afterReads } from './batch.js';
import { decompress } from './decompress.js';

/**
 * One request on a Node transport, which gets the body as it was on the wire.
 * It is a class because V8 learns to allocate long-lived literals straight in the old generation,
 * where each dead one keeps its whole response from being collected.
 */
export abstract class NodeConnection implements Connection {
  #decoder: Connection | undefined;

  constructor(protected sink: ReplySink) {}

  protected abstract resumeWire(): void;
  protected abstract dropWire(): void;

  /** Hands over the head. From then on `sink` takes the wire's bytes, compressed or not. */
  protected begin(head: ReplyHead): void {
    const coding = head.headers.get('content-encoding');
    if (coding) {
      const wire = { resume: () => this.resumeWire(), close: () => this.dropWire() };
      ({ sink: this.sink, connection: this.#decoder } = decompress(coding, wire, this.sink));
    }
    this.sink.head(head);
  }

  schedule(goOn: () => void): void {
    afterReads(goOn);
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
