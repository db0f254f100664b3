import { isObject, type Plain } from '../../util/guards.js';
import { settingOf } from './dispatchers.js';
import { isExempt, type Environment } from './proxy-env.js';

// A proxy that the app has set for the whole process, as the global agent or the global dispatcher.

/** What Node.js 24 gives its global agents under NODE_USE_ENV_PROXY. */
const environmentOf = (agent: object): Environment | undefined =>
  (agent as { options?: { proxyEnv?: Environment } }).options?.proxyEnv;

/** The plain Agent on which undici's EnvHttpProxyAgent sends what is exempt. */
const exemptAgentOf = (dispatcher: object): unknown => settingOf(dispatcher, 'no proxy agent');

export const isProxying = (pool: unknown): pool is object =>
  isObject(pool) &&
  !!(
    environmentOf(pool) ??
    exemptAgentOf(pool) ??
    settingOf(pool, 'proxy agent options') ??
    /proxy/i.test(pool.constructor?.name)
  );

/** Whether a pool that is proxying would use its proxy for this https URL. */
export function wouldProxy(pool: object, url: URL): boolean {
  const environment = environmentOf(pool);
  if (environment) return !!(environment.https_proxy || environment.HTTPS_PROXY) && !isExempt(url, environment);
  const exempt = exemptAgentOf(pool);
  return !exempt || (settingOf(pool, 'https proxy agent') !== exempt && !isExempt(url, process.env));
}

const globalNamed = (version: number): unknown =>
  Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));

/** undici 8 keeps it in a new place, and leaves a wrapper that hides it in the old one. */
export const globalDispatcher = (): unknown => [globalNamed(1), globalNamed(2)].find(isProxying);

type Constructor = new (...settings: unknown[]) => object;

let direct: object | undefined;

/** For the built-in fetch, whose Agent class cannot be imported. A proxying dispatcher holds an instance of it. */
export function directDispatcher(): object | undefined {
  const proxying = globalDispatcher() as object;
  const sample = exemptAgentOf(proxying) ?? settingOf(proxying, 'proxy agent');
  if (direct || !isObject(sample)) return direct;
  const agent = new (sample.constructor as Constructor)();
  const wrapper = (globalNamed(1) as Plain | undefined)?.constructor;
  return (direct = wrapper?.name === 'Dispatcher1Wrapper' ? new (wrapper as Constructor)(agent) : agent);
}
