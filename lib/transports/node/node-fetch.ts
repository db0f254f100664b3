import { Buffer } from 'node:buffer';
import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import { Readable, type Writable } from 'node:stream';
import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Connect, ReplyHead } from '../../reply/sink.js';
import type { Hop } from '../../request/request.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { transportInit } from '../transport.js';
import { agentFor, watched } from './agents.js';
import { NodeConnection } from './connection.js';
import { refuseBoundRedirect } from './dispatchers.js';
import { RawHeaders } from './header-views.js';
import { RawHead } from './raw-head.js';
import { toNodeRequest } from './request.js';
import { awaitFreeSockets, noteReplyEnd, provenSockets } from './reuse.js';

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

/** node-fetch pipes a reply into a stream of its own. We read the reply itself, and finishing that stream would be a fifth of a request. */
const leaveUnfed = (stream: Writable): Writable => Object.assign(stream, { end: noop });

/** One call of node-fetch. It doubles as that call's AbortSignal, at a small part of a real one's cost. */
class NodeFetchConnection extends NodeConnection {
  aborted = false;
  #onAbort: (() => void) | undefined;
  #body: Readable | undefined;
  /** Node.js's own reply, unless a mock has answered in the agent's place. */
  #message: IncomingMessage | undefined;
  #upload: Readable | undefined;
  #socketError: Error | undefined;
  #wasCut = false;

  get [Symbol.toStringTag](): string {
    return 'AbortSignal';
  }

  addEventListener(_type: string, listener: () => void): void {
    this.#onAbort = listener;
  }

  /** node-fetch calls this at the reply's end, and before that if it has aborted the request and dropped what was unread. */
  removeEventListener(): void {
    if (!this.#onAbort && !this.#message) this.#wasCut = true;
    this.#onAbort = undefined;
  }

  protected resumeWire(): void {
    this.#body?.resume();
  }

  protected dropWire(): void {
    this.aborted = true;
    this.#onAbort?.();
    this.#body?.destroy();
  }

  start(hop: Hop, agent: Agent | false): this {
    const { headers, body: given } = toNodeRequest(hop, this.sink);
    const body = framed(headers, given);
    if (body instanceof Readable) this.#upload = body.on('error', error => this.sink.fail(error));
    const init = {
      method: hop.method,
      headers,
      body,
      signal: this,
      redirect: 'manual',
      compress: false,
      ...transportInit(hop.options),
      agent: agent && watched(agent, request => this.#watch(request)),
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
        this.#message = Object.assign(message, { pipe: leaveUnfed });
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
    const body = response.body as Readable;
    // node-fetch destroys `response.body` when a chunked reply does not end in the bytes that it expects,
    // as one with trailers never does. Node.js reports a real cut by itself.
    Object.defineProperty(response, 'body', { value: null });
    if (!this.#message) this.#read(new RawHead(response), body);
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
        this.finish(this.#wasCut);
      })
      .on('error', error => this.sink.fail(error));
    this.begin(head);
    if (body.errored) this.sink.fail(body.errored);
  }
}

export function prepareHop(hop: Hop, firstUrl: string): Soon<Connect> {
  refuseBoundRedirect(hop, firstUrl);
  return whenReady(agentFor(hop), agent =>
    whenReady(
      agent ? awaitFreeSockets(agent, hop.method) : undefined,
      (): Connect => sink => new NodeFetchConnection(sink, hop.method).start(hop, agent),
    ),
  );
}
