import type { OwnPlugin } from '../node/own-plugin.js';
import { isRawBody } from '../request/body.js';
import { isOptionInQuery, spellingOf } from '../request/foreign-options.js';
import { BODY_KEYS } from '../request/options.js';
import { asLabelled } from '../request/relabel.js';
import type { TypedPlugin, VerbTable } from '../types/methods.js';
import type { Verb } from '../types/verbs.js';
import type { ApiNode } from '../types/node.js';
import type { Method } from '../types/plugin.js';
import { isObject, isPlain, isString, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { mapValues } from '../util/records.js';
import { isDocumented, looksLikeId, looksLikeOptions, looksLikePath, refuseCallHabit } from './habits.js';

const VERBS: VerbTable = { get: 'get', head: 'head', post: 'post', put: 'put', patch: 'patch', delete: 'delete' };

const FIRST_ARGUMENTS = { get: 'query', head: 'query', post: 'body', put: 'body', patch: 'body', delete: '' };

const NO_ARGUMENT = {};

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

  function checkQuery(node: ApiNode, query: unknown, hasOptions: boolean): object | undefined {
    // Alone, a null may be an id that is missing.
    if (query === undefined || (query === null && hasOptions)) return undefined;
    if (!isObject(query)) return refuseId(query);
    for (const key of Object.keys(query)) {
      if (isOptionInQuery(key, (query as Plain)[key]) && !isDocumented(node, query)) {
        refuse(
          `got { ${key} } as the query: write ${spellingOf(key) ?? `${name}({ q: 'x' }, { ${key} })`}, or for a filter use _QUERY`,
        );
      }
    }
    return query;
  }

  function checkBody(node: ApiNode, body: unknown, options: Plain): Plain {
    if (
      looksLikePath(body) &&
      !node.__segments.length &&
      !node({ headers: options.headers as never }).__headers['content-type'] &&
      !isDocumented(node, body)
    ) {
      refuse(`got a path as the body: write _PATH('users').${name}(body), or _${method}({ json })`);
    }
    if (looksLikeId(body, options) && !isDocumented(node, body)) refuseId(body);
    if (body !== undefined && BODY_KEYS.some(key => key in options)) refuse('got the body twice: keep one');
    if (looksLikeOptions(body) && !isDocumented(node, body)) {
      refuse(`got options as the body: write ${name}(data), or _${method}({ json })`);
    }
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
    if (takes === 'query') next = next._QUERY(checkQuery(next, first, options !== NO_ARGUMENT));
    if (takes === 'body') next = next(checkBody(next, first, options));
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
  const plugin: OwnPlugin = {
    methods: mapValues({ ...VERBS, ...aliases }, toMethod),
    '~hooks': { checkCall: refuseCallHabit, body: asLabelled },
  };
  return plugin;
}
