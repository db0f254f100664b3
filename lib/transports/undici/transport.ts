import * as undici from 'undici';
import type { Dispatcher } from 'undici';
import type { Transport as PublicTransport } from '../../types/options.js';
import { isFunction, isPlain } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { toNodeRequest } from '../node/request.js';
import type { Transport } from '../transport.js';
import { LegacyConnection, UndiciConnection } from './connection.js';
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

/** Whether it is one of undici 7's own, with nothing around it. Version 8 brought the wrapper, and refuses the older handler. */
const takesLegacy = ({ dispatch }: { dispatch?: unknown }): boolean =>
  dispatch === undici.Agent.prototype.dispatch && !('Dispatcher1Wrapper' in undici);

/**
 * The fastest transport on Node. It needs the `undici` package.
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
    open(hop, sink) {
      const { origin, path } = splitUrl(hop.url);
      const { headers, body } = toNodeRequest(hop);
      // As node-fetch does. Some APIs refuse a request with no user agent.
      headers.accept ??= '*/*';
      headers['user-agent'] ??= 'undici';
      // undici's own timers are off, since `timeout` is the one limit.
      const request = {
        headersTimeout: 0,
        bodyTimeout: 0,
        origin,
        path,
        method: hop.method,
        headers,
        body,
      };
      const { dispatcher: chosen = hop.options.dispatcher ?? dispatcher ?? undici.getGlobalDispatcher(), ...extra } =
        (hop.options.init ?? {}) as UndiciOptions;
      const connection = takesLegacy(chosen) ? new LegacyConnection(sink) : new UndiciConnection(sink);
      (chosen as Dispatcher).dispatch(hop.options.init ? { ...request, ...extra } : request, connection);
      return connection;
    },
  };
  return Object.freeze({ '~transport': transport });
}
