import * as undici from 'undici';
import type { Dispatcher } from 'undici';
import type { Transport as PublicTransport } from '../../types/options.js';
import type { Connect } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { isFunction, isPlain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { omit } from '../../util/records.js';
import { refuseBoundRedirect } from '../node/dispatchers.js';
import { checkNetwork, refuseOwnPool, usesNetworkOptions } from '../node/network-options.js';
import { toNodeRequest } from '../node/request.js';
import { poolIn, refuseHeaders, type Transport } from '../transport.js';
import { LegacyConnection, UndiciConnection } from './connection.js';
import type { Dispatch } from './network.js';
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

const connectOn =
  ({ via, forward }: Dispatch, hop: Hop): Connect =>
  sink => {
    const { origin, path } = splitUrl(hop.url);
    const { headers, body } = toNodeRequest(hop, sink);
    // As node-fetch does. Some APIs refuse a request with no user agent.
    headers.accept ??= '*/*';
    headers['user-agent'] ??= 'undici';
    // undici's own timers are off, since `timeout` is the one limit.
    const request = { headersTimeout: 0, bodyTimeout: 0, origin, path, method: hop.method, headers, body };
    if (forward) {
      const host = new URL(origin).host;
      Object.assign(request, {
        origin: forward.origin,
        path: origin + path,
        headers: { host, ...headers, ...forward.headers },
      });
    }
    if (hop.options.init) {
      Object.assign(
        request,
        omit(hop.options.init, name => name === 'dispatcher'),
      );
    }
    const agent = via instanceof OwnAgent ? via : undefined;
    const dispatcher = via instanceof OwnAgent ? via.dispatcher : via;
    const Handler = takesLegacy(dispatcher) ? LegacyConnection : UndiciConnection;
    const connection = new Handler(sink, hop.method, request.path, agent);
    dispatcher.dispatch(request, connection);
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
  const transport: Transport = {
    refuses: ['agent', 'integrity'],
    checkNetwork: nodeOptions => (dispatcher ? refuseOwnPool('a dispatcher') : checkNetwork(nodeOptions)),
    prepare(hop, firstUrl) {
      refuseHeaders(hop, OWN_HEADERS);
      const own = poolIn(hop.options, 'dispatcher') ?? dispatcher;
      const via = (own as Dispatcher | undefined) ?? defaultDispatcher();
      refuseBoundRedirect(hop, firstUrl, via);
      if (!usesNetworkOptions(hop.options)) return connectOn({ via }, hop);
      return import('./network.js').then(({ pooledDispatch }) => connectOn(pooledDispatch(hop), hop));
    },
  };
  return Object.freeze({ '~transport': transport, ...(dispatcher && { '~dispatcher': dispatcher }) });
}
