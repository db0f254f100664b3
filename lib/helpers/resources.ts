import { createApi } from '../clients/create-api.js';
import { isReserved } from '../node/reserved.js';
import { delay } from '../plugins/delay.js';
import { routes } from '../plugins/routes.js';
import { encodeName } from '../request/segments.js';
import { trimSlash } from '../request/url.js';
import type { ApiNode } from '../types/node.js';
import type { Options } from '../types/options.js';
import type { ResourceConfig, Resources } from '../types/resources.js';
import { copy } from '../util/copy.js';
import { isPlain, isString } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { mapValues, withoutUndefined } from '../util/records.js';
import { A_BOOLEAN, A_DURATION, A_STRING, checkSettings, type Rules } from '../util/rules.js';

const RULES: Rules = {
  host: A_STRING,
  prefix: A_STRING,
  version: ['a string or a number', value => isString(value) || Number.isFinite(value)],
  postfix: A_STRING,
  key: A_STRING,
  authorized: A_BOOLEAN,
  delayMs: A_DURATION,
  routing: ['an object of strings', value => isPlain(value) && Object.values(value).every(isString)],
};

function createResource(name: string, own: ResourceConfig, defaults: ResourceConfig, options: Options): unknown {
  // The default's key belongs to the default's host.
  const inherited = own.host === undefined || own.host === defaults.host ? defaults : { ...defaults, key: undefined };
  const settings: ResourceConfig = { ...inherited, ...withoutUndefined(own) };
  const { host = '', prefix, version, postfix, key, authorized = true, delayMs } = settings;
  const { route = encodeName(name), ...table } = { ...defaults.routing, ...own.routing };
  const path = [prefix, version, postfix, route]
    .map(part => trimSlash(String(part ?? '')).replace(/^\/+/, ''))
    .filter(Boolean)
    .join('/');
  let node: ApiNode = createApi(host, options)._PATH(path + (route.endsWith('/') ? '/' : ''));
  if (key && authorized) node = node._HEADERS({ authorization: `Bearer ${key.trim()}` });
  if (delayMs) node = node._USE(delay(delayMs));
  return node._USE(routes(table));
}

/**
 * A `createApi` node with its `routes` for each name, from settings laid over `config.default`.
 * Any other name gets the default. `options` go to every host.
 * @example
 * const shop = resources({ default: { host, version: 'v1' }, users: { routing: { ban: 'POST {id}/ban' } } });
 * await shop.users.ban({ id: 7 }); // POST /v1/users/7/ban
 */
export function resources<const Config extends Readonly<Record<string, ResourceConfig>>>(
  config: Config,
  options?: Options,
): Resources<Config>;
export function resources(config: Readonly<Record<string, ResourceConfig>>, options?: Options): unknown {
  if (!isPlain(config)) misuse(`resources takes an object such as { default: { host } }, not ${kindOf(config)}`);
  for (const [name, own] of Object.entries(config)) {
    if (isReserved(name)) misuse(`A resource cannot be called ${name}: rename it, and set routing.route`);
    checkSettings(`Resource ${name}`, own, RULES);
  }
  const { default: defaults = {}, ...named } = copy(config);
  // A name that is not in `config` uses the options and the default later, so both are copied and tried now.
  const shared = createApi('', options).__options;
  createResource('default', {}, defaults, shared);
  const known = mapValues(named, (own, name) => createResource(name, own, defaults, shared));
  return new Proxy(Object.freeze(known), {
    get: (target, name): unknown =>
      isString(name) && !isReserved(name) && !Object.hasOwn(target, name)
        ? createResource(name, {}, defaults, shared)
        : Reflect.get(target, name),
  });
}
