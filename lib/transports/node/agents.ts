import http, { type Agent, type ClientRequest } from 'node:http';
import https from 'node:https';
import type { Hop } from '../../request/request.js';
import { isFunction } from '../../util/guards.js';
import type { Soon } from '../../util/soon.js';
import { poolIn } from '../transport.js';
import { usesNetworkOptions } from './network-options.js';
import { withoutUnreadSockets } from './reuse.js';

/** The method by which Node.js hands a request to an agent. It is how every proxy agent works, though it has no type. */
interface TakesRequests extends Agent {
  addRequest(request: ClientRequest, ...rest: unknown[]): void;
}

/** The agent that Node.js would use for this hop. `false` asks it for a new one. */
export function agentFor(hop: Hop): Soon<Agent | false> {
  if (usesNetworkOptions(hop.options)) return import('./network-agents.js').then(({ pooledAgent }) => pooledAgent(hop));
  const given = poolIn(hop.options, 'agent');
  const agent = (isFunction(given) ? given(new URL(hop.url)) : given) as Agent | false | null | undefined;
  return agent ?? (hop.url.startsWith('https:') ? https : http).globalAgent;
}

/** The same agent, which also shows its request to `onRequest`. node-fetch keeps that to itself. */
export function watched(agent: Agent, onRequest: (request: ClientRequest) => void): Agent {
  const addRequest = (request: ClientRequest, ...rest: unknown[]): void => {
    Reflect.set(request, 'agent', agent);
    onRequest(request);
    withoutUnreadSockets(agent, request.method, () => (agent as TakesRequests).addRequest(request, ...rest));
  };
  if (!('addRequest' in agent)) return agent;
  return new Proxy(agent, {
    get: (target, key): unknown => (key === 'addRequest' ? addRequest : Reflect.get(target, key)),
  });
}
