import { isObject, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { ownValue } from '../util/records.js';
import { OPTIONS, type Option } from './option-table.js';

/** Other clients' options that are no option here, and what to write for each. The rest are in the table of options. */
const SPELLINGS: readonly (readonly [names: RegExp, advice: string])[] = [
  [/^(baseURL|baseUrl|prefixUrl)$/, 'createApi(base)'],
  [/^(responseType|parseAs|resolveBodyOnly)$/, '_AS(kind)'],
  [/^(validateStatus|throwHttpErrors|ignoreResponseError)$/, "_AS('result')"],
  [/^on.+Progress$/, '_USE(progress(…))'],
  [/^(hooks$|(on|transform)Re[qs])/, '_USE(plugin)'],
  [/^cookieJar$/, '_USE(cookies(jar))'],
  [/^(client|queryKey)$/, 'queryOptions(node) for TanStack Query'],
];

export function spellingOf(name: string): string | undefined {
  for (const [own, { foreign }] of Object.entries(OPTIONS)) {
    if (foreign?.[0].test(name)) return `{ ${foreign[1] ?? own} }`;
  }
  return SPELLINGS.find(([names]) => names.test(name))?.[1];
}

/** Other clients' options that are no filter: with an object, with any plain value, and with certain values. */
const FOREIGN_OBJECTS = /^(params|searchParams|auth|hooks)$/;
const FOREIGN_VALUES = /^(searchParams|withCredentials|throwHttpErrors|ignoreResponseError|baseURL|prefixUrl)$/;
const RESPONSE_TYPES = /^(blob|array[bB]uffer|buffer|stream)$/;

/** An option, in the place where `get` takes the query. */
export function isOptionInQuery(name: string, value: unknown): boolean {
  const sign = name === 'responseType' ? RESPONSE_TYPES : ownValue(OPTIONS, name)?.notAFilter;
  if (isObject(value)) return sign === 'object' || FOREIGN_OBJECTS.test(name);
  return FOREIGN_VALUES.test(name) || (isString(value) && isObject(sign) && sign.test(value));
}

/** A word, and the word without each one of its letters. Two words that share one of these are a typo apart. */
const slipsOf = (word: string): string[] => [word, ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1))];

function refuseOption(name: string): never {
  const slips = slipsOf(name.slice(0, 30).toLowerCase());
  const nearest = Object.keys(OPTIONS).find(
    each => each[0] === slips[0]?.[0] && slipsOf(each.toLowerCase()).some(slip => slips.includes(slip)),
  );
  const advice = spellingOf(name) ?? (nearest && `{ ${nearest} }`);
  return misuse(
    `Unknown option ${name}: write ${advice ?? `{ query: { ${name}: … } } for a filter, or { json: … } for a body`}`,
  );
}

export const clientOption = (name: string): Option => ownValue(OPTIONS, name) ?? refuseOption(name);
