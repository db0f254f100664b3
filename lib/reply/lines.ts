import { LimitError, ParseError } from '../errors.js';
import { maxBytesIn } from '../request/client-options.js';
import { concat, joined, sizeOf } from '../util/bytes.js';
import { encodingOf, UTF8 } from './charset.js';
import type { IncomingReply } from './incoming.js';
import { decode } from './parse.js';

const LF = 10;
const CR = 13;

interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
  /** In bytes. */
  readonly size: number;
  /** False for a last line that has no line end. */
  readonly ended: boolean;
}

export function checkSize({ request }: IncomingReply, size: number, what: string): void {
  const maxBytes = maxBytesIn(request.options);
  if (size > maxBytes) throw new LimitError(request, `sent ${what} of more than maxBytes (${maxBytes})`);
}

/** The body as UTF-8, where a byte that looks like a line end always is one. */
async function* utf8Chunks(reply: IncomingReply): AsyncGenerator<Uint8Array> {
  let chunks = await reply.next();
  // A byte-order mark may come in pieces. Other text is not kept waiting.
  while ((chunks[0]?.[0] ?? 0) >= 0xef && sizeOf(chunks) < 4) {
    const more = await reply.next();
    if (!more.length) break;
    chunks = [concat([...chunks, ...more])];
  }
  const encoding = encodingOf(joined(chunks), reply.header('content-type') ?? '');
  const decoder = encoding === UTF8 ? undefined : new TextDecoder(encoding, { fatal: true });
  const convert = (chunk?: Uint8Array): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder?.decode(chunk, { stream: !!chunk }));
    } catch (cause) {
      throw new ParseError(reply.request, `sent text that is not valid ${encoding.toUpperCase()}`, reply.status, '', {
        cause,
      });
    }
  };
  for (; chunks.length; chunks = await reply.next()) for (const chunk of chunks) yield decoder ? convert(chunk) : chunk;
  if (decoder) yield convert();
}

/**
 * Lines that end in LF, CRLF or CR, a batch for each chunk. Each line is decoded when it is reached,
 * so what comes before a fault does not depend on where the chunks were cut.
 */
export async function* splitLines(reply: IncomingReply): AsyncGenerator<Iterable<Line>> {
  let parts: Uint8Array[] = [];
  let size = 0;
  let number = 0;
  let afterCr = false;

  function add(bytes: Uint8Array): void {
    checkSize(reply, (size += bytes.length), 'a line');
    if (bytes.length) parts.push(bytes);
  }

  function takeLine(ended: boolean): Line {
    reply.request.signal?.throwIfAborted();
    number++;
    const line = { text: size ? decode(reply, joined(parts), UTF8, ` on line ${number}`) : '', number, size, ended };
    parts = [];
    size = 0;
    return line;
  }

  function* linesIn(chunk: Uint8Array): Generator<Line> {
    const find = (byte: number, from: number): number => (chunk.indexOf(byte, from) + 1 || chunk.length + 1) - 1;
    let start = 0;
    for (let lf = -1, cr = -1; start < chunk.length;) {
      if (afterCr && chunk[start] === LF) start++;
      afterCr = false;
      // Each is searched for only when passed, which keeps a chunk with one kind of line end linear.
      if (lf < start) lf = find(LF, start);
      if (cr < start) cr = find(CR, start);
      const end = Math.min(lf, cr);
      add(chunk.subarray(start, end));
      if (end === chunk.length) return;
      afterCr = end === cr;
      start = end + 1;
      yield takeLine(true);
    }
  }

  for await (const chunk of utf8Chunks(reply)) yield linesIn(chunk);
  if (size) yield [takeLine(false)];
}
