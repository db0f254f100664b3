import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { isFunction } from '../../util/guards.js';
import { noop } from '../../util/noop.js';

// All that we assume of node-fetch, and of the agent under it, beyond what they document. Each numbered assumption
// has a spec of that number in spec/transports/node/node-fetch-internals.spec.ts, which fails when it stops holding.

/** 1. Node.js hands a request to an agent by `addRequest`, which gets new sockets by `createSocket`. */
export interface AgentHooks {
  addRequest(request: ClientRequest, ...rest: unknown[]): void;
  createSocket(request: ClientRequest, target: object, done: (error?: Error, socket?: Socket) => void): void;
  createConnection(target: object): Socket;
}

/**
 * 2. `addRequest` is called before node-fetch listens to the request, and before its head is written, unless it has
 * an `expect` header. So an agent can show us the request, which node-fetch keeps to itself, and we can still change it.
 */
export function watched(agent: Agent, onRequest: (request: ClientRequest, add: () => void) => void): Agent {
  const addRequest = (request: ClientRequest, ...rest: unknown[]): void => {
    Reflect.set(request, 'agent', agent);
    onRequest(request, () => (agent as Agent & AgentHooks).addRequest(request, ...rest));
  };
  if (!('addRequest' in agent)) return agent;
  return new Proxy(agent, {
    get: (target, key): unknown => (key === 'addRequest' ? addRequest : Reflect.get(target, key)),
  });
}

/** 3. An agent reuses only what is in its `freeSockets`, so a socket that is taken out of there is not chosen. */
export const freeSocketsOf = (agent: Agent): Record<string, Socket[]> =>
  (agent.freeSockets ?? {}) as Record<string, Socket[]>;

/**
 * 4. node-fetch knows a signal by its tag, and uses only `aborted` and one listener. This costs a small part of a real one.
 * 5. It removes that listener once at a reply's end, and once before that if it has aborted the request itself.
 */
export class PlainSignal {
  aborted = false;
  /** Whether node-fetch aborted the request, and dropped what was unread. Known by the reply's end. */
  wasCutShort = false;
  #listener: (() => void) | undefined;

  get [Symbol.toStringTag](): string {
    return 'AbortSignal';
  }

  addEventListener(_type: string, listener: () => void): void {
    this.#listener = listener;
  }

  removeEventListener(): void {
    this.wasCutShort = !this.#listener;
    this.#listener = undefined;
  }

  abort(): void {
    this.aborted = true;
    this.#listener?.();
  }
}

const leaveUnfed = (stream: Writable): Writable => Object.assign(stream, { end: noop });

/** 6. node-fetch reads a reply only through its `pipe`. We read it ourselves: its stream would be a fifth of a request. */
export const keptFromNodeFetch = (message: IncomingMessage): IncomingMessage =>
  Object.assign(message, { pipe: leaveUnfed });

/**
 * 7. node-fetch destroys `response.body` when a chunked reply does not end in the bytes that it expects, as one with
 * trailers never does. Node.js reports a real cut by itself, so the body is taken away.
 */
export function takeBodyOf(response: { body: unknown }): Readable {
  const body = response.body as Readable;
  Object.defineProperty(response, 'body', { value: null });
  return body;
}

/** 8. Its text has these words. The build holds a copy of node-fetch, so the caller's own cannot be known by identity. */
export const isNodeFetch = (fn: unknown): boolean => isFunction(fn) && String(fn).includes('node-fetch cannot load');
