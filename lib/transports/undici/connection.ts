import { subscribe } from 'node:diagnostics_channel';
import type { Dispatcher } from 'undici';
import type { ReplyHead, ReplySink } from '../../reply/sink.js';
import type { Plain } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { NodeConnection } from '../node/connection.js';
import { isUnwantedUpgrade, SWITCHING_PROTOCOLS } from '../node/dispatchers.js';
import { FieldHeaders, RawHeaders, type Fields, type RawField } from '../node/header-views.js';
import type { Carried } from './just-finished.js';
import type { OwnAgent } from './own-agent.js';

/** undici ends a body cleanly when the server cancels its HTTP/2 stream. Only the stream itself knows. */
interface Http2Stream {
  readonly rstCode?: number;
}

const CLOSED_CODES = ['UND_ERR_SOCKET', 'UND_ERR_CLOSED', 'ECONNRESET', 'EPIPE'];

/** The hop that undici is writing now. It opens that hop's stream before anything else can run. */
let starting: LegacyConnection | undefined;

subscribe('http2.client.stream.created', message => {
  const { stream, headers } = message as { stream: Http2Stream; headers: Plain };
  if (starting && headers[':path'] === starting.path) starting.stream = stream;
});

/**
 * One `dispatch`, through the handler interface that undici had until version 7. That version turns
 * a newer handler into one of these, at the cost of decoding every header.
 */
export class LegacyConnection extends NodeConnection implements Dispatcher.DispatchHandler, Carried {
  stream: Http2Stream | undefined;
  protected resumeWire: () => unknown = noop;
  #abort: ((error: Error) => void) | undefined;
  #closed = false;
  #waitingOn: OwnAgent | undefined;
  #release = noop;
  #recover: (() => boolean) | undefined;

  constructor(
    sink: ReplySink,
    method: string,
    readonly path: string,
    agent: OwnAgent | undefined,
  ) {
    super(sink, method);
    this.#waitingOn = agent;
    agent?.enter();
  }

  #stopWaiting(isAbandoned: boolean): void {
    this.#waitingOn?.leave(isAbandoned);
    this.#waitingOn = undefined;
    if (starting === this) starting = undefined;
  }

  protected dropWire(): void {
    this.#closed = true;
    this.#stopWaiting(true);
    this.#abort?.(new Error('The request was dropped'));
  }

  /** For a connection that the server may have been closing. `recover` tells whether it has sent the request again. */
  whenClosedUnder(recover: () => boolean): void {
    this.#recover = recover;
  }

  onClient(release: () => void): void {
    this.#release = release;
  }

  onConnect(abort: (error: Error) => void): void {
    this.#abort = abort;
    this.#stopWaiting(false);
    starting = this; // eslint-disable-line @typescript-eslint/no-this-alias
    // undici offers no way to abort until it has a connection.
    if (this.#closed) this.dropWire();
  }

  onHeaders(status: number, raw: RawField[], resume: () => unknown, statusText: string): boolean {
    this.resumeWire = resume;
    // Node.js 20 does not announce streams. Over HTTP/2, which has no status text, this is the stream's own method and returns it.
    if (!statusText) this.stream ??= resume() as Http2Stream | undefined;
    this.start({ status, statusText, headers: new RawHeaders(raw) });
    return true;
  }

  protected start(head: ReplyHead): void {
    this.#recover = undefined;
    this.#stopWaiting(false);
    if (head.status >= 200 || head.status === 101) this.begin(head);
    if (head.status === 101) this.dropWire();
  }

  onData(chunk: Uint8Array): boolean {
    return this.receive(chunk);
  }

  onComplete(): void {
    this.#release();
    this.finish(!!this.stream?.rstCode);
  }

  onError(error: Error): void {
    const recover = this.#recover;
    this.#recover = undefined;
    if (!this.#closed && CLOSED_CODES.includes(String((error as Plain & Error).code)) && recover?.()) return;
    this.#stopWaiting(false);
    if (isUnwantedUpgrade(error)) this.begin(SWITCHING_PROTOCOLS);
    else this.sink.fail(error);
  }
}

/** Has both interfaces, since the dispatcher may be of any version: Node.js's own fetch can set the global one. */
export class UndiciConnection extends LegacyConnection {
  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.resumeWire = controller.resume.bind(controller);
    this.onConnect(error => controller.abort(error));
  }

  onResponseStart(_controller: unknown, status: number, fields: Fields, statusText?: string): void {
    this.start({ status, statusText, headers: new FieldHeaders(fields) });
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Uint8Array): void {
    if (!this.onData(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    this.onComplete();
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.onError(error);
  }
}
