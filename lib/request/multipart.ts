import type { Body } from '../types/options.js';
import { isFormData, isParams, isString } from '../util/guards.js';
import type { HeaderTexts } from './headers.js';

const crlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** As the HTML standard encodes a form. The Blob refers to the files without reading them, and knows its size. */
function encodeMultipart(form: FormData, boundary: string): Blob {
  const parts: (string | Blob)[] = [];
  form.forEach((value, name) => {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(crlf(name))}`);
    if (isString(value)) parts.push(`\r\n\r\n${crlf(value)}\r\n`);
    else {
      parts.push(
        `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}\r\n\r\n`,
        value,
        '\r\n',
      );
    }
  });
  return new Blob([...parts, `--${boundary}--\r\n`]);
}

/** For those who write the bytes themselves: a form becomes text or a Blob, and gets its boundary. */
export function withoutForms(
  headers: HeaderTexts,
  body: Body | undefined,
): { headers: HeaderTexts; body: Exclude<Body, FormData | URLSearchParams> | undefined } {
  if (!isFormData(body)) return { headers, body: isParams(body) ? body.toString() : body };
  const boundary = `awaitpoint-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  return {
    headers: { ...headers, 'content-type': `multipart/form-data; boundary=${boundary}` },
    body: encodeMultipart(body, boundary),
  };
}
