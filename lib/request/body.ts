import type { Body, NodeOptions, PackageForm, Query, RawBody } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';
import { FOR_SERVERS } from '../util/build.js';
import { copy } from '../util/copy.js';
import { isFormData, isFunction, isObject, isParams, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { asPlain } from '../util/records.js';
import { isStream, type NodeStream } from '../util/streams.js';
import { fieldsOf, FORM_TYPE, toFormData, type Field } from './form.js';
import { encodeJson } from './json.js';
import { encodeQuery, isFile } from './query.js';

export interface Encoded {
  readonly body?: Body | undefined;
  /** The content type to send, which is the caller's unless that would contradict the body. */
  readonly type?: string | undefined;
  readonly length?: number | undefined;
}

export const A_BODY = 'text, bytes, a Blob, a form or a stream (data goes in json)';

/** A form of the `form-data` package, which is a stream of the kind that Node.js had at first. */
export const isPackageForm = (value: unknown): value is PackageForm => isObject(value) && 'getBoundary' in value;

export const isRawBody = (value: unknown): value is RawBody =>
  isFile(value) || isFormData(value) || isParams(value) || (FOR_SERVERS && isPackageForm(value));

/** Such a label on a form was inherited from a parent, and is not meant for it. */
export const formTypeFor = (label: string): string => (/^$|json|multipart/i.test(label) ? FORM_TYPE : label);

/** The content type that the caller gave, once a function for it has been called. */
export const labelIn = ({ headers }: NodeOptions): string => (headers['content-type'] as string | undefined) ?? '';

const asFormData = (fields: Field[]): Encoded => ({ body: toFormData(fields) });

export function encodeBody(options: NodeOptions, encodeMultipart = asFormData): Encoded {
  const { json, form, queryStyle } = options;
  const label = labelIn(options);
  if (json !== undefined) return { body: encodeJson(options), type: label || 'application/json' };
  if (form === undefined) return { body: (copy(options.body) as Body | null) ?? undefined };
  const fields = fieldsOf(form, queryStyle);
  if (/^multipart/i.test(label) || fields.some(([, value]) => !isString(value))) return encodeMultipart(fields);
  return { body: encodeQuery(asPlain(form) as Query, queryStyle), type: formTypeFor(label) };
}

export const refuseReuse = (): never => misuse('A stream body can be sent once: give a fresh stream');

const sentStreams = /* @__PURE__ */ new WeakSet<object>();

export const isUnsent = (body: unknown): boolean => isStream(body) && !sentStreams.has(body);

/** The body for one hop. A stream that was sent before would arrive empty, so it throws. */
export function takeBody(request: Pick<ApiRequest, 'body'>): Body | undefined {
  const body = isFunction(request.body) ? request.body() : request.body;
  // Options were checked long before, but a hook can put anything here.
  if (body != null && !isString(body) && !isRawBody(body)) mustBe('body', A_BODY, body);
  if (isStream(body)) {
    const { locked, destroyed, errored } = body as NodeStream & { locked?: boolean };
    // One that has failed gives its own error when it is read.
    if (locked || (destroyed && !errored) || sentStreams.has(body)) refuseReuse();
    sentStreams.add(body);
  }
  return body ?? undefined;
}
