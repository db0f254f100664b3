import type { RouteContext } from '../node/own-plugin.js';
import type { Route } from '../request/facts.js';
import { withFileType } from '../request/file-types.js';
import { isOptionInQuery } from '../request/foreign-options.js';
import { filesIn, isFormType, takesUris, toFormData, withUriFiles } from '../request/form.js';
import { encodeMultipart } from '../request/multipart.js';
import { encodeQuery } from '../request/query.js';
import type { NodeOptions, Query } from '../types/options.js';
import { FOR_SERVERS } from '../util/build.js';
import { isList, isObject, isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { asPlain, mapValues, ownValue } from '../util/records.js';
import { trimEnd } from '../util/text.js';
import { asData, withParameters, writeListPlaceholder } from './parameters.js';
import { readerFor } from './reading.js';
import { Router, type Pieces } from './router.js';
import { documentedParts, encodeDocumentedForm, encodeDocumentedQuery } from './styles.js';
import type { PlaceholderStyle, WireRule, WireTable } from './table.js';

// Applies a table's rules to a request. An option that the caller has set always wins.

/** `segments` is undefined when the path has only the defaults. */
type Found = { readonly value: WireRule; readonly segments?: Pieces[] | undefined };

/** Finds a method's rule for a path, with that method's defaults. */
export type Rules = (method: string, path: string) => Found;

export function rulesOf({ defaults = {}, operations = {} }: WireTable): Rules {
  const router = new Router(mapValues(operations, (own, key) => ({ ...defaults[key.replace(/ .*/s, '')], ...own })));
  return (method, path) => router.find(method, path) ?? { value: defaults[method] ?? {} };
}

function writePlaceholder(text: string, style: PlaceholderStyle = ''): string {
  if (!isString(style)) return writeListPlaceholder(text, style);
  if (style === 'list') return text.replaceAll('%2C', ',');
  if (style !== 'reserved') return style + text;
  const parts = text.split('%2F');
  if (parts.some(part => /^\.{0,2}$/.test(part))) {
    misuse('A value with slashes cannot have an empty, "." or ".." part: it would change the path');
  }
  return parts.join('/');
}

function writePath(path: string, { value: rule, segments }: Found): string {
  if (!rule.placeholders || !segments) return path;
  const styles = [...rule.placeholders];
  const write = (piece: string, index: number): string => (index % 2 ? writePlaceholder(piece, styles.shift()) : piece);
  return segments.map(pieces => `/${pieces.map(write).join('')}`).join('');
}

/** The rule for a path as the code spells it, which may already have its slash or its extension. */
function findRule(
  rules: Rules,
  { written: path, options }: Route,
  { last }: RouteContext,
): { path: string; rule: WireRule } {
  const bare = trimEnd(path, /\//);
  const slashed = (bare !== path || options.trailingSlash) && rules(options.method, `${bare}/`);
  if (slashed && slashed.segments) return { path: writePath(`${bare}/`, slashed), rule: slashed.value };
  // An id that happens to end in ".json" is still only an id.
  const endsInId = last?.data !== undefined && (last.params ?? [last.data])[0] === last.data;
  const extension = endsInId ? undefined : /\.\w+$/.exec(bare)?.[0];
  const stem = extension && bare.slice(0, -extension.length);
  const short = stem ? rules(options.method, stem) : undefined;
  if (stem && short?.value.extension === extension) {
    return { path: writePath(stem, short) + path.slice(stem.length), rule: { ...short?.value, extension: '' } };
  }
  const match = rules(options.method, bare);
  return { path: writePath(bare, match) + path.slice(bare.length), rule: match.value };
}

const holdsFile = (fields: unknown): boolean => isPlain(fields) && filesIn(mapValues(fields, withUriFiles)).length > 0;

function typeFor({ json, form, body }: NodeOptions, { type, files }: WireRule): string | undefined {
  if (files && holdsFile(asPlain(form ?? json))) return 'multipart/form-data';
  const offered = [type || []].flat();
  const forms = offered.filter(isFormType);
  if (form) return forms.length > 1 ? undefined : forms[0];
  if (json !== undefined && offered.length > 1) misuse(`Set the header content-type to one of ${offered.join(', ')}`);
  // A raw body that is a form knows its own type.
  return json !== undefined || (body != null && offered.length === 1 && !forms.length) ? offered[0] : undefined;
}

function withBody(options: NodeOptions, rule: WireRule, hasOwnStyle: boolean): NodeOptions {
  const type = (options.headers['content-type'] as string | undefined) ?? typeFor(options, rule);
  if (!type) return options;
  const { json, form = json, ...rest } = options;
  const labelled = (label: string): NodeOptions['headers'] => ({ ...options.headers, 'content-type': label });
  const fields = isFormType(type) && asData(asPlain(form));
  if (isPlain(fields) && !hasOwnStyle) {
    if (/urlencoded/i.test(type)) {
      return { ...rest, headers: labelled(type), body: encodeDocumentedForm(fields, rule) };
    }
    if (/^multipart\/form-data/i.test(type)) {
      const parts = documentedParts(mapValues(fields, withUriFiles), rule);
      if (takesUris()) return { ...rest, body: toFormData(parts) };
      const multipart = encodeMultipart(FOR_SERVERS ? parts.map(withFileType) : parts);
      return { ...rest, headers: labelled(multipart.type), body: multipart.body };
    }
  }
  return { ...options, headers: labelled(type) };
}

const withoutNullFields = (value: unknown): unknown =>
  isList(value)
    ? value.map(withoutNullFields)
    : isPlain(value)
      ? mapValues(value, field => withoutNullFields(field) ?? undefined)
      : value;

/** To most servers an empty value is a value, which filters out every row or is refused. JSON can say null. */
const withoutNulls = (query: Query, { empty, queryKeys = {} }: WireRule, isDeep: boolean): Query =>
  mapValues(query, (value, key) => {
    if (empty?.includes(key)) return value;
    return (isDeep && !ownValue(queryKeys, key)?.startsWith('json') ? withoutNullFields(value) : value) ?? undefined;
  });

/** Whether the document has this as the operation's body or query, though it looks like another client's habit. */
export function isOwnArgument(rules: Rules, route: Route, context: RouteContext, given: unknown): boolean {
  const { own = [] } = findRule(rules, route, context).rule;
  if (own.includes(typeof given === 'bigint' ? 'number' : typeof given)) return true;
  if (!isObject(given)) return false;
  const isQuery = /^(GET|HEAD)$/.test(route.options.method);
  return Object.entries(given).every(([key, value]) => own.includes(key) || (isQuery && !isOptionInQuery(key, value)));
}

export function applyTable(version: number, rules: Rules, route: Route, context: RouteContext): Route {
  const isVersion1 = version === 1;
  const { path, rule } = findRule(rules, route, context);
  const { link, options: given } = route;
  if (link) return isVersion1 || !context.isSend ? route : { ...route, options: withParameters(given, rule) };
  const options = {
    ...given,
    trailingSlash: given.trailingSlash ?? rule.slash,
    extension: given.extension ?? rule.extension,
  };
  if (!isVersion1) options.query = withoutNulls(given.query, rule, version > 2);
  if (rule.accept) options.headers = { accept: rule.accept, ...given.headers };
  if (rule.literal || rule.query || rule.queryKeys || rule.reserved) {
    const { queryStyle: own } = given;
    const hasKey = (key: string): boolean => Object.hasOwn(given.query, key);
    const write = (query: Query): string => encodeDocumentedQuery(own ? {} : query, rule, hasKey);
    const queryStyle = (query: Query): string =>
      [write(query), own && encodeQuery(query, own)].filter(Boolean).join('&');
    if (!own || rule.literal) Object.assign(options, { queryStyle });
  }
  if (!context.isSend) return { ...route, path, options, starts: rule.starts };
  const sent = withBody(isVersion1 ? options : withParameters(options, rule), rule, !!given.queryStyle);
  return { ...route, path, options: sent, reads: rule.reads ? readerFor(rule) : undefined };
}
