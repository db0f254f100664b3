import * as undici from 'undici';
import type { Dispatcher } from 'undici';
import type { Transport as PublicTransport } from '../../types/options.js';
import type { Connect } from '../../reply/sink.js';
import { factsOf } from '../../request/facts.js';
import type { Hop } from '../../request/request.js';
import { isFunction, isPlain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { afterReads } from '../node/batch.js';
import { checkNetwork, refuseOwnPool } from '../node/network-options.js';
import type { ProxyAddress } from '../node/proxy-address.js';
import { toNodeRequest } from '../node/request.js';
import { routeOf, type Pools } from '../node/route.js';
import { refuseHeaders, type Transport } from '../transport.js';
import { LegacyConnection, UndiciConnection } from './connection.js';
import { defaultDispatcher, OwnAgent } from './own-agent.js';
import { splitUrl } from './split-url.js';

/**
 * What `undiciTransport` takes.
 * @example
 * const options: UndiciOptions = { dispatcher: new ProxyAgent(proxyUrl) };
 */
export interface UndiciOptions {
  /** A pool, proxy or mock. Default undici's global dispatcher. A node's `dispatcher` option wins. */
  dispatcher?: Pick<Dispatcher, 'dispatch'> | undefined;
}

/** Version 8 brought the wrapper, and refuses the older handler. */
const IS_VERSION_7 = !('Dispatcher1Wrapper' in undici);

/** Whether it is one of undici 7's own, with nothing around it. */
const takesLegacy = ({ dispatch }: { dispatch?: unknown }): boolean =>
  IS_VERSION_7 && dispatch === undici.Agent.prototype.dispatch;

/** undici manages these itself, and fails on a request that has one. */
const OWN_HEADERS = ['expect', 'transfer-encoding', 'upgrade', 'keep-alive'];

/** A later attempt may be the last, and takes no chance. */
const isSafeToRepeat = ({ method, options, context }: Hop): boolean =>
  (method === 'GET' || method === 'HEAD') && !options.init && context.attempt === 1;

/** `forward` is a proxy that is sent the whole URL, as for plain http. */
const connectOn =
  (via: Dispatcher | OwnAgent, hop: Hop, forward?: ProxyAddress): Connect =>
  sink => {
    const { origin, path } = splitUrl(hop.url);
    const { headers, body } = toNodeRequest(hop, sink);
    // As node-fetch does. Some APIs refuse a request with no user agent.
    headers.accept ??= '*/*';
    headers['user-agent'] ??= 'undici';
    // undici's own timers are off, since `timeout` is the one limit.
    const request = { headersTimeout: 0, bodyTimeout: 0, origin, path, method: hop.method, headers, body };
    if (forward) Object.assign(request, { path: origin + path, headers: { ...headers, ...forward.headers } });
    // The route has chosen the dispatcher already.
    if (hop.options.init) Object.assign(request, hop.options.init, { dispatcher: undefined });
    const agent = via instanceof OwnAgent ? via : undefined;
    const dispatcher = via instanceof OwnAgent ? via.dispatcher : via;
    const Handler = takesLegacy(dispatcher) ? LegacyConnection : UndiciConnection;
    const connection = new Handler(sink, hop.method, request.path, agent);
    const client = isSafeToRepeat(hop) ? agent?.justFinished.take(origin) : undefined;
    if (agent && client) {
      connection.whenClosedUnder(() => {
        agent.justFinished.distrust(origin);
        // Where the send's own retries will surely repeat it, the server must not get one request more.
        const { retry } = factsOf(hop);
        if (retry && !retry.when) return false;
        // undici is in the middle of closing the connection, and perhaps its pool.
        afterReads(() => dispatcher.dispatch(request, connection));
        return true;
      });
    }
    (client ?? dispatcher).dispatch(request, connection);
    return connection;
  };

/**
 * The fastest transport on Node.js. It needs the `undici` package.
 * @example
 * const api = createApi('https://api.example.com', { fetch: undiciTransport() });
 */
export function undiciTransport(options: UndiciOptions = {}): PublicTransport {
  if (!isPlain(options) || Object.keys(options).some(name => name !== 'dispatcher')) {
    misuse('undiciTransport takes { dispatcher }');
  }
  const { dispatcher } = options as UndiciOptions;
  if (dispatcher !== undefined && !isFunction(Reflect.get(Object(dispatcher) as object, 'dispatch'))) {
    misuse('dispatcher must be an undici Dispatcher');
  }
  const pools: Pools = { option: 'dispatcher', given: dispatcher, globalFor: defaultDispatcher };
  const transport: Transport = {
    refuses: ['agent', 'integrity'],
    checkNetwork: nodeOptions => (dispatcher ? refuseOwnPool('a dispatcher') : checkNetwork(nodeOptions)),
    prepare(hop, firstUrl) {
      refuseHeaders(hop, OWN_HEADERS);
      const route = routeOf(hop, firstUrl, pools);
      if (route.kind !== 'own') return connectOn(route.pool as Dispatcher | OwnAgent, hop);
      const forward = route.isSecure ? undefined : route.proxy;
      return import('./network.js').then(({ pooledAgent }) => connectOn(pooledAgent(route), hop, forward));
    },
  };
  return Object.freeze({ '~transport': transport, ...(dispatcher && { '~dispatcher': dispatcher }) });
}
