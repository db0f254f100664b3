import type { Dispatcher } from 'undici';
import { noop } from '../../util/noop.js';
import { NodeConnection } from '../node/connection.js';
import { FieldHeaders, RawHeaders, type Fields, type RawField } from './headers.js';

/**
 * One `dispatch`, through the handler interface that undici had until version 7. That version turns
 * a newer handler into one of these, at the cost of decoding every header.
 */
export class LegacyConnection extends NodeConnection implements Dispatcher.DispatchHandler {
  protected resumeWire = noop;
  #abort: ((error: Error) => void) | undefined;
  #closed = false;

  protected dropWire(): void {
    this.#closed = true;
    this.#abort?.(new Error('The connection was dropped'));
  }

  onConnect(abort: (error: Error) => void): void {
    this.#abort = abort;
    // undici offers no way to abort until it has a connection.
    if (this.#closed) this.dropWire();
  }

  onHeaders(status: number, raw: RawField[], resume: () => void, statusText: string): boolean {
    this.resumeWire = resume;
    if (status >= 200) this.begin({ status, statusText, headers: new RawHeaders(raw) });
    return true;
  }

  onData(chunk: Uint8Array): boolean {
    return this.sink.data(chunk);
  }

  onComplete(): void {
    this.sink.end();
  }

  onError(error: Error): void {
    this.sink.fail(error);
  }
}

/** Has both interfaces, since the dispatcher may be of any version: Node's own fetch can set the global one. */
export class UndiciConnection extends LegacyConnection {
  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.resumeWire = controller.resume.bind(controller);
    this.onConnect(error => controller.abort(error));
  }

  onResponseStart(_controller: unknown, status: number, fields: Fields, statusText?: string): void {
    if (status >= 200) this.begin({ status, statusText, headers: new FieldHeaders(fields) });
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
