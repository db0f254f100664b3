import { ParseError } from '../errors.js';
import type { Kind } from '../types/result.js';
import { concat, joined } from '../util/bytes.js';
import type { Plain } from '../util/guards.js';
import { decodeLoosely, decodeStrictly, encodingOf } from './charset.js';
import type { IncomingReply } from './incoming.js';

const JSON_TYPE = /^[^;,]*[/+]json\s*([;,]|$)/i;
const TEXT_TYPE = /^text\/|^[^;,]*[/+](xml|x-www-form-urlencoded)\s*([;,]|$)/i;

/** `where` places the text in a stream, such as " on line 3". */
export function parseJson({ request, status }: IncomingReply, text: string, where = ''): unknown {
  try {
    return (request.options.parseJson ?? JSON.parse)(text);
  } catch (cause) {
    throw new ParseError(
      request,
      `sent invalid JSON${where}: ${String((cause as Plain | undefined)?.message ?? cause)}`,
      status,
      text,
      { cause },
    );
  }
}

export function decode({ request, status }: IncomingReply, bytes: Uint8Array, encoding: string, where = ''): string {
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;
  const problem = `sent text that is not valid ${encoding.toUpperCase()}${where}: decode _AS('bytes') yourself`;
  throw new ParseError(request, problem, status, decodeLoosely(bytes, encoding));
}

/** With `forgiving`, as for an error's body, what cannot be parsed is given as text. */
export function parseBody(
  reply: IncomingReply,
  chunks: readonly Uint8Array[],
  kind: Kind | undefined,
  forgiving: boolean,
): unknown {
  const type = reply.header('content-type') ?? '';
  if (kind === 'bytes') return concat(chunks);
  if (kind === 'blob') return new Blob(chunks as Uint8Array<ArrayBuffer>[], { type });
  if (!chunks.length) return kind === 'text' ? '' : undefined;
  const isJson = kind === 'json' || (kind !== 'text' && JSON_TYPE.test(type));
  if (!isJson && kind !== 'text' && type && !TEXT_TYPE.test(type)) return concat(chunks);
  const bytes = joined(chunks);
  const encoding = encodingOf(bytes, type);
  let text: string | undefined;
  try {
    text = decode(reply, bytes, encoding);
    if (kind === 'text' || (type && !isJson)) return text;
    return text ? parseJson(reply, text) : undefined;
  } catch (error) {
    if (forgiving || (text && !isJson)) return (error as ParseError).text;
    throw error;
  }
}
