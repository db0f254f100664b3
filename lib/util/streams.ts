import type { BodyStream } from '../types/options.js';
import { isFunction, isObject, isString, tagOf, type Plain } from './guards.js';
import { mustBe } from './misuse.js';
import { noop } from './noop.js';
import { encodeUtf8 } from './utf8.js';

/** The parts of a Node.js stream that a web stream lacks. */
export interface NodeStream {
  on?(event: string, listener: (value: never) => void): unknown;
  destroy?(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
}

export interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: Uint8Array | string }>;
  cancel(): Promise<unknown>;
}

/** Hermes lacks the symbol, and Babel then uses this name. */
const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';

export const isStream = (value: unknown): value is BodyStream =>
  isObject(value) && (isFunction((value as Plain).getReader) || ASYNC_ITERATOR in value);

const heard = /* @__PURE__ */ new WeakSet<object>();

/** A Node.js stream that fails with no listener ends the process. It keeps the error, for whoever reads it later. */
export function hearErrors(stream: NodeStream): void {
  if (!heard.has(stream)) stream.on?.('error', noop);
  heard.add(stream);
}

export function readerOf(stream: BodyStream): ChunkReader {
  if ('getReader' in stream) return stream.getReader();
  const chunks = stream[ASYNC_ITERATOR]();
  return {
    read: () => chunks.next(),
    async cancel() {
      // A Node.js stream's iterator does not return while a read is waiting.
      (stream as NodeStream).destroy?.();
      await chunks.return?.();
    },
  };
}

/** Closes a stream, unless a reader has locked it, who then has to. */
export function closeStream(stream: BodyStream): void {
  if (!(stream as Partial<ReadableStream>).locked) readerOf(stream).cancel().catch(noop);
}

export function toBytes(chunk: unknown): Uint8Array {
  if (isString(chunk)) return encodeUtf8(chunk);
  return tagOf(chunk) === 'Uint8Array' ? (chunk as Uint8Array) : mustBe("A stream's chunk", 'text or bytes', chunk);
}
