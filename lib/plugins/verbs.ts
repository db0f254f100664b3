import { isRawBody } from '../request/body.js';
import { findClientRule } from '../request/client-options.js';
import { ADDRESS_RULES, BODY_KEYS, BODY_RULES } from '../request/options.js';
import type { TypedPlugin, Verb, VerbTable } from '../types/methods.js';
import type { Method } from '../types/plugin.js';
import { isNumber, isObject, isPlain, isString, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { mapValues } from '../util/records.js';

const VERBS: VerbTable = { get: 'get', head: 'head', post: 'post', put: 'put', patch: 'patch', delete: 'delete' };

const FIRST_ARGUMENTS = { get: 'query', head: 'query', post: 'body', put: 'body', patch: 'body', delete: '' };

const NO_ARGUMENT = {};

/** What other clients take in the place where `get` takes the query. */
const FOREIGN_OPTIONS = ['headers', 'query', 'params', 'searchParams'];

const isOption = (name: string): boolean =>
  name === 'headers' || name === 'query' || name in ADDRESS_RULES || name in BODY_RULES || !!findClientRule(name);

/** patch('bob', { name }) is an id and a record, where post('hi', { headers }) is a body and options. */
const looksLikeId = (body: unknown, options: Plain): boolean =>
  isNumber(body) || typeof body === 'bigint' || (isString(body) && !Object.keys(options).every(isOption));

/** `{ body }` or `{ headers }` alone may well be a record, such as a comment or a webhook. */
const looksLikeOptions = (body: unknown): boolean =>
  isPlain(body) && ('json' in body || ('body' in body && 'headers' in body)) && Object.keys(body).every(isOption);

export const asBody = (body: unknown): Plain => (body === undefined ? {} : isRawBody(body) ? { body } : { json: body });

/** Each refuses the habits of other clients that would send a different request here. */
function toMethod(verb: unknown, name: string): Method {
  if (!isString(verb) || !Object.hasOwn(VERBS, verb)) {
    misuse(`Alias ${name} must be one of ${Object.keys(VERBS).join(', ')}`);
  }
  const method = verb.toUpperCase();
  const modifier = `_${method}` as '_GET';
  const takes = FIRST_ARGUMENTS[verb as Verb];
  const refuse = (problem: string): never => misuse(`${name}(${takes && `${takes}, `}options) ${problem}`);
  const refuseId = (given: unknown): never =>
    refuse(
      `got ${kindOf(given)}: an id goes before it, as users(id).${name}(${takes === 'query' ? "{ q: 'x' }" : takes})`,
    );

  function checkQuery(query: unknown): object | undefined {
    if (query !== undefined && !isObject(query)) refuseId(query);
    if (isPlain(query)) {
      for (const key of FOREIGN_OPTIONS) {
        if (isObject(query[key])) {
          refuse(`got { ${key} } as the query: write ${name}({ q: 'x' }, { headers }), or use _QUERY`);
        }
      }
    }
    return query as object | undefined;
  }

  function checkBody(body: unknown, options: Plain): Plain {
    if (looksLikeId(body, options)) refuseId(body);
    if (body !== undefined && BODY_KEYS.some(key => key in options)) refuse('got the body twice: keep one');
    if (looksLikeOptions(body)) refuse(`got options as the body: write ${name}(data), or _${method}({ json })`);
    return asBody(body);
  }

  return (node, ...args) => {
    const position = takes ? 1 : 0;
    const first = args[0];
    const options = args[position] === undefined ? NO_ARGUMENT : args[position];
    if (!takes && args.length && !isPlain(first)) refuseId(first);
    if (!isPlain(options) || args.length > position + 1 || (options.method ?? method) !== method) {
      return refuse('takes no callback or other method: await it');
    }
    let next = node[modifier];
    if (takes === 'query') next = next._QUERY(checkQuery(first));
    if (takes === 'body') next = next(checkBody(first, options));
    return options === NO_ARGUMENT ? next : next({ ...options, method });
  };
}

/**
 * `get`, `head`, `post`, `put`, `patch` and `delete`, each giving a node. `createApi` has them already.
 * @example
 * const api = createApi(url)._USE(verbs({ create: 'post' }));
 * await api.users.create({ name: 'Ada' });
 */
export function verbs<const Aliases extends Readonly<Record<string, Verb>> = Record<never, Verb>>(
  aliases?: Aliases,
): TypedPlugin<{ methods: VerbTable & Aliases }> {
  return { methods: mapValues({ ...VERBS, ...aliases }, toMethod) };
}
