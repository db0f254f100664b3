import type { BodyStream } from '../types/options.js';
import { throwIfAborted } from '../util/abort.js';
import { FOR_SERVERS } from '../util/build.js';
import { noop } from '../util/noop.js';
import { pulled } from '../util/pulled.js';
import { readerOf, toBytes, type ChunkReader } from '../util/streams.js';
import type { Connection, ReplyHead, ReplySink } from './sink.js';

/** A Response, or what stands for one: node-fetch's has a Node stream, and React Native's has no stream at all. */
export interface FetchResponse extends ReplyHead {
  readonly body?: BodyStream | null;
  arrayBuffer?(): Promise<ArrayBuffer>;
  text?(): Promise<string>;
}

/** Feeds a Response to a sink. */
export function pump(
  respond: () => PromiseLike<FetchResponse> | FetchResponse,
  sink: ReplySink,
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
    // SvelteKit keeps a reply for hydration only once it has been read.
    if (FOR_SERVERS && response.body === null) await response.text?.();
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

/** An upload that tells the sink as it moves, and lets go of its source when the hop is over, which a fetch may not. */
export function untilAborted(upload: BodyStream, signal: AbortSignal, sink: ReplySink): ReadableStream<Uint8Array> {
  const reader = readerOf(upload);
  const cancel = (): void => void reader.cancel().catch(noop);
  signal.addEventListener('abort', cancel);
  return pulled(async () => {
    try {
      const { done, value } = await reader.read();
      // A cancelled read looks like the end, which would pass part of a body off as whole.
      throwIfAborted(signal);
      sink.touch();
      return done ? undefined : toBytes(value);
    } catch (error) {
      // Some fetches would hide the cause, or hang.
      sink.fail(error);
      throw error;
    }
  }, cancel);
}
