import { isString } from '../request/values.js';
import { noop } from '../sending/abort.js';
import type { BodyStream } from '../types/options.js';
import type { Connection, Head, Sink } from './transport.js';

/** A Response, or what stands for one: node-fetch's has a Node stream, and React Native's has no stream at all. */
export interface ResponseLike extends Head {
  readonly body?: BodyStream | null;
  arrayBuffer?(): Promise<ArrayBuffer>;
}

export interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: Uint8Array | string }>;
  cancel(): Promise<unknown>;
}

export function readerOf(stream: BodyStream): ChunkReader {
  if ('getReader' in stream) return stream.getReader();
  const chunks = stream[Symbol.asyncIterator]();
  return {
    read: () => chunks.next(),
    // A Node stream's iterator does not return while a read is waiting.
    cancel: async () => ((stream as { destroy?(): void }).destroy?.(), chunks.return?.()),
  };
}

export const toBytes = (chunk: Uint8Array | string): Uint8Array =>
  isString(chunk) ? new TextEncoder().encode(chunk) : chunk;

/** Feeds a Response to a sink. */
export function pump(
  respond: () => PromiseLike<ResponseLike> | ResponseLike,
  sink: Sink,
  onClose = noop,
  onEnd = noop,
): Connection {
  let reader: ChunkReader | undefined;
  let resume = noop;
  let closed = false;
  const cancel = (): void => void reader?.cancel().catch(noop);
  const run = async (): Promise<void> => {
    const response = await respond();
    reader = response.body ? readerOf(response.body) : undefined;
    if (closed) return cancel();
    sink.head(response);
    if (response.body === undefined && response.arrayBuffer) sink.data(new Uint8Array(await response.arrayBuffer()));
    while (reader && !closed) {
      const { done, value = '' } = await reader.read();
      if (done) break;
      if (!sink.data(toBytes(value))) await new Promise<void>(resolve => (resume = resolve));
    }
    sink.end();
    onEnd();
  };
  run().catch((error: unknown) => sink.fail(error));
  return {
    resume: () => resume(),
    close() {
      closed = true;
      cancel();
      onClose();
    },
  };
}
