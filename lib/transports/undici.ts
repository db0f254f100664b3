import * as undici from 'undici';
import type { Dispatcher } from 'undici';
import { misuse } from '../misuse.js';
import { isFunction, isPlain } from '../request/values.js';
import type { Transport } from '../types/options.js';
import { toNodeRequest } from './node-body.js';
import { splitUrl } from './split-url.js';
import type { Carrier } from './transport.js';
import { LegacyExchange, UndiciExchange } from './undici-exchange.js';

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
export function undiciTransport(options: UndiciOptions = {}): Transport {
  if (!isPlain(options) || Object.keys(options).some(name => name !== 'dispatcher')) {
    misuse('undiciTransport takes { dispatcher }');
  }
  const { dispatcher } = options as UndiciOptions;
  if (dispatcher !== undefined && !isFunction(Reflect.get(Object(dispatcher) as object, 'dispatch'))) {
    misuse('dispatcher must be an undici Dispatcher');
  }
  const carrier: Carrier = {
    refuses: ['agent', 'integrity'],
    open(trip, sink) {
      const { origin, path } = splitUrl(trip.url);
      const { headers, body } = toNodeRequest(trip);
      // As node-fetch does. Some APIs refuse a request with no user agent.
      headers.accept ??= '*/*';
      headers['user-agent'] ??= 'undici';
      // undici's own timers are off, since `timeout` is the one limit.
      const request = {
        headersTimeout: 0,
        bodyTimeout: 0,
        origin,
        path,
        method: trip.method,
        headers,
        body,
      };
      const { dispatcher: chosen = trip.options.dispatcher ?? dispatcher ?? undici.getGlobalDispatcher(), ...extra } =
        (trip.options.init ?? {}) as UndiciOptions;
      const exchange = takesLegacy(chosen) ? new LegacyExchange(sink) : new UndiciExchange(sink);
      (chosen as Dispatcher).dispatch(trip.options.init ? { ...request, ...extra } : request, exchange);
      return exchange;
    },
  };
  return Object.freeze({ '~transport': carrier });
}
