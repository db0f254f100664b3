import { ParseError } from '../errors.js';
import type { Kind } from '../types/result.js';
import { concat, joined } from '../util/bytes.js';
import type { Plain } from '../util/guards.js';
import { isPending } from '../util/soon.js';
import { decodeLoosely, decodeStrictly, encodingOf } from './charset.js';
import type { IncomingReply } from './incoming.js';

export const isJsonType = (type: string | null | undefined): boolean => /^[^;,]*[/+]json\s*([;,]|$)/i.test(type ?? '');

export const TEXT_TYPE = /^text\/|^[^;,]*[/+](xml|x-www-form-urlencoded)\s*([;,]|$)/i;

/** A promise when the caller's `parseJson` is async. `where` places the text in a stream, as in " on line 3". */
export function parseJson({ request, status }: IncomingReply, text: string, where = ''): unknown {
  const refuse = (cause: unknown): never => {
    const reason = String((cause as Plain | undefined)?.message ?? cause);
    throw new ParseError(request, `sent invalid JSON${where}: ${reason}`, status, text, { cause });
  };
  try {
    const value: unknown = (request.options.parseJson ?? JSON.parse)(text);
    return isPending(value) ? Promise.resolve(value).catch(refuse) : value;
  } catch (cause) {
    return refuse(cause);
  }
}

export function decode({ request, status }: IncomingReply, bytes: Uint8Array, encoding: string, where = ''): string {
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;
  const advice = globalThis.TextDecoder ? "decode _AS('bytes') yourself" : 'other charsets need a TextDecoder polyfill';
  const problem = `sent text that is not valid ${encoding.toUpperCase()}${where}: ${advice}`;
  throw new ParseError(request, problem, status, decodeLoosely(bytes, encoding));
}

function textInstead(error: unknown): string {
  if (error instanceof ParseError) return error.text;
  throw error;
}

/** The value of a whole body, or a promise of it. That of an error is given as text where it cannot be parsed. */
export function parseBody(reply: IncomingReply, chunks: readonly Uint8Array[], kind: Kind | undefined): unknown {
  const type = reply.header('content-type') ?? '';
  if (kind === 'bytes') return concat(chunks);
  if (kind === 'blob') return new Blob(chunks as Uint8Array<ArrayBuffer>[], { type });
  if (!chunks.length) return kind === 'text' ? '' : undefined;
  const isJson = kind === 'json' || isJsonType(type);
  const isText = kind === 'text' || (!isJson && TEXT_TYPE.test(type));
  const isOther = !isJson && !isText && type;
  if (isOther && reply.ok) return concat(chunks);
  const bytes = joined(chunks);
  const encoding = encodingOf(bytes, type, isJson);
  if (isOther && decodeStrictly(bytes, encoding) === undefined) return concat(chunks);
  let forgives = !reply.ok;
  try {
    const text = decode(reply, bytes, encoding);
    if (isText) return text;
    if (!text || (isJson && !text.trimStart())) return undefined;
    // Without a JSON label, JSON is only a guess.
    forgives ||= !isJson;
    const value = parseJson(reply, text);
    return forgives && isPending(value) ? value.catch(textInstead) : value;
  } catch (error) {
    if (forgives) return textInstead(error);
    throw error;
  }
}
