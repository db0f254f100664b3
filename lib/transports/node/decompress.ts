import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Connection, ReplyHead, ReplySink } from '../../reply/sink.js';
import { joined, sizeOf } from '../../util/bytes.js';
import { afterReads } from './batch.js';

interface Coding {
  stream(firstByte: number): Transform;
  /** Decodes a whole body in one call. */
  whole?(bytes: Uint8Array, options: zlib.ZlibOptions): Uint8Array;
}

/** More than any server applies. Each costs a decoder's memory. */
const MAX_CODINGS = 5;

/** One call costs far less than a stream, but holds up the event loop, so both its input and its output are bounded. */
const MAX_SMALL_INPUT = 32_768;
const MAX_SMALL_OUTPUT = 524_288;

function createZstd(): Transform {
  const create = Reflect.get(zlib, 'createZstdDecompress') as (() => Transform) | undefined;
  if (!create) throw new RangeError('this version of Node.js cannot decode zstd');
  return create();
}

// These fail on a stream that stops early, where node-fetch's own decoders pass on the part that came.
const CODINGS = new Map<string, Coding>([
  ['gzip', { stream: () => zlib.createGunzip(), whole: zlib.gunzipSync }],
  // Some servers leave out the zlib wrapper that "deflate" is meant to have.
  ['deflate', { stream: firstByte => ((firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()) }],
  ['br', { stream: () => zlib.createBrotliDecompress(), whole: zlib.brotliDecompressSync }],
  ['zstd', { stream: createZstd }],
]);

/** Undoes one coding on the way to `sink`. */
class Decoding implements ReplySink, Connection {
  #decoder: Transform | undefined;
  /** The first chunks, held for one turn of the event loop in case they are the whole body. */
  readonly #held: Uint8Array[] = [];
  #openEnds = 2;

  constructor(
    private readonly coding: Coding,
    private readonly source: Connection,
    public sink: ReplySink,
  ) {}

  head(head: ReplyHead): void {
    this.sink.head(head);
  }

  touch(): void {
    this.sink.touch();
  }

  data(chunk: Uint8Array): boolean {
    if (!chunk.length) return true;
    if (this.#decoder) {
      this.touch();
      // Bytes after the end of the compressed stream are padding.
      return this.#decoder.destroyed || this.#decoder.write(chunk);
    }
    if (this.#held.push(chunk) === 1) afterReads(() => this.#startStream());
    if (sizeOf(this.#held) > MAX_SMALL_INPUT || this.#held.length > 16) this.#startStream();
    return true;
  }

  #startStream(): void {
    const firstByte = this.#held[0]?.[0];
    if (firstByte === undefined) return;
    const held = joined(this.#held.splice(0));
    try {
      this.#decoder = this.coding
        .stream(firstByte)
        .on('data', (plain: Uint8Array) => this.sink.data(plain) || this.#decoder?.pause())
        .on('drain', () => this.source.resume())
        .on('end', () => this.#finish())
        .on('error', error => this.sink.fail(error));
      this.#decoder.write(held);
    } catch (error) {
      this.sink.fail(error);
    }
  }

  /** Undefined for a body that is too large or is broken, which the stream then deals with. */
  #decodeHeld(): Uint8Array | undefined {
    const bytes = joined(this.#held);
    try {
      // An output buffer under 4 KB comes from Node.js's pool.
      return this.coding.whole?.(bytes, {
        maxOutputLength: MAX_SMALL_OUTPUT,
        chunkSize: Math.max(bytes.length * 4, 2048),
      });
    } catch {
      return undefined;
    }
  }

  /** The body is whole when both the compressed stream and the message around it have ended. */
  #finish(): void {
    if (--this.#openEnds) this.source.resume();
    else this.sink.end();
  }

  end(): void {
    const plain = this.#held.length ? this.#decodeHeld() : undefined;
    if (plain) {
      this.#held.length = 0;
      this.sink.data(plain);
    } else this.#startStream();
    if (!this.#decoder) return this.sink.end();
    this.#decoder.end();
    this.#finish();
  }

  fail(error: unknown): void {
    this.sink.fail(error);
  }

  resume(): void {
    this.#decoder?.resume();
  }

  close(): void {
    this.#held.length = 0;
    this.#decoder?.destroy();
    this.source.close();
  }
}

/**
 * Puts decoders between a connection and its sink. The transport then feeds the returned `sink`,
 * and its reader drives the returned `connection`. Like fetch, it leaves a coding that it does not know.
 */
export function decompress(
  contentEncoding: string,
  connection: Connection,
  sink: ReplySink,
): { sink: ReplySink; connection: Connection } {
  const names = contentEncoding.toLowerCase().match(/[^\s,]+/g) ?? [];
  const codings = names.filter(name => name !== 'identity').map(name => CODINGS.get(name.replace(/^x-/, '')));
  if (codings.length > MAX_CODINGS) sink.fail(new RangeError(`more than ${MAX_CODINGS} content codings`));
  if (codings.length > MAX_CODINGS || !codings.every(coding => !!coding)) return { sink, connection };
  const stages: Decoding[] = [];
  for (const coding of codings.reverse()) stages.push(new Decoding(coding, stages.at(-1) ?? connection, sink));
  for (const [index, stage] of stages.entries()) stage.sink = stages[index + 1] ?? sink;
  return { sink: stages[0] ?? sink, connection: stages.at(-1) ?? connection };
}
