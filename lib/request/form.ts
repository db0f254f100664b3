import type { FormFile, QueryStyle } from '../types/options.js';
import { FOR_PHONES, FOR_SERVERS } from '../util/build.js';
import { copy } from '../util/copy.js';
import { isBytes, isInstance, isList, isObject, isPlain, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { asPlain, mapValues } from '../util/records.js';
import { hearErrors, isStream, type NodeStream } from '../util/streams.js';
import { flatten, isFile, SEPARATORS, textOfValue } from './query.js';

/** `type` is the content type of a multipart form's part. */
export type Field = [name: string, value: string | FormFile, type?: string | undefined];

export const FORM_TYPE = 'application/x-www-form-urlencoded';

export const isFormType = (type: string): boolean => /urlencoded|^multipart\/form-data/i.test(type);

/** React Native's FormData reads files itself, from a `{ uri, name, type }`, and can hold no Blob. */
export const takesUris = (): boolean => 'getParts' in Object(globalThis.FormData?.prototype);

/** There, and only as a form's field or an item of one, such an object is a file. */
export function withUriFiles(value: unknown): unknown {
  if (isList(value)) return value.map(withUriFiles);
  const isUriFile = isPlain(value) && isString(value.uri) && isString(value.name ?? value.type);
  return isUriFile && takesUris() ? Object.assign(Object.create({ [Symbol.toStringTag]: 'UriFile' }), value) : value;
}

/** The files at any depth of some data. An instance with a `toJSON` is sent as that, whatever it holds. */
export function filesIn(data: unknown, files: FormFile[] = [], seen?: Set<object>): FormFile[] {
  if (!isObject(data) || seen?.has(data)) return files;
  const isLiteral = isList(data) || isPlain(data);
  if (isLiteral ? isStream(data) : isFile(data)) files.push(data as FormFile);
  else if (isLiteral || (isInstance(data) && !('toJSON' in data))) {
    // Literals were checked for cycles as they were copied, but not those inside an instance.
    const inner = isLiteral ? seen : (seen ?? new Set<object>());
    inner?.add(data);
    for (const value of Object.values(data)) filesIn(value, files, inner);
  }
  return files;
}

/** A form's fields, with every value that is not a file as text. */
export function fieldsOf(form: unknown, style?: QueryStyle): Field[] {
  const record = asPlain(form);
  if (!isPlain(record)) mustBe('A form', 'a plain object (FormData and URLSearchParams go in body)', form);
  const fields: Field[] = [];
  flatten(FOR_PHONES ? mapValues(copy(record), withUriFiles) : copy(record), style, (key, value) => {
    if (FOR_SERVERS && isStream(value)) hearErrors(value as NodeStream);
    const textOf = (item: unknown): string => textOfValue(item, key);
    fields.push([key, isFile(value) ? value : [value].flat().map(textOf).join(SEPARATORS[String(style)])]);
  });
  return fields;
}

export function toFormData(fields: readonly Field[]): FormData {
  const data = new FormData();
  for (const [key, value] of fields) {
    if (isStream(value)) misuse('A stream in a form needs createApi on a server: here, give a Blob');
    data.append(key, isBytes(value) && !takesUris() ? new Blob([value as BlobPart]) : (value as Blob));
    // A FormData writes a file of another make as "[object File]".
    if (!isString(value) && (takesUris() ? !('uri' in value) : isString(data.getAll(key).pop()))) {
      misuse(
        `This FormData cannot hold the file at "${key}": give ${takesUris() ? '{ uri, name, type }' : 'a Blob of its make'}`,
      );
    }
  }
  return data;
}
