import { toBytes } from './streams.js';
import { charactersOf } from './utf8.js';

export const sizeOf = (chunks: readonly Uint8Array[]): number => chunks.reduce((size, chunk) => size + chunk.length, 0);

/** Always a plain array with memory of its own: a Node chunk may be a view of a shared pool. */
export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(sizeOf(chunks));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** For reading at once, where sharing memory does no harm. */
export const joined = (chunks: readonly Uint8Array[]): Uint8Array =>
  (chunks.length === 1 && chunks[0]) || concat(chunks);

/** Bytes, or a text's UTF-8, as one character for each byte. */
export const toByteText = (data: string | Uint8Array): string => charactersOf(toBytes(data));
