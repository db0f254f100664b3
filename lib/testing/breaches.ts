import { merged, NO_FAULTS, type Faults } from '../contract/faults.js';
import { itemFaults, replyFaults, requestFaults, toError, tryJson } from '../contract/messages.js';
import { decodeLoosely, UTF8 } from '../reply/charset.js';
import { EventParser } from '../reply/event-parser.js';
import { isJsonType } from '../reply/parse.js';
import { listed } from '../reply/sink.js';
import { isStream } from '../util/streams.js';
import type { Answer } from './answer.js';
import type { Documented } from './documented.js';
import type { Received } from './received.js';

// How a request, or a rule's answer, breaks the document. Each gives the error, if there is one.

export function breachOfRequest({ source, operations }: Documented, request: Received): Error | undefined {
  const { bytes, jsonText, json, form, headers } = request;
  const body = bytes.length || form ? { type: headers['content-type'], text: jsonText, parsed: json } : undefined;
  const faults = requestFaults(source.catalog, operations, body);
  return faults.count ? toError(request, 'request', faults, json) : undefined;
}

/** The texts of a stream's lines, or the data of its events. */
function itemsIn(text: string, isEvents: boolean): { value: string; event?: string | undefined }[] {
  const [lines, parser] = [[...text.split(/\r\n?|\n/), ''], new EventParser({ id: undefined, waitMs: 0 })];
  return lines.flatMap(line => {
    const { data = '', event } = isEvents ? (parser.feed(line) ?? {}) : { data: line };
    return data.trim() ? { value: data, event } : [];
  });
}

/** A body that is a stream goes unchecked, since it may never end. */
export function breachOfReply(
  { source: { catalog }, operations }: Documented,
  request: Received,
  answer: Answer,
): Error | undefined {
  const { status, body } = answer;
  if (isStream(body) || request.method === 'HEAD') return undefined;
  const [type, text] = [listed(answer.headers).get('content-type') ?? '', decodeLoosely(body, UTF8)];
  // A gateway has not read the document.
  if (status >= 500 && !(text && isJsonType(type))) return undefined;
  const isEvents = /event-stream/i.test(type);
  const value = text ? ((isJsonType(type) && tryJson(text)) || { value: text }).value : undefined;
  const faults: Faults =
    isEvents || /nd-?json|jsonl/i.test(type)
      ? itemsIn(text, isEvents)
          .map(item => itemFaults(catalog, operations, { status, type, ...item, isText: true }))
          .reduce(merged, NO_FAULTS)
      : replyFaults(catalog, operations, { status, type, value }, request.headers.accept);
  return faults.count ? toError(request, 'reply', faults, value) : undefined;
}
