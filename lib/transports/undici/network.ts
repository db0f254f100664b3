import type { Socket } from 'node:net';
import { noop } from '../../util/noop.js';
import { afterReads } from '../node/batch.js';
import { poolCache, tlsSettingsOf } from '../node/pools.js';
import { ProxyConnector } from '../node/proxy-socket.js';
import type { OwnRoute } from '../node/route.js';
import { directConnector, OwnAgent, type Connector } from './own-agent.js';

// `proxy`, `tls` and `socketPath` on the undici transport.

function connectorFor(route: OwnRoute): Connector {
  const { proxy, isSecure, socketPath, tls } = route;
  const direct = directConnector({ ...tlsSettingsOf(route), socketPath });
  if (!proxy) return direct;
  const connector = new ProxyConnector(proxy, tls);
  return (target, done) => {
    const startTls = (): void => {
      try {
        socket = direct({ ...target, httpSocket: socket }, done);
      } catch (badSettings) {
        socket.destroy();
        done(badSettings as Error, null);
      }
    };
    let socket: Socket = isSecure
      ? connector.tunnel(target.hostname, Number(target.port || 443), error => (error ? done(error, null) : startTls()))
      : connector.connect(error => (error ? done(error, null) : done(null, socket)));
    socket.on('error', noop);
    return { destroy: error => socket.destroy(error) };
  };
}

export const pooledAgent = poolCache(
  route => new OwnAgent(connectorFor(route)),
  // In the next turn, since a request that has just been given this pool is yet to be dispatched on it.
  agent => afterReads(() => void agent.dispatcher.close().catch(noop)),
);
