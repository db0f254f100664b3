import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { withoutForms } from '../../request/multipart.js';
import type { Hop } from '../../request/request.js';
import type { BodyStream } from '../../types/options.js';
import { isBlob, isString } from '../../util/guards.js';
import { isStream } from '../../util/streams.js';

export function toReadable(stream: BodyStream): Readable {
  if (stream instanceof Readable) return stream;
  return 'getReader' in stream
    ? Readable.fromWeb(stream as NodeWebStream)
    : Readable.from(stream, { objectMode: false });
}

/** The headers and body that both of Node's transports send. */
export function toNodeRequest(hop: Hop): { headers: Record<string, string>; body: Buffer | Readable | undefined } {
  const { headers: given, body } =
    hop.body === undefined ? { headers: hop.headers, body: undefined } : withoutForms(hop.headers, hop.body);
  const headers: Record<string, string> = { 'accept-encoding': 'gzip, deflate, br', ...given };
  // A range of a compressed body cannot be decompressed.
  if (given.range && !given['accept-encoding']) headers['accept-encoding'] = 'identity';
  if (body === undefined) return { headers, body };
  if (isString(body)) return { headers, body: Buffer.from(body) };
  if (isBlob(body)) {
    headers['content-length'] = String(body.size);
    return { headers, body: toReadable(body.stream()) };
  }
  if (isStream(body)) return { headers, body: toReadable(body) };
  return {
    headers,
    body: ArrayBuffer.isView(body) ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : Buffer.from(body),
  };
}
