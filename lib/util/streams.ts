import type { BodyStream } from '../types/options.js';
import { isObject, isString, tagOf } from './guards.js';

export const isStream = (value: unknown): value is BodyStream =>
  isObject(value) && (tagOf(value) === 'ReadableStream' || Symbol.asyncIterator in value);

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
