import { NetworkError } from '../../errors.js';
import { permanent } from '../../reply/network-error.js';
import { parseUrl } from '../../request/base.js';
import { LENT_BY } from '../../request/facts.js';
import type { Hop } from '../../request/request.js';
import type { NodeOptions, TlsOptions } from '../../types/options.js';
import { isObject, type Plain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { isProxying, wouldProxy } from './app-proxy.js';
import { originsReachedBy, settingOf } from './dispatchers.js';
import { parseProxy, type ProxyAddress } from './proxy-address.js';
import { proxyInEnvironment } from './proxy-env.js';

/** A route on connections of our own: direct, unless it has a proxy or a socket. */
export interface OwnRoute {
  readonly kind: 'own';
  readonly isSecure: boolean;
  readonly proxy?: ProxyAddress | undefined;
  readonly socketPath?: string | undefined;
  readonly tls?: TlsOptions | undefined;
}

/** On the caller's agent or dispatcher, on the process's global one, or on our own connections. */
export type Route = { readonly kind: 'given' | 'global'; readonly pool: unknown } | OwnRoute;

/** What a transport connects with. */
export interface Pools {
  readonly option: 'agent' | 'dispatcher';
  /** A fetch gets `init` spread over the options, so there even an undefined one in `init` wins. */
  readonly isSpread?: boolean;
  /** Given to the transport itself. A node's own wins. */
  readonly given?: unknown;
  globalFor(url: string): unknown;
}

/** The caller's agent or dispatcher. As with every option, one in `init` wins. */
export function givenPool(options: NodeOptions, { option, isSpread, given }: Omit<Pools, 'globalFor'>): unknown {
  const init = options.init as Record<string, unknown> | undefined;
  return isSpread && init && option in init ? init[option] : (init?.[option] ?? options[option] ?? given);
}

function chooseRoute({ url, options }: Hop, pools: Pools): Route {
  const given = givenPool(options, pools);
  if (given != null) return { kind: 'given', pool: given };
  const { proxy, tls, socketPath } = options;
  const global: Route = { kind: 'global', pool: pools.globalFor(url) };
  if (proxy === undefined && !tls && !socketPath) return global;
  const direct: OwnRoute = { kind: 'own', isSecure: url.startsWith('https:'), tls };
  if (socketPath) return { ...direct, socketPath };
  if (proxy === 'env') return { ...direct, proxy: proxyInEnvironment(new URL(url), process.env) };
  if (proxy) return { ...direct, proxy: parseProxy(proxy) };
  if (!isProxying(global.pool)) return tls ? direct : global;
  if (proxy === false) return direct;
  if (!direct.isSecure) return global;
  return wouldProxy(global.pool, new URL(url))
    ? misuse("This process sends through a proxy, which tls would bypass: also give proxy, as 'env', a URL or false")
    : direct;
}

/** An agent's own `socketPath`, `host` or `port` wins over each request's. undici's Agent has only the first. */
function isPinned(pool: unknown): boolean {
  if (!isObject(pool)) return false;
  const { socketPath, host, port, connect } = Object((pool as Plain).options ?? settingOf(pool, 'options')) as Plain;
  return !!(socketPath ?? host ?? port ?? (connect as Plain | undefined)?.socketPath);
}

/** What leads to one server whatever the URL says, and so cannot reach `origin`. */
function obstacleTo(origin: string, route: Route, isLent: boolean): string | false | undefined {
  if (route.kind === 'own') return route.socketPath && 'socketPath';
  // A redirect on such an agent may be meant for another name of that server.
  if (isLent && isPinned(route.pool)) return 'an agent for one server';
  return originsReachedBy(route.pool)?.includes(origin) === false && 'a dispatcher for one origin';
}

/** Decides how a hop connects, for every transport on Node.js. Only its origin counts, never its path or headers. */
export function routeOf(hop: Hop, firstUrl: string, pools: Pools): Route {
  const route = chooseRoute(hop, pools);
  const lender = hop.context[LENT_BY] as string | undefined;
  const home = lender ?? firstUrl;
  const origin = hop.url !== home && parseUrl(hop.url)?.origin;
  const obstacle = origin && origin !== parseUrl(home)?.origin && obstacleTo(origin, route, !!lender);
  if (obstacle) {
    const problem = `${lender ? 'is for' : 'was redirected to'} ${origin}, which ${obstacle} cannot reach`;
    throw permanent(new NetworkError(undefined, problem));
  }
  return route;
}
