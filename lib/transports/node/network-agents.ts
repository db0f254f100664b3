import http, { type Agent, type ClientRequest } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import type { Hop } from '../../request/request.js';
import { networkOf, poolCache, proxyTlsOf, type Network } from './network.js';

// `proxy`, `tls` and `socketPath` on the default transport.

/** As Node.js's global agent has them. */
const KEEP_ALIVE = { keepAlive: true, scheduling: 'lifo', timeout: 5000 } as const;

type ConnectOptions = Parameters<HttpsProxyAgent<string>['connect']>[1];

class TunnelAgent extends HttpsProxyAgent<string> {
  constructor(
    proxy: URL,
    private readonly network: Network,
  ) {
    super(proxy, KEEP_ALIVE);
  }

  /** Each tunnel gets an agent of its own to dig it, since that is the only way to give it a signal. */
  override async connect(request: ClientRequest, options: ConnectOptions): Promise<Socket> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    let status = 0;
    request.once('abort', abort).once('proxyConnect', (reply: { statusCode: number }) => (status = reply.statusCode));
    const { proxyHeaders: headers, tls } = this.network;
    const digger = new HttpsProxyAgent(this.proxy, {
      ...proxyTlsOf(this.network),
      keepAlive: true,
      headers,
      signal: controller.signal,
    });
    const socket = await digger.connect(request, { ...options, ...tls }).finally(() => request.off('abort', abort));
    // The library would pass the proxy's refusal off as the server's own reply.
    if (status !== 200) throw new Error(`the proxy refused a tunnel (${status})`);
    return socket;
  }
}

function createAgent(network: Network): Agent {
  const { proxy, proxyHeaders: headers, isSecure, tls, socketPath } = network;
  if (proxy && isSecure) return new TunnelAgent(proxy, network);
  if (proxy) return new HttpProxyAgent(proxy, { ...KEEP_ALIVE, ...proxyTlsOf(network), headers });
  const options = { ...KEEP_ALIVE, ...(socketPath && { socketPath }) };
  return isSecure ? new https.Agent({ ...options, ...tls }) : new http.Agent(options);
}

function retire(agent: Agent): void {
  agent.maxFreeSockets = 0;
  for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
}

const agents = poolCache(createAgent, retire);

export function pooledAgent(hop: Hop): Agent {
  const network = networkOf(hop);
  const isDirect = !network.proxy && !network.socketPath && !(network.isSecure && hop.options.tls);
  return isDirect ? (network.isSecure ? https : http).globalAgent : agents(network);
}
