import { replyFor, type Catalog, type Operations } from '../contract/catalog.js';
import { merged, NO_FAULTS, type Faults } from '../contract/faults.js';
import { itemFaults, replyFaults, requestFaults, toError, tryJson } from '../contract/messages.js';
import { sampleOf } from '../contract/sample.js';
import { ApiError } from '../index.js';
import type { ContractMessage } from '../openapi/contract-format.js';
import { decodeLoosely, UTF8 } from '../reply/charset.js';
import { EventParser } from '../reply/event-parser.js';
import { isJsonType } from '../reply/parse.js';
import { listed } from '../reply/sink.js';
import { NO_LOCATION, parseUrl } from '../request/base.js';
import { pathBelow } from '../request/url.js';
import { isString } from '../util/guards.js';
import { isStream } from '../util/streams.js';
import { toAnswer, type Answer } from './answer.js';
import type { Pair } from './forms.js';
import type { Received } from './received.js';

const pathIn = (url: string): string => parseUrl(url, NO_LOCATION)?.pathname ?? '';

/** The texts of a stream's lines, or the data of its events. */
function itemsIn(text: string, isEvents: boolean): string[] {
  const [lines, parser] = [[...text.split(/\r\n?|\n/), ''], new EventParser({ id: undefined, waitMs: 0 })];
  return lines.map(line => (isEvents ? (parser.feed(line)?.data ?? '') : line)).filter(item => item.trim());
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

  messageAt(status: number): ContractMessage {
    return replyFor(this.operations[0], status) ?? {};
  }

  checkRequest(): void {
    const { bytes, jsonText, json, form } = this.request;
    const faults = requestFaults(this.catalog, this.operations, bytes.length > 0 || !!form, jsonText);
    if (faults.length) throw toError(this.request, 'request', faults, json);
  }

  /** A body that is a stream goes unchecked, since it may never end. */
  checkReply(answer: Answer): void {
    const { status, body } = answer;
    if (isStream(body) || this.request.method === 'HEAD') return;
    const [type, text] = [listed(answer.headers).get('content-type') ?? '', decodeLoosely(body, UTF8)];
    const isEvents = /event-stream/i.test(type);
    const value = text ? (isJsonType(type) && tryJson(text) ? tryJson(text)?.value : text) : undefined;
    const faults: Faults =
      isEvents || /nd-?json|jsonl/i.test(type)
        ? itemsIn(text, isEvents)
            .map(item => itemFaults(this.catalog, this.operations, status, item, true))
            .reduce(merged, NO_FAULTS)
        : replyFaults(this.catalog, this.operations, { status, type, asked: this.request.headers.accept, value });
    if (faults.length) throw toError(this.request, 'reply', faults, value);
  }

  #sample(schema: unknown, example?: unknown): unknown {
    const found = sampleOf(schema, example, this.catalog.resolve);
    if (!found) {
      throw new ApiError(this.request, 'has no mock rule, and no sample was found that fits its schema: add a rule');
    }
    return found.value;
  }

  /** The document's example, or a sample. */
  example(status: number, headers: readonly Pair<string>[] = []): Promise<Answer> {
    const { type = '', json, example, stream } = status === 204 ? {} : this.messageAt(status);
    const labelled = (body: unknown, label: string): Promise<Answer> =>
      toAnswer(status, body, listed(headers).get('content-type') ? headers : [...headers, ['content-type', label]], '');
    if (stream && (json === undefined || this.request.headers.accept?.startsWith(stream.type))) {
      const item = this.#sample(stream.item);
      if (!/event-stream/i.test(stream.type)) return labelled(`${JSON.stringify(item)}\n`, stream.type);
      return labelled(`${(isString(item) ? item : JSON.stringify(item)).replace(/^/gm, 'data: ')}\n\n`, stream.type);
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
