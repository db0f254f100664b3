import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import type { ReplySink } from '../../reply/sink.js';
import { withoutForms } from '../../request/multipart.js';
import type { Hop } from '../../request/request.js';
import type { BodyStream } from '../../types/options.js';
import { chunksOf, joinParts, type Part } from '../../util/blobs.js';
import { isBlob, isString } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { isStream, readerOf, toBytes } from '../../util/streams.js';

const SLICE = 65_536;

/**
 * An upload as a stream of bytes. Node.js would throw where nobody can catch it on any other chunk, and would
 * send bytes past the declared `length` as the start of the next request.
 */
export function toReadable(stream: BodyStream, length?: string, onChunk = noop): Readable {
  const reader = readerOf(stream);
  let left = Number(length ?? NaN);
  async function nextChunk(): Promise<Uint8Array | null> {
    for (;;) {
      const { done, value } = await reader.read();
      const chunk = done ? null : toBytes(value);
      left -= chunk?.length ?? 0;
      if (left < 0 || (done && left > 0)) throw new RangeError('the body does not match its content-length');
      onChunk();
      if (chunk?.length !== 0) return chunk;
    }
  }
  return new Readable({
    read() {
      nextChunk().then(
        chunk => this.push(chunk),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      reader.cancel().catch(noop);
      done(error);
    },
  });
}

async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(blob)) {
    for (let start = 0; start < chunk.length; start += SLICE) yield chunk.subarray(start, start + SLICE);
  }
}

/** `timeout.idle` can see an upload move only if it is handed over a piece at a time. */
export function inSlicesIfWatched(hop: Hop): Hop {
  const { timeout } = hop.options;
  if (hop.body === undefined || isStream(hop.body) || typeof timeout !== 'object' || !timeout.idle) return hop;
  const { headers, body } = withoutForms(hop.headers, hop.body);
  const blob = joinParts([body as Part]);
  return blob.size > SLICE
    ? { ...hop, headers: { ...headers, 'content-length': String(blob.size) }, body: slicesOf(blob) }
    : hop;
}

/** The headers and body that both of Node.js's own transports send. */
export function toNodeRequest(
  given: Hop,
  sink: ReplySink,
): { headers: Record<string, string>; body: string | Buffer | Readable | undefined } {
  const hop = inSlicesIfWatched(given);
  const { headers: own, body } =
    hop.body === undefined ? { headers: hop.headers, body: undefined } : withoutForms(hop.headers, hop.body);
  // A range of a compressed body cannot be decompressed.
  const headers = Object.assign(
    { 'accept-encoding': own.range ? 'identity' : 'gzip, deflate, br' } as Record<string, string>,
    own,
  );
  if (body && (isBlob(body) || isStream(body))) {
    if (isBlob(body)) headers['content-length'] = String(body.size);
    return {
      headers,
      body: toReadable(isBlob(body) ? slicesOf(body) : body, headers['content-length'], () => sink.touch()),
    };
  }
  // The transport counts these itself, and a count that was copied from another request would be wrong.
  if (own['content-length']) delete headers['content-length'];
  if (body === undefined || isString(body)) return { headers, body };
  return {
    headers,
    body: ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : Buffer.from(body),
  };
}
