import type { Body, BodyStream, FormFile, PackageForm } from '../types/options.js';
import { chunksOf, joinParts, type Part } from '../util/blobs.js';
import { isBlob, isFormData, isList, isObject, isParams, isString, tagOf } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { randomId } from '../util/random.js';
import { isStream, type NodeStream } from '../util/streams.js';
import { isPackageForm } from './body.js';
import type { Field } from './form.js';
import type { HeaderTexts } from './headers.js';
import { encodePackageForm } from './package-form.js';
import { isFile } from './query.js';

const crlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** A file stream has the path that it reads. */
export function fileNameOf(file: FormFile): string {
  const { name, path } = file as { name?: unknown; path?: unknown };
  if (isString(name)) return name;
  return (isString(path) && path.split(/[/\\]/).pop()) || 'blob';
}

async function* inTurn(parts: readonly Field[1][]): AsyncGenerator<Uint8Array | string> {
  // A file that could not be opened fails the request before any of it is sent.
  for (const part of parts) if ((part as NodeStream).errored) throw (part as NodeStream).errored;
  for (const part of parts) yield* chunksOf(part);
}

/** As the HTML standard encodes a form. Without a stream in it, it is a Blob, which knows its size and reads no file yet. */
export function encodeMultipart(fields: Iterable<Field>): { body: Blob | BodyStream; type: string } {
  const boundary = `awaitpoint-${randomId()}`;
  const parts: Field[1][] = [];
  for (const [name, value, given] of fields) {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(crlf(name))}`);
    if (isString(value)) {
      parts.push(given ? `\r\nContent-Type: ${given}\r\n\r\n${value}\r\n` : `\r\n\r\n${crlf(value)}\r\n`);
    } else {
      if (!isFile(value) || tagOf(value) === 'UriFile') {
        misuse(`Only React Native's fetch can send the { uri } at "${name}": give a Blob`);
      }
      const type = (isBlob(value) && value.type) || given || 'application/octet-stream';
      parts.push(`; filename=${quote(fileNameOf(value))}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n');
    }
  }
  parts.push(`--${boundary}--\r\n`);
  return {
    body: parts.some(isStream) ? inTurn(parts) : joinParts(parts as Part[]),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

/** React Native's FormData is not iterable, and holds a number as it was given. */
export function entriesOf(form: FormData): Field[] {
  const entries = (form as { _parts?: [string, unknown][] })._parts ?? [...form];
  return entries.map(([name, value]) => [
    name,
    isObject(value) && !isList(value) ? (value as FormFile) : String(value),
  ]);
}

/** For those who write the bytes themselves: a form becomes text or a Blob, and gets its boundary. */
export function withoutForms(
  headers: HeaderTexts,
  given: Body | undefined,
): { headers: HeaderTexts; body: Exclude<Body, FormData | URLSearchParams | PackageForm> | undefined } {
  if (!isPackageForm(given) && !isFormData(given)) return { headers, body: isParams(given) ? given.toString() : given };
  const { body, type } = isPackageForm(given) ? encodePackageForm(given) : encodeMultipart(entriesOf(given));
  return { headers: { ...headers, 'content-type': type }, body };
}
