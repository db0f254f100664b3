import { misuse } from '../util/misuse.js';

/** Other clients' options, and what to write for each. */
const SPELLINGS: readonly (readonly [names: RegExp, advice: string])[] = [
  [/^(params|searchParams|qs)$/, '{ query }'],
  [/^data$/, '{ json }'],
  [/^(auth|authorization|username)$|token$|password|secret|api.?key/i, '{ headers: { authorization } }'],
  [/^(baseURL|baseUrl|prefixUrl)$/, 'createApi(base)'],
  [/^(responseType|parseAs|resolveBodyOnly)$/, '_AS(kind)'],
  [/^(validateStatus|throwHttpErrors|ignoreResponseError)$/, "_AS('result')"],
  [/^on.+Progress$/, '_USE(progress(…))'],
  [/^(hooks$|(on|transform)Re[qs])/, '_USE(plugin)'],
  [/^withCredentials$/, '{ credentials }'],
  [/^https?Agent$/, '{ agent }'],
  [/^(https|rejectUnauthorized)$/, '{ tls }'],
  [/^(maxRedirects|followRedirect)$/, '{ redirect }'],
  [/Serializer$/, '{ queryStyle }'],
  [/^retr(ies|y[A-Z])/, '{ retry }'],
  [/^maxContentLength$/, '{ maxBytes }'],
  [/^cookieJar$/, '_USE(cookies(jar))'],
  [/^(client|queryKey)$/, 'queryOptions(node) for TanStack Query'],
];

export const spellingOf = (name: string): string | undefined =>
  name === 'cancelToken' ? '{ signal }' : SPELLINGS.find(([names]) => names.test(name))?.[1];

/** A word, and the word without each one of its letters. Two words that share one of these are a typo apart. */
const slipsOf = (word: string): string[] => [word, ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1))];

export function refuseOption(name: string, known: readonly string[]): never {
  const slips = slipsOf(name.slice(0, 30).toLowerCase());
  const nearest = known.find(
    each => each[0] === slips[0]?.[0] && slipsOf(each.toLowerCase()).some(slip => slips.includes(slip)),
  );
  const advice = spellingOf(name) ?? (nearest && `{ ${nearest} }`);
  return misuse(
    `Unknown option ${name}: write ${advice ?? `{ query: { ${name}: … } } for a filter, or { json: … } for a body`}`,
  );
}
