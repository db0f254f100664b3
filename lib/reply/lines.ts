import { LimitError, ParseError } from '../errors.js';
import { maxBytesIn } from '../request/option-table.js';
import { throwIfAborted } from '../util/abort.js';
import { joined, sizeOf } from '../util/bytes.js';
import { isString } from '../util/guards.js';
import { platformGlobal } from '../util/platform.js';
import { toBytes } from '../util/streams.js';
import { decodeUtf8 } from '../util/utf8.js';
import { isSingleByte, markedEncoding, UTF8 } from './charset.js';
import type { IncomingReply } from './incoming.js';

const LF = 10;
const CR = 13;

/** A line's text, or its bytes when they are not UTF-8. */
export type Line = string | Uint8Array;

export function checkSize({ request }: IncomingReply, size: number, what: string): void {
  const maxBytes = maxBytesIn(request.options);
  if (size > maxBytes) throw new LimitError(request, `sent ${what} of more than maxBytes (${maxBytes})`);
}

/** For a loop over what has arrived. The signal that `timeout.total` makes stops following the caller's at the body's end. */
export function stopIfAborted({ request }: IncomingReply): void {
  throwIfAborted(request.signal);
  throwIfAborted(request.options.signal);
}

export const onLine = (number: number): string => ` on line ${number}`;

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

/**
 * Reads a streamed body as lines that end in LF, CRLF or CR, a batch at a time.
 * The lines that come before a fault do not depend on where the chunks were cut.
 */
export class LineReader {
  /** Whether the batch is a last line that has no line end. */
  isUnfinished = false;
  /** For a line that is not UTF-8. */
  encoding = UTF8;

  readonly #reply: IncomingReply;
  readonly #label: string | undefined;
  #transcoder: TextDecoder | undefined;
  /** The start of a line whose end has not come. */
  #parts: Uint8Array[] = [];
  #size = 0;
  #hasStarted = false;
  #hasEnded = false;
  #afterCr = false;
  #isFirstLine = true;

  /** `label` is the encoding to assume when there is no byte-order mark. */
  constructor(reply: IncomingReply, label?: string) {
    this.#reply = reply;
    this.#label = label;
  }

  /** The next lines, or undefined at the end of the body. */
  async next(): Promise<Line[] | undefined> {
    while (!this.#hasEnded) {
      checkSize(this.#reply, this.#size, 'a line');
      const chunks = await (this.#hasStarted ? this.#reply.next() : this.#start());
      this.#hasEnded = !chunks.length;
      const lines = this.#linesIn(this.#transcode(joined(chunks)));
      if (lines.length) return lines;
    }
    checkSize(this.#reply, this.#size, 'a line');
    this.isUnfinished = true;
    return this.#size ? this.#split(this.#takeParts()) : undefined;
  }

  async #start(): Promise<Uint8Array[]> {
    const chunks = await this.#reply.next();
    // A byte-order mark may come in pieces. Other text is not kept waiting.
    while ((chunks[0]?.[0] ?? 0) >= 0xef && sizeOf(chunks) < 4) {
      const more = await this.#reply.next();
      if (!more.length) break;
      chunks.push(...more);
    }
    this.#hasStarted = true;
    this.encoding = markedEncoding(joined(chunks)) ?? this.#label ?? UTF8;
    // In these, a byte that looks like a line end may be part of a character.
    if (this.encoding !== UTF8 && !isSingleByte(this.encoding)) {
      this.#transcoder = new (platformGlobal('TextDecoder'))(this.encoding, { fatal: true, ignoreBOM: true });
    }
    return chunks;
  }

  #transcode(bytes: Uint8Array): Uint8Array {
    try {
      return this.#transcoder ? toBytes(this.#transcoder.decode(bytes, { stream: !this.#hasEnded })) : bytes;
    } catch (cause) {
      const { request, status } = this.#reply;
      throw new ParseError(request, `sent text that is not valid ${this.encoding.toUpperCase()}`, status, '', {
        cause,
      });
    }
  }

  #addPart(bytes: Uint8Array): void {
    if (bytes.length) this.#parts.push(bytes);
    this.#size += bytes.length;
  }

  #takeParts(): Uint8Array {
    this.#size = 0;
    return joined(this.#parts.splice(0));
  }

  #linesIn(chunk: Uint8Array): Line[] {
    if (!chunk.length) return [];
    if (this.#afterCr && chunk[0] === LF) chunk = chunk.subarray(1);
    this.#afterCr = chunk.at(-1) === CR;
    const end = chunk.findLastIndex(isLineEnd) + 1;
    this.#addPart(chunk.subarray(0, end));
    const finished = end ? this.#takeParts() : undefined;
    this.#addPart(chunk.subarray(end));
    return finished ? this.#split(finished) : [];
  }

  /** Whole lines are decoded in one call, unless one of them is too long or is not UTF-8. */
  #split(bytes: Uint8Array): Line[] {
    const text = bytes.length > maxBytesIn(this.#reply.request.options) ? undefined : this.#decode(bytes);
    const lines = isString(text) ? text.split(text.includes('\r') ? /\r\n?|\n/ : '\n') : this.#splitBytes(bytes);
    if (isString(text) && !this.isUnfinished) lines.pop();
    const [first] = lines;
    if (this.#isFirstLine && isString(first)) lines[0] = first.replace(/^\ufeff/, '');
    this.#isFirstLine = false;
    return lines;
  }

  #splitBytes(bytes: Uint8Array): Line[] {
    const lines: Line[] = [];
    for (let start = 0; start < bytes.length;) {
      let end = start;
      while (end < bytes.length && !isLineEnd(bytes[end] ?? LF)) end++;
      if (end - start > maxBytesIn(this.#reply.request.options)) {
        // The next call throws for it, once the lines before it have been read.
        this.#size = end - start;
        break;
      }
      lines.push(this.#decode(bytes.subarray(start, end)));
      start = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    }
    return lines;
  }

  #decode(bytes: Uint8Array): Line {
    return decodeUtf8(bytes) ?? bytes;
  }
}
