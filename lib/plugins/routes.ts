import { parseTemplate } from '../request/template.js';
import type { RouteMethods, StandardRoutes, TypedPlugin } from '../types/methods.js';
import type { Method } from '../types/plugin.js';
import { isNumber, isPlain, isString } from '../util/guards.js';
import { kindOf, misuse, mustBe } from '../util/misuse.js';
import { mapValues } from '../util/records.js';
import { asBody } from './verbs.js';

const STANDARD: StandardRoutes = {
  get: 'GET {id}',
  put: 'PUT {id}',
  patch: 'PATCH {id}',
  delete: 'DELETE {id}',
  option: 'OPTIONS {id}',
  cget: 'GET',
  load: 'GET',
  send: 'GET',
  post: 'POST',
  save: 'POST',
  new: 'POST',
  edit: 'POST',
  remove: 'POST',
};

function parseRoute(route: string): { method: string | undefined; template: string } {
  const [prefix = '', method] =
    /^([a-z-]+)\s+/i.exec(route) ?? /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.exec(route) ?? [];
  return { method: method?.toUpperCase(), template: route.slice(prefix.length) };
}

function toMethod(route: unknown, name: string): Method {
  if (!isString(route)) mustBe(`Route ${name}`, "a string such as 'POST edit/{id}'", route);
  const standard = Object.hasOwn(STANDARD, name)
    ? parseRoute(STANDARD[name as keyof StandardRoutes]).method
    : undefined;
  const { method = standard ?? 'GET', template } = parseRoute(route.trim());
  const placeholders = parseTemplate(template).flatMap(segment => segment.filter((_, index) => index % 2));
  const writes = /^(POST|PUT|PATCH)$/.test(method);
  const bodyFirst = writes && !placeholders.length;
  const usage = `${name}(${bodyFirst ? 'body, params' : `{ ${placeholders.join(', ') || '…query'} }${writes ? ', body' : ''}`})`;
  return (node, ...args) => {
    const [params = {}, body] = bodyFirst ? [args[1], args[0]] : args;
    if (!isPlain(params) || args.length > 2) misuse(`Route ${name} takes its params as an object: write ${usage}`);
    if (bodyFirst && (isNumber(body) || typeof body === 'bigint')) {
      misuse(`Route ${name} has no {id}: write users(id).${usage}`);
    }
    if (writes && !bodyFirst && body === undefined && Object.keys(params).some(key => !placeholders.includes(key))) {
      misuse(`Route ${name} would put a record in the query: write ${usage}`);
    }
    return node._PATH(template, params)({ method, ...asBody(body) });
  };
}

/**
 * Named routes, laid over the standard ones. They take the place of verbs of the same name.
 * @example
 * const users = api.users._USE(routes({ edit: 'POST edit/{id}' }));
 * await users.edit({ id: 7 }, { name: 'Ada' }); // POST /users/edit/7
 */
export function routes<const Table extends Readonly<Record<string, string>> = Record<never, string>>(
  table?: Table,
): TypedPlugin<{ methods: RouteMethods<Table> }> {
  if (table !== undefined && !isPlain(table)) {
    misuse(`routes takes an object such as { edit: 'POST edit/{id}' }, not ${kindOf(table)}`);
  }
  return { methods: mapValues({ ...STANDARD, ...table }, toMethod) };
}
