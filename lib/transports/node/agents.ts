import http, { type Agent } from 'node:http';
import https from 'node:https';
import { isFunction } from '../../util/guards.js';
import type { Soon } from '../../util/soon.js';
import { isProxying } from './app-proxy.js';
import type { Pools, Route } from './route.js';

const globalFor = (url: string): Agent => (url.startsWith('https:') ? https : http).globalAgent;

export const AGENTS: Pools = { option: 'agent', globalFor };

/** The agent for a hop to `url`. `false` asks Node.js for a new one. */
export function agentFor(route: Route, url: string): Soon<Agent | false> {
  if (route.kind !== 'own') {
    const agent = isFunction(route.pool) ? route.pool(new URL(url)) : route.pool;
    return (agent as Agent | false | null | undefined) ?? globalFor(url);
  }
  const isOrdinary = !route.proxy && !route.socketPath && !(route.isSecure && route.tls);
  if (isOrdinary && !isProxying(globalFor(url))) return globalFor(url);
  return import('./network-agents.js').then(({ pooledAgent }) => pooledAgent(route));
}
