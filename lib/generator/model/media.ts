import { TEXT_TYPE } from '../../reply/parse.js';
import { isPlain, type Plain } from '../../util/guards.js';
import { below, recordAt, withoutExtensions } from '../read/document.js';
import type { Located, References } from '../read/references.js';
import { COMPOSITIONS } from './keywords.js';
import type { Operation } from './operations.js';
import type { Schemas } from './schemas.js';

// What a document's media types mean for a body or a reply.

export const isJson = (type: string): boolean => /[/+]json\s*(;|$)/i.test(type);
export const isPlainJson = (type: string): boolean => /^application\/json\s*(;|$)/i.test(type);
export const isMultipart = (type: string): boolean => /^multipart\/form-data/i.test(type);
export const isEventStream = (type: string): boolean => /^text\/event-stream/i.test(type);

export type Media = Located & { readonly type: string };

/** The media of a body, a response or a parameter. */
export const mediaOf = ({ value, place }: Located, references: References): Media[] =>
  Object.entries(recordAt(value, 'content', place)).map(([type, given]) => ({
    type,
    ...references.record(given, below(place, 'content', type)),
  }));

export const responsesOf = ({ value, place }: Operation, references: References): (Located & { status: string })[] =>
  withoutExtensions(recordAt(value, 'responses', place)).map(([status, given]) => ({
    status,
    ...references.record(given, below(place, 'responses', status)),
  }));

export const headersOf = ({ value, place }: Located, references: References): (Located & { name: string })[] =>
  Object.entries(recordAt(value, 'headers', place)).map(([name, given]) => ({
    name,
    ...references.record(given, below(place, 'headers', name)),
  }));

/** A parameter's or a header's. */
export function schemaOfValue({ value, place }: Located): unknown {
  const [media] = Object.values(recordAt(value, 'content', place)) as (Plain | null | undefined)[];
  return value.schema ?? media?.schema;
}

/** `default` speaks for success only when no 2xx does. */
export function successesOf(operation: Operation, references: References): (Located & { status: string })[] {
  const responses = responsesOf(operation, references);
  const successes = responses.filter(({ status }) => status.startsWith('2'));
  return successes.length ? successes : responses.filter(({ status }) => status === 'default');
}

/** Those that the client asks for. It leaves out what is only the JSON in another form, as ASP.NET and Django list. */
export function askedFor(media: readonly Media[]): readonly Media[] {
  const json = media.find(({ type }) => isPlainJson(type)) ?? media.find(({ type }) => isJson(type));
  if (!json || media.length === 1) return media;
  const isSame = ({ value }: Media): boolean => JSON.stringify(value.schema) === JSON.stringify(json.value.schema);
  return media.filter(each => each === json || isEventStream(each.type) || !isSame(each));
}

/** `format: byte` is base64, but springdoc also writes it for a reply of raw bytes. */
export function isBinary(schema: unknown, formats = /^binary$/): boolean {
  if (!isPlain(schema)) return false;
  const isRaw =
    schema.contentMediaType && !schema.contentEncoding && !/json|^text\//i.test(schema.contentMediaType as string);
  return schema.type === 'file' || formats.test(String(schema.format)) || !!isRaw;
}

const STREAM = /event-stream|nd-?json|jsonl/i;
const FILE = /^(image|audio|video|font)\/|^application\/(octet-stream|pdf|zip|gzip|vnd\.(ms-|openxml))/i;

const saysBinary = ({ value, place }: Media, schemas: Schemas, formats?: RegExp): boolean =>
  [...schemas.reach(value.schema, ['allOf'], place)].some(each => isBinary(each, formats));

/** Whether a reply is a file, whatever the server will call it. */
export function isDownload(media: Media, schemas: Schemas): boolean {
  const { type, value, place } = media;
  if (isJson(type) || STREAM.test(type)) return false;
  if (type === '*/*') return saysBinary(media, schemas, /^(binary|byte)$/);
  if (TEXT_TYPE.test(type)) return saysBinary(media, schemas);
  const isText = schemas.keyword(value.schema, 'type', place) === 'string';
  return saysBinary(media, schemas) || isText || (FILE.test(type) && !Object.keys(value.schema ?? {}).length);
}

/** Swagger's `produces` is often JSON for a whole document, though one reply is a file. */
export const isFileOrJson = (media: Media, schemas: Schemas): boolean =>
  isJson(media.type) && saysBinary(media, schemas);

/** The binary schemas of a body that can hold a file. In JSON alone, such a schema can only be text. */
export function filesIn({ body }: Operation, schemas: Schemas): Plain[] {
  return (body ? mediaOf(body, schemas.references) : []).flatMap(({ type, value, place }) => {
    const fields = new Set(isMultipart(type) ? schemas.propertiesOf(value.schema, COMPOSITIONS, place).values() : []);
    for (const field of fields) {
      for (const inner of schemas.propertiesOf(field, [...COMPOSITIONS, 'items'], place).values()) fields.add(inner);
    }
    const whole = isJson(type) || /^text\/|xml|yaml|urlencoded|^\*/i.test(type) ? [] : [value.schema];
    return [...fields, ...whole]
      .flatMap(each => [...schemas.reach(each, [...COMPOSITIONS, 'items'], place)])
      .filter(each => isBinary(each));
  });
}
