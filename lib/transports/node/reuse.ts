import type { Agent } from 'node:http';
import type { Socket } from 'node:net';
import type { Soon } from '../../util/soon.js';
import { afterReads } from './batch.js';
import { freeSocketsOf } from './node-fetch-internals.js';

// A server may close a connection straight after its reply without saying so. The event loop must read the socket
// once more before it is used again, since a write that is lost on it cannot be repeated.

/** Sockets that have carried a second request, so their server does keep connections alive. */
export const provenSockets = new WeakSet<Socket>();

/** Sockets that have not been read since their last reply ended. */
const unread = new Set<Socket>();

/** The first wait may end in this very turn of the loop, before any socket has been read again. */
const afterNextReads = (callback: () => void): void => afterReads(() => afterReads(callback));

export function noteReplyEnd(socket: Socket): void {
  unread.add(socket);
  afterNextReads(() => unread.delete(socket));
}

/** Waits until the free sockets have been read. That costs a tenth of a request, so a GET skips it among proven sockets. */
export function awaitFreeSockets(agent: Agent, method: string): Soon<void> {
  const isSafe = (socket: Socket): boolean => !unread.has(socket) || (method === 'GET' && provenSockets.has(socket));
  return Object.values(freeSocketsOf(agent)).every(sockets => sockets.every(isSafe))
    ? undefined
    : new Promise<void>(resolve => afterNextReads(resolve));
}

/** Lets the agent choose, but not a socket that has closed, nor for a write one that other replies have freed meanwhile. */
export function withoutUnreadSockets(agent: Agent, method: string, choose: () => void): void {
  // An agent that is short of sockets would open more than it may.
  const hides = method !== 'GET' && agent.maxSockets === Infinity && unread.size > 0;
  const pools = freeSocketsOf(agent);
  const hidden = Object.entries(pools).flatMap(([name, sockets]) => {
    for (const socket of sockets) if (!socket.writable) socket.destroy();
    if (!hides) return [];
    const all = sockets.splice(0);
    sockets.push(...all.filter(socket => !unread.has(socket)));
    return { name, sockets: all.filter(socket => unread.has(socket)) };
  });
  try {
    choose();
  } finally {
    for (const { name, sockets } of hidden) if (sockets.length) (pools[name] ??= []).push(...sockets);
  }
}
