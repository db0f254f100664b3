import { isIP } from 'node:net';
import { ProxyAgent, type Dispatcher } from 'undici';
import type { Hop } from '../../request/request.js';
import { noop } from '../../util/noop.js';
import { afterReads } from '../node/batch.js';
import { networkOf, poolCache, proxyTlsOf, type Network } from '../node/network.js';
import { OwnAgent } from './own-agent.js';

// `proxy`, `tls` and `socketPath` on the undici transport.

/** What a hop is dispatched on. `forward` is a proxy that is sent the whole URL, as for plain http. */
export interface Dispatch {
  readonly via: Dispatcher | OwnAgent;
  readonly forward?: { readonly origin: string; readonly headers: Record<string, string> };
}

function create(network: Network): Dispatch {
  const { proxy, proxyHeaders: headers, isSecure, tls, socketPath } = network;
  if (!proxy) return { via: new OwnAgent({ ...tls, socketPath }) };
  const proxyTls = proxyTlsOf(network);
  if (isSecure) return { via: new ProxyAgent({ uri: proxy.href, headers, requestTls: tls, proxyTls }) };
  const servername = isIP(proxy.hostname) ? undefined : proxy.hostname;
  return { via: new OwnAgent({ ...proxyTls, servername }), forward: { origin: proxy.origin, headers } };
}

const pools = poolCache(create, ({ via }) => {
  // In the next turn, since a request that has just been given this pool is yet to be dispatched on it.
  afterReads(() => void (via instanceof OwnAgent ? via.dispatcher : via).close().catch(noop));
});

export const pooledDispatch = (hop: Hop): Dispatch => pools(networkOf(hop));
