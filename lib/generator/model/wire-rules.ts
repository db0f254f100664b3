import type { CookieStyle, HeaderStyle, PlaceholderStyle, Style, WireRule } from '../../openapi/table.js';
import { TEXT_TYPE } from '../../reply/parse.js';
import { isFormType } from '../../request/form.js';
import { isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';
import { below, recordAt } from '../read/document.js';
import { COMPOSITIONS } from './keywords.js';
import {
  askedFor,
  isDownload,
  isFileOrJson,
  isJson,
  isMultipart,
  isPlainJson,
  mediaOf,
  successesOf,
  type Media,
} from './media.js';
import { placeholderName, placeholdersIn, type Operation } from './operations.js';
import { ownArguments } from './own-arguments.js';
import { pageStarts } from './page-starts.js';
import type { Schemas } from './schemas.js';
import type { Spelling } from './spellings.js';

// What a document says about one operation on the wire.

const SEPARATED: Readonly<Record<string, Style>> = {
  spaceDelimited: 'space',
  pipeDelimited: 'pipe',
  tabDelimited: 'tab',
};

/** A rule before the table has chosen its defaults. The style of every list and object is spelt out. */
export type FullRule = Omit<WireRule, 'query' | 'form'>;

const isSendable = (type: string): boolean => /^[\w.+-]+\/[\w.+-]+\s*(;[ -~]*)?$/.test(type);

function kindsOf(schema: unknown, place: string, schemas: Schemas): { isList: boolean; isRecord: boolean } {
  const parts = [...schemas.reach(schema, COMPOSITIONS, place)];
  const says = (type: string): boolean => parts.some(part => [part.type].flat().includes(type));
  return {
    isList: says('array') || parts.some(part => part.items),
    isRecord: says('object') || parts.some(part => part.properties),
  };
}

/** `given` is a parameter, or the encoding of a form's field. Undefined for a value that is neither a list nor an object. */
function styleOf(given: Plain, schema: unknown, place: string, schemas: Schemas): Style | undefined {
  const { isList, isRecord } = kindsOf(schema, place, schemas);
  const { style = 'form', explode = style === 'form' } = given;
  if (style === 'deepObject') return 'deep';
  if (!isList && !isRecord) return undefined;
  if (explode) return isRecord ? 'spread' : 'repeat';
  return ownValue(SEPARATED, String(style)) ?? 'comma';
}

/** Google's documents do not mark a resource name, such as `projects/a/datasets/b`, as keeping its slashes. */
function isResourceName({ name, description, schema }: Plain, path: string, isGoogle: boolean): boolean {
  const followsVersion = /\/(v\d\w*|alpha|beta)\/$/.test(path.split(`{${String(name)}}`)[0] ?? '');
  if (/^\^?\w+\\?\/\[\^\\?\/\]/.test(String((schema as Plain | undefined)?.pattern))) return true;
  if (isGoogle) return followsVersion || /^(name|parent|resource)$/.test(String(name));
  return followsVersion && /\bprojects\/[{*]/.test(String(description));
}

function placeholderStyles({ path, parameters }: Operation, schemas: Schemas, isGoogle: boolean): PlaceholderStyle[] {
  return placeholdersIn(path.replace(/[?#].*/s, '')).map((written): PlaceholderStyle => {
    const name = placeholderName(written);
    const { value = {}, place = '' } =
      parameters.find(each => each.value.in === 'path' && placeholderName(String(each.value.name)) === name) ?? {};
    const isMarked = value.allowReserved ?? value['x-ms-skip-url-encoding'] ?? value['x-multi-segment'];
    if (written !== name || isMarked === true || isResourceName(value, path, isGoogle)) return 'reserved';
    const prefix =
      value.style === 'matrix' ? (`;${encodeURIComponent(name)}=` as const) : value.style === 'label' ? '.' : '';
    const { isList, isRecord } = kindsOf(value.schema, place, schemas);
    return isList || isRecord ? [prefix, value.explode === true] : prefix;
  });
}

/** Plain JSON wins among several. A type with a wildcard cannot be sent, and leaves the choice to the body. */
export function bodyTypes({ body }: Operation): string[] {
  const offered = body ? Object.keys(recordAt(body.value, 'content', body.place)) : [];
  const json = offered.includes('application/json') ? 'application/json' : offered.find(isPlainJson);
  if (json) return json === 'application/json' || !isSendable(json) ? [] : [json];
  // As with JSON, a file then chooses multipart.
  if (offered.length === 2 && offered.every(isFormType)) return offered.filter(type => !isMultipart(type)).slice(0, 1);
  return offered.includes('*/*') ? [] : offered.filter(isSendable);
}

/** A result's type is that of the JSON, so JSON is preferred where it is offered. */
function acceptFor(offered: readonly string[]): string {
  const types = offered.filter(type => isSendable(type.replace('/*', '/any')) && !type.includes(','));
  const preferred = types.some(isPlainJson) ? types.filter(isPlainJson).slice(0, 1) : types.filter(isJson);
  if (offered.includes('*/*') && !preferred.length) return '';
  const others = types.filter(type => !preferred.includes(type));
  // Django refuses a download with a 406 unless one of its renderers, which are for JSON, is accepted too.
  if (!preferred.length) return others.length ? [...others, '*/*;q=0.8'].join(', ') : '';
  return [...preferred, ...others.map(type => `${type};q=0.9`)].join(', ');
}

const jsonStyleOf = (schema: unknown, place: string, schemas: Schemas): Style =>
  schemas.keyword(schema, 'type', place) === 'string' ? 'jsonText' : 'json';

/** NestJS labels a bare number or boolean text/html, and a download may be labelled anything. */
function readingOf(media: readonly Media[], schemas: Schemas): Pick<WireRule, 'reads' | 'parses' | 'fileTypes'> {
  const isScalar = ({ type, value, place }: Media): boolean =>
    isJson(type) &&
    [schemas.keyword(value.schema, 'type', place)]
      .flat()
      .every(each => /^(boolean|number|integer|null)$/.test(String(each)));
  if (!media.some(each => isDownload(each, schemas) || isFileOrJson(each, schemas))) {
    return { reads: media.length && media.every(isScalar) ? 'json' : '' };
  }
  const files = media.filter(each => isDownload(each, schemas));
  const others = media.filter(each => !files.includes(each)).map(({ type }) => type);
  const hasJson = others.some(type => isJson(type) || type === '*/*');
  const hasText = others.some(type => !isJson(type) && (TEXT_TYPE.test(type) || type === '*/*'));
  return {
    reads: 'bytes',
    parses: [...(hasJson ? (['json'] as const) : []), ...(hasText ? (['text'] as const) : [])],
    fileTypes: hasText ? files.map(({ type }) => type.replace(/\s*;.*/s, '').toLowerCase()) : [],
  };
}

function headerAndCookieRule({ parameters }: Operation, schemas: Schemas): Pick<WireRule, 'headerKeys' | 'cookieKeys'> {
  const [headerKeys, cookieKeys] = [new Map<string, HeaderStyle>(), new Map<string, CookieStyle>()];
  for (const { value, place } of parameters) {
    const { isList, isRecord } = kindsOf(value.schema, place, schemas);
    const asJson = Object.keys(value.content ?? {}).some(isJson) && 'json';
    const name = String(value.name);
    if (value.in === 'header' && (asJson || isList || isRecord)) {
      headerKeys.set(name.toLowerCase(), asJson || (isRecord && value.explode === true ? 'pairs' : 'comma'));
    }
    const base = value.style === 'cookie' ? 'cookie' : 'form';
    const style = asJson || (value.explode === false ? (`${base} comma` as const) : base);
    if (value.in === 'cookie' && style !== 'form') cookieKeys.set(name, style);
  }
  return { headerKeys: Object.fromEntries(headerKeys), cookieKeys: Object.fromEntries(cookieKeys) };
}

function formRule({ body }: Operation, schemas: Schemas): Pick<WireRule, 'formKeys' | 'parts'> {
  const [formKeys, parts] = [new Map<string, Style>(), new Map<string, string>()];
  for (const [type, given] of Object.entries(body?.value.content ?? {})) {
    if (!isFormType(type)) continue;
    const { value: media, place } = schemas.references.record(given, below(body?.place ?? '', 'content', type));
    const encodings = recordAt(media, 'encoding', place);
    for (const [name, schema] of schemas.propertiesOf(media.schema, COMPOSITIONS, place)) {
      const encoding = recordAt(encodings, name, below(place, 'encoding'));
      const { contentType } = encoding;
      const { isList, isRecord } = kindsOf(schema, place, schemas);
      const isStyled = (encoding.style ?? encoding.explode) !== undefined;
      const style = isStyled
        ? styleOf(encoding, schema, place, schemas)
        : /[/+]json\b/.test(String(contentType))
          ? jsonStyleOf(schema, place, schemas)
          : undefined;
      if (style ?? (isList || isRecord)) formKeys.set(name, style ?? 'repeat');
      if (isString(contentType) && isSendable(contentType)) parts.set(name, contentType);
    }
  }
  return { formKeys: Object.fromEntries(formKeys), parts: Object.fromEntries(parts) };
}

export function ruleFor(
  { operation, slash, extension, literal, isShared }: Spelling,
  schemas: Schemas,
  isGoogle: boolean,
): FullRule {
  const query = operation.parameters.filter(({ value }) => value.in === 'query');
  const styles = query.flatMap(({ value, place }) => {
    const json = mediaOf({ value, place }, schemas.references).find(({ type }) => /json/i.test(type));
    const style = json ? jsonStyleOf(json.value.schema, place, schemas) : styleOf(value, value.schema, place, schemas);
    return style ? [[String(value.name), style] as const] : [];
  });
  const placeholders = placeholderStyles(operation, schemas, isGoogle);
  const types = bodyTypes(operation);
  const offered = Object.keys(operation.body?.value.content ?? {});
  const results = successesOf(operation, schemas.references).flatMap(each =>
    askedFor(mediaOf(each, schemas.references)),
  );
  const namesWith = (flag: string): string[] =>
    query.filter(({ value }) => value[flag] === true).map(({ value }) => String(value.name));
  return {
    slash,
    extension,
    literal: isShared ? '' : literal,
    placeholders: placeholders.some(Boolean) ? placeholders : [],
    accept: acceptFor([...new Set(results.map(({ type }) => type))]),
    ...readingOf(results, schemas),
    starts: pageStarts(operation, schemas),
    own: ownArguments(operation, schemas),
    files: types.length < 2 && offered.length > 1 && offered.some(isMultipart),
    type: types.length > 1 ? types : (types[0] ?? ''),
    queryKeys: Object.fromEntries(styles),
    reserved: namesWith('allowReserved'),
    empty: namesWith('allowEmptyValue'),
    ...headerAndCookieRule(operation, schemas),
    ...formRule(operation, schemas),
  };
}
