import { Buffer } from 'node:buffer';
import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Connect, ReplyHead } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { transportInit } from '../transport.js';
import { agentFor, AGENTS } from './agents.js';
import { NodeConnection } from './connection.js';
import { rawHeadOf, RawHeaders } from './header-views.js';
import { keptFromNodeFetch, PlainSignal, takeBodyOf, watched } from './node-fetch-internals.js';
import { toNodeRequest } from './request.js';
import { awaitFreeSockets, noteReplyEnd, provenSockets, withoutUnreadSockets } from './reuse.js';
import { routeOf, type Route } from './route.js';

/** Node.js frames a body of unknown length only for some methods, and sends both framings when it is given one by hand. */
function framed(
  headers: Record<string, string>,
  body: string | Buffer | Readable | undefined,
): Buffer | Readable | undefined {
  const isChunked = 'transfer-encoding' in headers;
  if (isChunked && headers['transfer-encoding']?.toLowerCase() !== 'chunked') {
    misuse('The header transfer-encoding can only be chunked: leave it out');
  }
  if (body === undefined) delete headers['transfer-encoding'];
  else if (isChunked) delete headers['content-length'];
  if (body instanceof Readable) {
    if (!headers['content-length']) headers['transfer-encoding'] = 'chunked';
    return body;
  }
  const bytes = isString(body) ? Buffer.from(body) : body;
  return bytes && isChunked ? Readable.from([bytes]) : bytes;
}

/**
 * Over plain http, a proxy is asked for the whole URL. Gives the function that rewrites the request for that.
 * `expect` is held back until then, since with it Node.js writes the head at once.
 */
function forwarder(
  route: Route,
  url: string,
  headers: Record<string, string>,
): ((request: ClientRequest) => void) | undefined {
  if (route.kind !== 'own' || route.isSecure || !route.proxy) return undefined;
  const added = { ...(headers.expect && { expect: headers.expect }), ...route.proxy.headers };
  delete headers.expect;
  return request => {
    request.path = new URL(url).origin + request.path;
    for (const [name, value] of Object.entries(added)) request.setHeader(name, value);
  };
}

/** One call of node-fetch. */
class NodeFetchConnection extends NodeConnection {
  readonly #signal = new PlainSignal();
  #body: Readable | undefined;
  /** Node.js's own reply, unless a mock has answered in the agent's place. */
  #message: IncomingMessage | undefined;
  #upload: Readable | undefined;
  #socketError: Error | undefined;
  #wasCut = false;

  protected resumeWire(): void {
    this.#body?.resume();
  }

  protected dropWire(): void {
    this.#signal.abort();
    this.#body?.destroy();
  }

  start(hop: Hop, route: Route, agent: Agent | false): this {
    const { headers, body: given } = toNodeRequest(hop, this.sink);
    const body = framed(headers, given);
    if (body instanceof Readable) this.#upload = body.on('error', error => this.sink.fail(error));
    const forward = forwarder(route, hop.url, headers);
    const onRequest = (request: ClientRequest, add: () => void): void => {
      forward?.(request);
      this.#watch(request);
      withoutUnreadSockets(agent as Agent, hop.method, add);
    };
    const init = {
      method: hop.method,
      headers,
      body,
      signal: this.#signal,
      redirect: 'manual',
      compress: false,
      ...transportInit(hop.options),
      agent: agent && watched(agent, onRequest),
    };
    nodeFetch(hop.url, init as unknown as RequestInit).then(
      response => this.#deliver(response),
      // node-fetch copies only the message, which is blank when every address of a host has refused.
      (error: Error) => this.sink.fail(this.#socketError ? Object.assign(error, { cause: this.#socketError }) : error),
    );
    return this;
  }

  /** These listeners come before node-fetch's own. */
  #watch(request: ClientRequest): void {
    request
      .on('response', message => {
        const { socket } = message;
        if (request.reusedSocket) provenSockets.add(socket);
        message.on('end', () => noteReplyEnd(socket));
        this.#message = keptFromNodeFetch(message);
        const { statusCode: status = 0, statusMessage: statusText, rawHeaders } = message;
        this.#read({ status, statusText, headers: new RawHeaders(rawHeaders) }, message);
      })
      .on('error', error => {
        this.#socketError = error;
        // node-fetch is about to abort the request, which throws away the unread part of the reply and then ends it cleanly.
        this.#wasCut = !this.#message?.complete;
        while (this.#message?.read());
      })
      .on('upgrade', ({ statusMessage: statusText, rawHeaders }, socket) => {
        socket.destroy();
        this.begin({ status: 101, statusText, headers: new RawHeaders(rawHeaders) });
      });
  }

  #deliver(response: ReplyHead & { body: unknown }): void {
    const body = takeBodyOf(response);
    if (!this.#message) this.#read(rawHeadOf(response), body);
    // Node.js 24 keeps each Writable until a full collection. Through its listeners, it would keep the whole hop.
    else body.removeAllListeners().on('error', noop);
  }

  #read(head: ReplyHead, body: Readable): void {
    this.#body = body
      .on('data', (chunk: Uint8Array) => this.receive(chunk) || body.pause())
      .on('end', () => {
        this.#body = undefined;
        // A server that has answered in full has no use for the rest of an upload.
        this.#upload?.destroy();
        this.finish(this.#message ? this.#wasCut : this.#signal.wasCutShort);
      })
      .on('error', error => this.sink.fail(error));
    this.begin(head);
    if (body.errored) this.sink.fail(body.errored);
  }
}

export function prepareHop(hop: Hop, firstUrl: string): Soon<Connect> {
  const route = routeOf(hop, firstUrl, AGENTS);
  return whenReady(agentFor(route, hop.url), agent =>
    whenReady(
      agent ? awaitFreeSockets(agent, hop.method) : undefined,
      (): Connect => sink => new NodeFetchConnection(sink, hop.method).start(hop, route, agent),
    ),
  );
}
