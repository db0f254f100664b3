import type { BodyStream, NodeOptions } from '../types/options.js';
import { isOwnMake } from '../util/blobs.js';
import { FOR_SERVERS } from '../util/build.js';
import { isBlob, isFormData, isParams, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { isStream } from '../util/streams.js';
import { encodeBody, formTypeFor, isPackageForm, labelIn, type Encoded } from './body.js';
import { withFileType } from './file-types.js';
import { filesIn, takesUris, toFormData, type Field } from './form.js';
import { encodeMultipart } from './multipart.js';
import { encodePackageForm, streamOfPackageForm } from './package-form.js';

export function refuseBodyOnGet(method: string, body: unknown): void {
  if (body != null && (method === 'GET' || method === 'HEAD')) {
    misuse(`A ${method} cannot have a body: add _POST, or use query`);
  }
}

function asMultipart(given: Field[]): Encoded {
  const fields = given.map(withFileType);
  return fields.some(([, value]) => isStream(value) || !(takesUris() || isOwnMake(value)))
    ? encodeMultipart(fields)
    : { body: toFormData(fields) };
}

/** `createApi`'s encoding. It gives each body the type that fetch would, so that every transport sends the same. */
export function encodeClientBody(options: NodeOptions): Encoded {
  const { body, type } = encodeBody(options, FOR_SERVERS ? asMultipart : undefined);
  if (body === undefined) return {};
  refuseBodyOnGet(options.method, body);
  const label = labelIn(options);
  if (FOR_SERVERS && isPackageForm(body)) return encodePackageForm(body);
  if (isFormData(body)) return { body };
  if (isParams(body)) return { body: body.toString(), type: formTypeFor(label) };
  if (!isString(body)) return { body, type: type ?? (label || (isBlob(body) ? body.type : undefined)) };
  if (/charset="?(?!"|utf-?8)/i.test(label) && /[^\0-\x7f]/.test(body)) {
    misuse('Text is sent as UTF-8, which its content-type denies: change the charset, or give bytes');
  }
  return { body, type: type ?? (label || 'text/plain;charset=UTF-8') };
}

/** The streams that a request would upload. */
export function uploadsIn({ body, form, json }: NodeOptions): BodyStream[] {
  if (body) return isPackageForm(body) ? [streamOfPackageForm(body)] : [body].filter(isStream);
  // A content type or a generated client can make a form of `json`.
  return filesIn(form ?? json).filter(isStream);
}
