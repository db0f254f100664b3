import { tryJson } from '../contract/messages.js';
import type { ApiNode } from '../index.js';
import { decodeLoosely, UTF8 } from '../reply/charset.js';
import { isJsonType } from '../reply/parse.js';
import type { Route } from '../request/facts.js';
import { FORM_TYPE } from '../request/form.js';
import { withoutForms } from '../request/multipart.js';
import type { Preview } from '../types/plugin.js';
import { bytesOf } from '../util/blobs.js';
import { isParams } from '../util/guards.js';
import { grouped, pairsOf, partsOf } from './forms.js';

/** A request as a transport or a fetch gets it. */
export interface Outgoing extends Preview {
  /** The node that is being sent, where that is known. */
  readonly node?: ApiNode | undefined;
  /** Where that node leads. */
  readonly route?: Route | undefined;
}

/** The same, with its body read. */
export interface Received extends Omit<Outgoing, 'body'> {
  readonly bytes: Uint8Array;
  /** Where the body is labelled as JSON. */
  readonly jsonText: string | undefined;
  readonly json: unknown;
  readonly form: Record<string, unknown> | undefined;
}

export async function receive({ body: given, ...request }: Outgoing): Promise<Received> {
  const labelled = isParams(given) ? { 'content-type': FORM_TYPE, ...request.headers } : request.headers;
  const { headers, body } = withoutForms(labelled, given);
  const bytes = await bytesOf(body ?? '');
  const type = headers['content-type'] ?? '';
  const jsonText = isJsonType(type) && bytes.length ? decodeLoosely(bytes, UTF8) : undefined;
  let form;
  if (/^multipart\/form-data/i.test(type)) form = grouped(partsOf(bytes, type));
  else if (/urlencoded/i.test(type)) form = grouped(pairsOf(decodeLoosely(bytes, UTF8)));
  return { ...request, headers, bytes, jsonText, json: jsonText && tryJson(jsonText)?.value, form };
}
