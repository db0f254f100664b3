import type { Catalog } from '../contract/catalog.js';
import { merged, NO_FAULTS, type Faults } from '../contract/faults.js';
import { itemFaults, replyFaults, requestFaults, toError, tryJson } from '../contract/messages.js';
import { replyFor, streamsOf, type Form, type Message, type Operations } from '../contract/operations.js';
import { sampleOf } from '../contract/sample.js';
import type { Keywords } from '../contract/schema.js';
import { ApiError } from '../index.js';
import { decodeLoosely, UTF8 } from '../reply/charset.js';
import { EventParser } from '../reply/event-parser.js';
import { isJsonType } from '../reply/parse.js';
import { listed } from '../reply/sink.js';
import { isFormType } from '../request/form.js';
import { NO_LOCATION, parseUrl } from '../request/base.js';
import { pathBelow } from '../request/url.js';
import { isString } from '../util/guards.js';
import { isStream } from '../util/streams.js';
import { toAnswer, type Answer } from './answer.js';
import type { Pair } from './forms.js';
import type { Received } from './received.js';

const pathIn = (url: string): string => parseUrl(url, NO_LOCATION)?.pathname ?? '';

/** The texts of a stream's lines, or the data of its events. */
function itemsIn(text: string, isEvents: boolean): { value: string; event?: string | undefined }[] {
  const [lines, parser] = [[...text.split(/\r\n?|\n/), ''], new EventParser({ id: undefined, waitMs: 0 })];
  return lines.flatMap(line => {
    const { data = '', event } = isEvents ? (parser.feed(line) ?? {}) : { data: line };
    return data.trim() ? { value: data, event } : [];
  });
}

/** What the document says of one request. */
export class Documented {
  private constructor(
    private readonly catalog: Catalog,
    private readonly operations: Operations,
    private readonly request: Received,
  ) {}

  /** An app seldom has the document's own base, so the origin does not count. */
  static find(catalog: Catalog, request: Received): Documented | undefined {
    const { method, url, node, route } = request;
    const path = pathIn(url);
    // After a redirect, the node is no longer what is being sent.
    const operations =
      node && route?.options.method === method && path.endsWith(node.__path)
        ? catalog.router.operationAt(route)
        : catalog.router.findLoosely(method, pathBelow(pathIn(catalog.contract.base ?? '/'), path) || path)?.value;
    return operations && new Documented(catalog, operations(), request);
  }

  /** The first that is listed. Some operations only ever redirect. */
  get successStatus(): number {
    const keys = Object.keys(this.operations[0].replies).sort();
    return Number(keys.find(key => key.startsWith('2'))?.replace('XX', '00') ?? 200);
  }

  messageAt(status: number): Message | undefined {
    return replyFor(this.operations[0], status);
  }

  checkRequest(): void {
    const { bytes, jsonText, json, form, headers } = this.request;
    const body = bytes.length || form ? { type: headers['content-type'], text: jsonText } : undefined;
    const faults = requestFaults(this.catalog, this.operations, body);
    if (faults.count) throw toError(this.request, 'request', faults, json);
  }

  /** A body that is a stream goes unchecked, since it may never end. */
  checkReply(answer: Answer): void {
    const { status, body } = answer;
    if (isStream(body) || this.request.method === 'HEAD') return;
    const [type, text] = [listed(answer.headers).get('content-type') ?? '', decodeLoosely(body, UTF8)];
    const isEvents = /event-stream/i.test(type);
    const value = text ? ((isJsonType(type) && tryJson(text)) || { value: text }).value : undefined;
    const faults: Faults =
      isEvents || /nd-?json|jsonl/i.test(type)
        ? itemsIn(text, isEvents)
            .map(item => itemFaults(this.catalog, this.operations, { status, type, ...item, isText: true }))
            .reduce(merged, NO_FAULTS)
        : replyFaults(this.catalog, this.operations, { status, type, value }, this.request.headers.accept);
    if (faults.count) throw toError(this.request, 'reply', faults, value);
  }

  #sample(schema: unknown, example?: unknown): unknown {
    const found = sampleOf(schema, example, this.catalog.resolve);
    if (!found) {
      throw new ApiError(this.request, 'has no mock rule, and no sample was found that fits its schema: add a rule');
    }
    return found.value;
  }

  /** One line, or one event of the first kind. */
  #item({ type, item, events: [kind] = [] }: Form): string {
    const value = this.#sample(kind ? kind.data : item);
    if (!/event-stream/i.test(type)) return `${JSON.stringify(value)}\n`;
    const name = kind?.names?.[0];
    // The payload of a named event is JSON, unless the document gives its very text.
    const { const: only, enum: listed } = Object(kind?.data) as Keywords;
    const isText = isString(value) && (!kind || (only ?? listed) !== undefined);
    const data = (isText ? value : JSON.stringify(value)).replace(/^/gm, 'data: ');
    return `${name ? `event: ${name}\n` : ''}${data}\n\n`;
  }

  /** The document's example, or a sample. */
  example(status: number, headers: readonly Pair<string>[] = []): Promise<Answer> {
    const message = status === 204 ? undefined : this.messageAt(status);
    const { type = '', schema, example } = message?.forms[0] ?? {};
    const [json, [stream]] = [isFormType(type) ? undefined : schema, streamsOf(message)];
    const labelled = (body: unknown, label: string): Promise<Answer> =>
      toAnswer(status, body, listed(headers).get('content-type') ? headers : [...headers, ['content-type', label]], '');
    if (stream && (json === undefined || this.request.headers.accept?.startsWith(stream.type))) {
      return labelled(this.#item(stream), stream.type);
    }
    if (json !== undefined) {
      return labelled(
        JSON.stringify(this.#sample(json, example)),
        isJsonType(type) && !type.includes('*') ? type : 'application/json',
      );
    }
    if (!type) return toAnswer(status, undefined, headers, '');
    return labelled(isString(example) ? example : 'sample', type.includes('*') ? 'application/octet-stream' : type);
  }
}
