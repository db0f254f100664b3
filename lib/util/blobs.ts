import type { BodyStream } from '../types/options.js';
import { concat } from './bytes.js';
import { isBlob, isString } from './guards.js';
import { noop } from './noop.js';
import { platformGlobal } from './platform.js';
import { isStream, readerOf, toBytes } from './streams.js';

// Reading a Blob of any make. jsdom's has no `stream`, and React Native's has no `arrayBuffer` either.

export type Part = string | Blob | ArrayBuffer | ArrayBufferView;

function readWhole(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new (platformGlobal('FileReader'))();
    reader.addEventListener('load', () => resolve(reader.result as ArrayBuffer));
    reader.addEventListener('error', () => reject(reader.error ?? new Error('The Blob could not be read')));
    reader.readAsArrayBuffer(blob);
  });
}

function bytesIn(part: Exclude<Part, Blob>): Uint8Array {
  if (isString(part)) return toBytes(part);
  return ArrayBuffer.isView(part)
    ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength)
    : new Uint8Array(part);
}

export const sizeIn = (part: Part): number => (isBlob(part) ? part.size : bytesIn(part).length);

export async function* chunksOf(part: Part | BodyStream): AsyncGenerator<Uint8Array> {
  if (part instanceof JoinedBlob) for (const each of part.parts) yield* chunksOf(each);
  else if (!isBlob(part) && !isStream(part)) yield bytesIn(part);
  else if (isBlob(part) && !part.stream) yield new Uint8Array(await readWhole(part));
  else {
    const reader = readerOf(isBlob(part) ? part.stream() : part);
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield toBytes(next.value);
    } finally {
      reader.cancel().catch(noop);
    }
  }
}

export async function bytesOf(part: Part | BodyStream): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(part)) chunks.push(chunk);
  return concat(chunks);
}

/** Stands in for a Blob where the platform's would write a part of another make as "[object Blob]". */
class JoinedBlob {
  readonly type = '';
  readonly size: number;

  constructor(readonly parts: readonly Part[]) {
    this.size = parts.reduce((size, part) => size + sizeIn(part), 0);
  }

  get [Symbol.toStringTag](): string {
    return 'Blob';
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await bytesOf(this as unknown as Blob)).buffer;
  }
}

/** Whether the platform's Blob and FormData would take it. */
export const isOwnMake = (part: unknown): boolean => !isBlob(part) || part instanceof Blob;

/** One Blob of these parts, which reads no file yet. */
export const joinParts = (parts: readonly Part[]): Blob =>
  parts.every(isOwnMake) ? new Blob(parts as BlobPart[]) : (new JoinedBlob(parts) as unknown as Blob);
