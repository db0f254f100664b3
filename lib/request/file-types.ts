import { isBlob, isString } from '../util/guards.js';
import { ownValue } from '../util/records.js';
import type { Field } from './form.js';
import { fileNameOf } from './multipart.js';

// A browser knows a file's type from the system. A server knows only its name, and an upload filter wants the type.

const TYPES: Readonly<Record<string, string>> = {
  avif: 'image/avif',
  bmp: 'image/bmp',
  gif: 'image/gif',
  heic: 'image/heic',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  tif: 'image/tiff',
  tiff: 'image/tiff',
  webp: 'image/webp',
  m4a: 'audio/mp4',
  mp3: 'audio/mpeg',
  ogg: 'audio/ogg',
  wav: 'audio/wav',
  mov: 'video/quicktime',
  mp4: 'video/mp4',
  webm: 'video/webm',
  csv: 'text/csv',
  htm: 'text/html',
  html: 'text/html',
  md: 'text/markdown',
  txt: 'text/plain',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  gz: 'application/gzip',
  json: 'application/json',
  pdf: 'application/pdf',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  xml: 'application/xml',
  zip: 'application/zip',
};

/** A file that has no type gets that of its extension. */
export function withFileType(field: Field): Field {
  const [key, value, given] = field;
  if (isString(value) || given || (isBlob(value) && value.type)) return field;
  const name = fileNameOf(value);
  const type = ownValue(TYPES, /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '');
  // A FormData takes a part's type from the File alone.
  return type ? [key, value instanceof Blob ? new File([value], name, { type }) : value, type] : field;
}
