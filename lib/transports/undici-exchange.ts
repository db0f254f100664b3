import type { Dispatcher } from 'undici';
import { Exchange } from './exchange.js';

type Fields = Record<string, string | string[] | undefined>;

class FieldHeaders {
  constructor(private readonly fields: Fields) {}

  get(name: string): string | null {
    const value = this.fields[name] ?? null;
    return Array.isArray(value) ? value.join(', ') : value;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [name, values] of Object.entries(this.fields)) {
      for (const value of [values ?? []].flat()) yield [name, value];
    }
  }
}

/** One `dispatch`: undici's handler on one side, and our connection on the other. */
export class UndiciExchange extends Exchange implements Dispatcher.DispatchHandler {
  #controller: Pick<Dispatcher.DispatchController, 'abort' | 'resume'> | undefined;
  #closed = false;

  protected resumeWire(): void {
    this.#controller?.resume();
  }

  protected dropWire(): void {
    this.#closed = true;
    this.#controller?.abort(new Error('The exchange was dropped'));
  }

  onRequestStart(controller: Pick<Dispatcher.DispatchController, 'abort' | 'resume'>): void {
    this.#controller = controller;
    // undici offers no way to abort until it has a connection.
    if (this.#closed) this.dropWire();
  }

  onResponseStart(_controller: unknown, status: number, fields: Fields, statusText?: string): void {
    if (status >= 200) this.begin({ status, statusText, headers: new FieldHeaders(fields) });
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Uint8Array): void {
    if (!this.sink.data(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    this.sink.end();
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.sink.fail(error);
  }

  // The older handler interface. Node's own fetch may have set the global dispatcher, and Node 20's knows only this one.

  onConnect(abort: (error: Error) => void): void {
    this.onRequestStart({ abort, resume: () => undefined });
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    if (this.#controller) this.#controller.resume = resume;
    const fields = Object.create(null) as Record<string, string[]>;
    for (let index = 0; index < raw.length; index += 2) {
      (fields[String(raw[index]).toLowerCase()] ??= []).push(raw[index + 1]?.toString('latin1') ?? '');
    }
    this.onResponseStart(undefined, status, fields, statusText);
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
