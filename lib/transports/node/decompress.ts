import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Connection, ReplyHead, ReplySink } from '../../reply/sink.js';

type CreateDecoder = (firstByte: number) => Transform;

/** More than any server applies. Each costs a decoder's memory. */
const MAX_CODINGS = 5;

// These fail on a stream that stops early, where node-fetch's own decoders pass on the part that came.
const DECODERS = new Map<string, CreateDecoder | undefined>([
  ['gzip', () => zlib.createGunzip()],
  // Some servers leave out the zlib wrapper that "deflate" is meant to have.
  ['deflate', firstByte => ((firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
  ['br', () => zlib.createBrotliDecompress()],
]);

/** Undoes one coding on the way to `sink`. */
class Decoding implements ReplySink, Connection {
  #decoder: Transform | undefined;
  #openEnds = 2;

  constructor(
    private readonly create: CreateDecoder,
    private readonly source: Connection,
    public sink: ReplySink,
  ) {}

  head(head: ReplyHead): void {
    this.sink.head(head);
  }

  data(chunk: Uint8Array): boolean {
    const [firstByte] = chunk;
    if (firstByte === undefined) return true;
    const decoder = (this.#decoder ??= this.create(firstByte)
      .on('data', (plain: Uint8Array) => this.sink.data(plain) || this.#decoder?.pause())
      .on('drain', () => this.source.resume())
      .on('end', () => this.#finish())
      .on('error', error => this.sink.fail(error)));
    // Bytes after the end of the compressed stream are padding.
    return decoder.destroyed || decoder.write(chunk);
  }

  /** The body is whole when both the compressed stream and the message around it have ended. */
  #finish(): void {
    if (--this.#openEnds) this.source.resume();
    else this.sink.end();
  }

  end(): void {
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
  const codings = contentEncoding
    .toLowerCase()
    .split(',')
    .map(coding => coding.trim().replace(/^x-/, ''));
  const creators = codings.filter(coding => coding && coding !== 'identity').map(coding => DECODERS.get(coding));
  if (creators.length > MAX_CODINGS) sink.fail(new Error(`more than ${MAX_CODINGS} content codings`));
  else if (creators.every(create => create !== undefined)) {
    const stages: Decoding[] = [];
    for (const create of creators.reverse()) {
      const before = stages.at(-1);
      const stage = new Decoding(create, before ?? connection, sink);
      if (before) before.sink = stage;
      stages.push(stage);
    }
    return { sink: stages[0] ?? sink, connection: stages.at(-1) ?? connection };
  }
  return { sink, connection };
}
