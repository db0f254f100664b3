import { isToken } from '../../request/headers.js';
import { isNumber, isString, type Plain } from '../../util/guards.js';
import { ALL_METHOD_KEYS, below, listAt, recordAt, refuse, withoutExtensions } from '../read/document.js';
import type { Located, References } from '../read/references.js';

export interface Operation {
  /** Its path as the document writes it. */
  readonly key: string;
  /** The same, with each placeholder in braces. */
  readonly path: string;
  /** Lower case. */
  readonly method: string;
  readonly value: Plain;
  readonly place: string;
  /** With those of its path. */
  readonly parameters: readonly Located[];
  readonly body: Located | undefined;
}

export interface PathItem {
  readonly key: string;
  readonly parameters: readonly Located[];
  readonly operations: readonly Operation[];
}

/** OpenAPI says to ignore these as parameters. */
export const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

/** `{+name}`, `{name+}`, `{name*}` and `{name=projects/*}` all keep slashes. */
export const placeholderName = (written: string): string => written.replace(/^\+|[+*]$|=.*/gs, '');

export const placeholdersIn = (path: string): string[] =>
  [...path.matchAll(/\{([^{}]+)\}/g)].map(([, written = '']) => written);

function parametersOf(owner: Plain, place: string, references: References): Located[] {
  return listAt(owner, 'parameters', place).map((given, index) => {
    const parameter = references.record(given, below(place, 'parameters', index));
    const { name, in: where } = parameter.value;
    if (!isString(name) && !isNumber(name)) refuse(parameter.place, 'a parameter needs a name');
    if (!/^(query|querystring|header|path|cookie)$/.test(String(where))) {
      refuse(parameter.place, '"in" must be query, header, path or cookie');
    }
    return parameter;
  });
}

/** Flask's `<int:id>`, and Express's `:id` or `:id(\d+)`. The first alternative passes over what is in braces. */
const FOREIGN_PLACEHOLDER = /\{[^{}]*\}|<(?:\w+:)?([\w-]+)>|:(\w+)((?:-\w+)*)(?:\([^()/]*\))?/g;

/** Those are placeholders only where the document declares them. */
function withBraces(key: string, parameters: readonly Located[]): string {
  const inBraces = placeholdersIn(key).map(placeholderName);
  const isDeclared = (name: string): boolean =>
    !inBraces.includes(name) && parameters.some(({ value }) => value.in === 'path' && value.name === name);
  return key.replace(FOREIGN_PLACEHOLDER, (whole, angled?: string, word: string = '', rest: string = '') => {
    const name = angled ?? word + rest;
    return isDeclared(name) ? `{${name}}` : isDeclared(word) ? `{${word}}${rest}` : whole;
  });
}

function merged(path: string, parameters: readonly Located[], place: string): Located[] {
  const undeclared = placeholdersIn(path.replace(/[?#].*/s, '')).map(written => ({
    value: { name: placeholderName(written), in: 'path', schema: { type: 'string' } },
    place,
  }));
  const keyOf = ({ value: { name, in: where } }: Located): string =>
    `${String(where)} ${where === 'path' ? placeholderName(String(name)) : String(name)}`;
  return [...new Map([...undeclared, ...parameters].map(each => [keyOf(each), each])).values()];
}

export function pathItemsOf(document: Plain, references: References): PathItem[] {
  return withoutExtensions(recordAt(document, 'paths', '#')).map(([key, given]) => {
    const found = references.record(given, below('#/paths', key));
    // Beside a reference, a path item may have more of its own.
    const item = { ...found.value, ...(given as Plain) };
    const shared = parametersOf(item, found.place, references);
    const more = Object.entries(recordAt(item, 'additionalOperations', found.place)).map(([name, value]) => {
      const place = below(found.place, 'additionalOperations', name);
      return [isToken(name) ? name.toLowerCase() : refuse(place, 'is not the name of a method'), value, place] as const;
    });
    const usual = ALL_METHOD_KEYS.filter(method => item[method]).map(
      method => [method, item[method], below(found.place, method)] as const,
    );
    const operations = [...usual, ...more].map(([method, written, at]): Operation => {
      const { value, place } = references.record(written, at);
      const declared = [...shared, ...parametersOf(value, place, references)];
      const path = withBraces(key, declared);
      const parameters = merged(path, declared, place);
      const body = value.requestBody ? references.record(value.requestBody, below(place, 'requestBody')) : undefined;
      return { key, path, method, value: { servers: item.servers, ...value }, place, parameters, body };
    });
    return { key, parameters: shared, operations };
  });
}

export const requiredHeaders = ({ parameters }: Operation): string[] =>
  parameters
    .filter(
      ({ value }) => value.in === 'header' && value.required === true && !IGNORED_HEADERS.test(String(value.name)),
    )
    .map(({ value }) => String(value.name).toLowerCase());

/** No fetch sends one with a GET or a HEAD. */
export const hasUnsendableBody = ({ method, body }: Operation): boolean => !!body && /^(get|head)$/.test(method);
