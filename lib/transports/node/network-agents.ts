import http, { type Agent, type ClientRequest } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { noop } from '../../util/noop.js';
import type { AgentHooks } from './node-fetch-internals.js';
import { poolCache, tlsSettingsOf } from './pools.js';
import { ProxyConnector, type OnReady } from './proxy-socket.js';
import type { OwnRoute } from './route.js';

// `proxy`, `tls` and `socketPath` on the default transport.

/** As Node.js's global agent has them. */
const KEEP_ALIVE = { keepAlive: true, scheduling: 'lifo', timeout: 5000 } as const;

interface Target {
  readonly host: string;
  readonly port: number;
  readonly socket?: Socket;
}

/**
 * An ordinary agent whose sockets lead through a proxy, so that it pools them and checks certificates as it would
 * with none. `open` connects, and `finish` makes of that socket the one that requests are written to.
 */
function connectingWith(
  agent: Agent,
  open: (target: Target, onReady: OnReady) => Socket,
  finish: (target: Target, socket: Socket) => Socket,
): Agent {
  const createSocket = (agent as Agent & AgentHooks).createSocket.bind(agent);
  return Object.assign(agent, {
    createConnection: (target: Target) => finish(target, target.socket as Socket),
    createSocket(request: ClientRequest, target: Target, done: (error?: Error, socket?: Socket) => void) {
      const abandon = (): unknown => socket.destroy(new Error('Nobody waits for this connection'));
      const socket = open(target, error => {
        request.off('abort', abandon);
        if (error) return done(error);
        try {
          createSocket(request, { ...target, socket }, done);
        } catch (badSettings) {
          socket.destroy();
          done(badSettings as Error);
        }
      }).on('error', noop);
      request.once('abort', abandon);
    },
  });
}

function createAgent(route: OwnRoute): Agent {
  const { proxy, isSecure, socketPath, tls } = route;
  const options = { ...KEEP_ALIVE, ...(socketPath && { socketPath }) };
  const agent = isSecure ? new https.Agent({ ...options, ...tlsSettingsOf(route) }) : new http.Agent(options);
  if (!proxy) return agent;
  const connector = new ProxyConnector(proxy, tls);
  const startTls = (agent as Agent & AgentHooks).createConnection.bind(agent);
  return connectingWith(
    agent,
    ({ host, port }, onReady) => (isSecure ? connector.tunnel(host, port, onReady) : connector.connect(onReady)),
    (target, socket) => (isSecure ? startTls(target) : socket),
  );
}

function retire(agent: Agent): void {
  agent.maxFreeSockets = 0;
  for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
}

export const pooledAgent = poolCache(createAgent, retire);
