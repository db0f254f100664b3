import http, { type Agent, type ClientRequest } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import type { Hop } from '../../request/request.js';
import { isFunction, type Plain } from '../../util/guards.js';
import type { Soon } from '../../util/soon.js';
import { afterReads } from './batch.js';
import { usesNetworkOptions } from './network-options.js';

/** The method by which Node.js hands a request to an agent. It is how every proxy agent works, though it has no type. */
interface TakesRequests extends Agent {
  addRequest(request: ClientRequest, ...rest: unknown[]): void;
}

/** The agent that Node.js would use for this hop. `false` asks it for a new one. */
export function agentFor(hop: Hop): Soon<Agent | false> {
  if (usesNetworkOptions(hop.options)) return import('./network-agents.js').then(({ pooledAgent }) => pooledAgent(hop));
  const given = (hop.options.init as Plain | undefined)?.agent ?? hop.options.agent;
  const agent = (isFunction(given) ? given(new URL(hop.url)) : given) as Agent | false | null | undefined;
  return agent ?? (hop.url.startsWith('https:') ? https : http).globalAgent;
}

/** The same agent, which also shows its request to `onRequest`. node-fetch keeps that to itself. */
export function watched(agent: Agent, onRequest: (request: ClientRequest) => void): Agent {
  const addRequest = (request: ClientRequest, ...rest: unknown[]): void => {
    Reflect.set(request, 'agent', agent);
    onRequest(request);
    (agent as TakesRequests).addRequest(request, ...rest);
  };
  if (!('addRequest' in agent)) return agent;
  return new Proxy(agent, {
    get: (target, key): unknown => (key === 'addRequest' ? addRequest : Reflect.get(target, key)),
  });
}

/** Sockets that have carried a second request, so their server does keep connections alive. */
export const provenSockets = new WeakSet<object>();

/**
 * A server may close a connection straight after its reply without saying so. The event loop must read
 * that before the socket is used again, since a write that is lost on it cannot be repeated.
 * The wait costs a tenth of a request, so a GET skips it where every free socket has proven itself.
 */
export function dropClosedSockets(agent: Agent, method: string): Soon<void> {
  const pools = (): Agent['freeSockets'][string][] => Object.values(agent.freeSockets ?? {});
  const isSafe = (socket: Socket): boolean => method === 'GET' && socket.writable && provenSockets.has(socket);
  if (pools().every(sockets => sockets?.every(isSafe))) return undefined;
  return new Promise(resolve => {
    // The first wait may end in this very turn of the loop, before any socket has been read again.
    afterReads(() =>
      afterReads(() => {
        for (const sockets of pools()) sockets?.forEach(socket => socket.writable || socket.destroy());
        resolve();
      }),
    );
  });
}
