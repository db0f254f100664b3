import type { Catalog } from '../contract/catalog.js';
import {
  replyFor,
  streamsOf,
  type Form,
  type Message,
  type Operation,
  type Operations,
} from '../contract/operations.js';
import type { Keywords } from '../contract/schema.js';
import type { Subject } from '../errors.js';
import { ApiError } from '../index.js';
import { isJsonType, TEXT_TYPE } from '../reply/parse.js';
import { listed } from '../reply/sink.js';
import { keyOf, NO_LOCATION, pairsIn, parseUrl, valueIn } from '../request/base.js';
import type { Route } from '../request/facts.js';
import { isFormType } from '../request/form.js';
import { pathBelow } from '../request/url.js';
import { copy } from '../util/copy.js';
import { isNumber, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { ownValue } from '../util/records.js';
import { toBytes } from '../util/streams.js';
import { toAnswer, type Answer } from './answer.js';
import { queryIn, type Pair } from './forms.js';
import type { Received } from './received.js';
import { askedBy, type Question } from './samples/asked.js';
import { sampleOf } from './samples/sampler.js';
import { Scene } from './samples/scene.js';

/** A mock's contract, and how it makes samples of it. */
export interface Source {
  readonly catalog: Catalog;
  readonly seed: number | string | undefined;
}

const pathIn = (url: string): string => parseUrl(url, NO_LOCATION)?.pathname ?? '';

/** Of `/b` and `/b?acl`, those whose own query the request has most of. */
function fitting(operations: Operations, query: Plain): Operations {
  const fitOf = ({ path }: Operation): number => {
    const pairs = pairsIn(path.replace(/#.*/s, '')).filter(pair => !pair.includes('{'));
    const has = (pair: string): boolean =>
      Object.hasOwn(query, keyOf(pair)) && ['', query[keyOf(pair)]].includes(valueIn(pair));
    return pairs.every(has) ? pairs.length : -1;
  };
  const best = Math.max(...operations.map(fitOf));
  return operations.filter(each => fitOf(each) === best) as unknown as Operations;
}

/** The error of an operation for which nothing valid could be made up. */
export class NoSampleError extends ApiError {}

/** What the document says that one request gets. */
export class Documented {
  readonly operations: Operations;

  private constructor(
    readonly source: Source,
    operations: Operations,
    private readonly request: Subject & Question & { readonly accept?: string | undefined },
  ) {
    this.operations = fitting(operations, request.query);
  }

  static atRoute(source: Source, route: Route, url: string, body: unknown, accept?: string): Documented | undefined {
    const operations = source.catalog.router.operationAt(route);
    const request = { method: route.options.method, url, path: route.written, query: queryIn(url), body, accept };
    return operations && new Documented(source, operations(), request);
  }

  /** An app seldom has the document's own base, so the origin does not count. */
  static find(
    source: Source,
    { method, url, node, route, json, form, headers: { accept } }: Received,
  ): Documented | undefined {
    const [{ router, contract }, whole, body] = [source.catalog, pathIn(url), json ?? form];
    // After a redirect, the node is no longer what is being sent.
    if (node && route?.options.method === method && whole.endsWith(node.__path)) {
      return Documented.atRoute(source, route, url, body, accept);
    }
    const path = pathBelow(pathIn(contract.base ?? '/'), whole) || whole;
    const operations = router.findLoosely(method, path)?.value;
    return operations && new Documented(source, operations(), { method, url, path, query: queryIn(url), body, accept });
  }

  #firstStatus(pattern: RegExp): number | undefined {
    const key = Object.keys(this.operations[0].replies)
      .sort()
      .find(each => pattern.test(each));
    return key === undefined ? undefined : Number(key.replace('3XX', '302').replace('XX', '00'));
  }

  /** The first that is listed. */
  get successStatus(): number {
    return this.#firstStatus(/^2/) ?? 200;
  }

  /** Some operations only ever redirect. */
  get usualStatus(): number {
    return this.#firstStatus(/^2/) ?? this.#firstStatus(/^3(?!04)/) ?? 200;
  }

  messageAt(status: number): Message | undefined {
    return status === 204 ? undefined : replyFor(this.operations[0], status);
  }

  #sample(schema: unknown, example: unknown, status: number): unknown {
    const [{ catalog, seed }, [operation]] = [this.source, this.operations];
    // An error's own example says more than a made-up one.
    const isSeeded = seed !== undefined && (status < 300 || example === undefined);
    const scene = isSeeded ? new Scene(askedBy(seed, operation, this.request, catalog.resolve)) : undefined;
    const found = sampleOf(schema, example, catalog.resolve, scene);
    if ('value' in found) return found.value;
    const place = found.missed.length ? `the field ${found.missed.join('.')}` : 'the reply';
    const problem = `has no mock rule, and no sample was found for ${place} of ${this.request.method} ${operation.path}: add a rule`;
    throw new NoSampleError(this.request, problem);
  }

  /** One line, or one event of the first kind. */
  #item({ type, item, events: [kind] = [] }: Form, status: number): string {
    const value = this.#sample(kind ? kind.data : item, undefined, status);
    if (!/event-stream/i.test(type)) return `${JSON.stringify(value)}\n`;
    const name = kind?.names?.[0];
    // The payload of a named event is JSON, unless the document gives its very text.
    const { const: only, enum: texts } = Object(kind?.data) as Keywords;
    const isText = isString(value) && (!kind || (only ?? texts) !== undefined);
    const data = (isText ? value : JSON.stringify(value)).replace(/^/gm, 'data: ');
    return `${name ? `event: ${name}\n` : ''}${data}\n\n`;
  }

  /** A reply's value and its media type. `isJson` where the value is yet to be written as that. */
  #content(status: number): { value: unknown; type: string; isJson?: boolean } {
    const message = this.messageAt(status);
    const { type = '', schema, example } = message?.forms[0] ?? {};
    const [json, [stream]] = [isFormType(type) ? undefined : schema, streamsOf(message)];
    if (stream && (json === undefined || this.request.accept?.startsWith(stream.type))) {
      return { value: this.#item(stream, status), type: stream.type };
    }
    if (json !== undefined) {
      const label = isJsonType(type) && !type.includes('*') ? type : 'application/json';
      return { value: this.#sample(json, example, status), type: label, isJson: true };
    }
    const text = isString(example) || isNumber(example) ? String(example) : 'sample';
    return { value: type ? text : undefined, type: type.includes('*') ? 'application/octet-stream' : type };
  }

  /** Those that are required, and a redirect's address where the document has one to give. */
  #headers(status: number): Pair<string>[] {
    return (this.messageAt(status)?.headers ?? []).flatMap(({ name, required, schema, example }): Pair<string>[] => {
      const isAddress =
        status >= 300 && /^location$/i.test(name) && (example ?? (schema as Keywords).examples) !== undefined;
      if (!(required ?? isAddress) || /^content-(type|length|encoding)$/i.test(name)) return [];
      const found = sampleOf(schema === true ? { type: 'string' } : schema, example, this.source.catalog.resolve);
      return 'value' in found ? [[name.toLowerCase(), [found.value].flat().join()]] : [];
    });
  }

  /** The document's example, or a sample. */
  answer(status: number, given: readonly Pair<string>[] = []): Promise<Answer> {
    const { value, type, isJson } = this.#content(status);
    const own: Pair<string>[] = [...this.#headers(status), ...(type ? [['content-type', type] as const] : [])];
    const headers = [...given, ...own.filter(([name]) => !listed(given).get(name))];
    return toAnswer(status, isJson ? JSON.stringify(value) : value, headers, '');
  }

  /** What that answer would be parsed as, or else one of the document's named examples. */
  body(name: string | undefined): unknown {
    if (name === undefined) {
      const { value, type, isJson } = this.#content(this.successStatus);
      return isJson || value === undefined || TEXT_TYPE.test(type) ? copy(value) : toBytes(value);
    }
    const successes = Object.entries(this.operations[0].replies).filter(([status]) => !/^[1345]/.test(status));
    const examples = Object.assign(
      {},
      ...successes.flatMap(([, { forms }]) => forms.map(form => form.examples)).reverse(),
    ) as Plain;
    const found = ownValue(examples, name);
    const known = Object.keys(examples).join(', ') || 'none';
    return found === undefined
      ? misuse(`${this.request.method} ${this.operations[0].path} has no example ${name}: it has ${known}`)
      : copy(found);
  }
}
