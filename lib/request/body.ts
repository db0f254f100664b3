import type { Body, NodeOptions, Query, QueryStyle, RawBody } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';
import { copy } from '../util/copy.js';
import {
  isBlob,
  isDate,
  isFormData,
  isFunction,
  isNumber,
  isObject,
  isParams,
  isString,
  tagOf,
} from '../util/guards.js';
import { kindOf, misuse, mustBe } from '../util/misuse.js';
import { isStream } from '../util/streams.js';
import { encodeQuery, flatten, textOfValue } from './query.js';

export interface Encoded {
  readonly body?: Body | undefined;
  /** The content type, unless the caller gives one. */
  readonly type?: string | undefined;
}

export const FORM_TYPE = 'application/x-www-form-urlencoded';

export const A_BODY = 'text, bytes, a Blob, a form or a stream (data goes in json)';

export const isRawBody = (value: unknown): value is RawBody =>
  ArrayBuffer.isView(value) ||
  tagOf(value) === 'ArrayBuffer' ||
  isBlob(value) ||
  isFormData(value) ||
  isParams(value) ||
  isStream(value);

/** Whether JSON would turn `given` into `null` or `{}`, or a node that was not awaited into its description. */
function isLost(given: unknown, written: unknown): boolean {
  if (isNumber(written)) return !isFinite(written);
  if (isObject(written)) return !/^(Object|Array)$/.test(tagOf(written)) && JSON.stringify(written) === '{}';
  return isFunction(given) ? 'then' in given : written === null && isDate(given);
}

function refuseLoss(this: Query, key: string, value: unknown): unknown {
  return isLost(this[key], value)
    ? misuse(`json cannot hold ${kindOf(this[key])} at "${key}": convert or await it first`)
    : value;
}

function encodeJson({ json, stringifyJson }: NodeOptions): string {
  const text = stringifyJson ? stringifyJson(copy(json)) : JSON.stringify(json);
  if (!isString(text)) misuse(`json gave no text for ${kindOf(json)}`);
  // A replacer is slow, so it runs only on text that shows a sign of loss.
  if (!stringifyJson && /null|\{\}|"[A-Z]+ \S*\//.test(text)) JSON.stringify(json, refuseLoss);
  return text;
}

/** A form's fields, with every value that is not a Blob as text. */
export function fieldsOf(form: Query, style?: QueryStyle): [string, string | Blob][] {
  const fields: [string, string | Blob][] = [];
  flatten(form, style, (key, value) => {
    const textOf = (item: unknown): string => textOfValue(item, key);
    fields.push([key, isBlob(value) ? value : [value].flat().map(textOf).join()]);
  });
  return fields;
}

function encodeForm(form: Query, { queryStyle }: NodeOptions): Encoded {
  const fields = fieldsOf(form, queryStyle);
  if (fields.every(([, value]) => isString(value))) return { body: encodeQuery(form, queryStyle), type: FORM_TYPE };
  const body = new FormData();
  for (const [key, value] of fields) body.append(key, value);
  return { body };
}

export function encodeBody(options: NodeOptions): Encoded {
  if (options.json !== undefined) return { body: encodeJson(options), type: 'application/json' };
  return options.form ? encodeForm(options.form as Query, options) : { body: copy(options.body) ?? undefined };
}

const sentStreams = /* @__PURE__ */ new WeakSet<object>();

/** The body for one trip on the wire. A stream that was sent before would arrive empty, so it throws. */
export function takeBody(request: Pick<ApiRequest, 'body'>): Body | undefined {
  const body = isFunction(request.body) ? request.body() : request.body;
  // Options were checked long before, but a send hook can put anything here.
  if (body != null && !isString(body) && !isRawBody(body)) mustBe('body', A_BODY, body);
  if (isStream(body)) {
    const { locked, destroyed } = body as { locked?: boolean; destroyed?: boolean };
    if (locked || destroyed || sentStreams.has(body)) misuse('A stream body can be sent once: give a fresh stream');
    sentStreams.add(body);
  }
  return body ?? undefined;
}
