import { isJsonType } from '../reply/parse.js';
import { listed } from '../reply/sink.js';
import { checkHeader } from '../request/headers.js';
import { encodeJson } from '../request/json.js';
import type { BodyStream } from '../types/options.js';
import { bytesOf } from '../util/blobs.js';
import { isBlob, isBytes, isFunction, isNumber, isObject, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { closeStream, isStream, readerOf, toBytes } from '../util/streams.js';
import type { Pair } from './forms.js';
import type { ReplyHeaders } from './types.js';

/** What a mock sends back. */
export interface Answer {
  readonly status: number;
  readonly statusText?: string;
  readonly headers: readonly Pair<string>[];
  readonly body: Uint8Array | BodyStream;
}

export const toPairs = (headers: ReplyHeaders = {}): Pair<string>[] =>
  Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map(value => [name.toLowerCase(), checkHeader(name, String(value)) as string] as const),
  );

/** Of any make. */
export const isResponse = (value: unknown): value is Response =>
  isObject(value) && isNumber((value as Plain).status) && isFunction((value as Plain).arrayBuffer);

/** The copy's chunks. Its source is cancelled only once the original is too, which `isLast` allows. */
function chunksOfCopy(copy: BodyStream, original: Response, isLast: boolean): BodyStream {
  const reader = readerOf(copy);
  const cancel = (): Promise<void> => {
    // Neither settles before the other.
    reader.cancel().catch(noop);
    if (isLast && original.body) closeStream(original.body);
    return Promise.resolve();
  };
  let isDone = false;
  const read = async (): Promise<{ done?: boolean }> => {
    const next = await reader.read();
    isDone ||= !!next.done;
    return next;
  };
  return { getReader: () => ({ read, cancel: async () => isDone || cancel() }) } as unknown as BodyStream;
}

/** It is cloned, so that it can answer again. With `isLast`, a reader that leaves cancels it. JSON that `isChecked` is read whole. */
export async function fromResponse(
  given: Response,
  more: readonly Pair<string>[],
  isLast: boolean,
  isChecked: boolean,
): Promise<Answer> {
  if (given.bodyUsed) misuse("A mock's Response has been read already");
  const response = given.clone();
  const { status, statusText, body } = response;
  const headers = [...[...response.headers].map(([name, value]) => [name.toLowerCase(), value] as const), ...more];
  const isWhole = !body || (isChecked && isJsonType(response.headers.get('content-type')));
  const bytes = isWhole ? new Uint8Array(await response.arrayBuffer()) : chunksOfCopy(body, given, isLast);
  return { status, statusText, headers, body: bytes };
}

const sentStreams = /* @__PURE__ */ new WeakSet<object>();

/** `expected` is the media type that the request asks for first, or that the document gives. */
async function encode(body: unknown, label: string | null, expected: string): Promise<[Answer['body'], type: string]> {
  if (body === undefined) return [new Uint8Array(), ''];
  if (isStream(body)) {
    if (sentStreams.has(body)) misuse("The reply's stream is spent: give a function that makes a new one");
    sentStreams.add(body);
    return [body, expected];
  }
  if (isBlob(body) || isBytes(body)) {
    return [await bytesOf(body), (isBlob(body) && body.type) || 'application/octet-stream'];
  }
  // A text with a type of its own is sent as it is.
  const isText = isString(body) && (label ?? !isJsonType(expected));
  if (!isText) return [toBytes(encodeJson({ json: body })), 'application/json'];
  return [toBytes(body), /^text\/|nd-?json|jsonl/.test(expected) ? expected : 'text/plain; charset=utf-8'];
}

export async function toAnswer(
  status: number,
  given: unknown,
  headers: readonly Pair<string>[],
  expected: string,
): Promise<Answer> {
  const label = listed(headers).get('content-type');
  const [body, type] = await encode(given, label, expected);
  return { status, headers: label || !type ? headers : [...headers, ['content-type', type]], body };
}
