import type { Dispatcher } from 'undici';
import { decompress } from './decompress.js';
import type { Connection, Head, Sink } from './transport.js';

type Fields = Record<string, string | string[] | undefined>;

class FieldHeaders {
  constructor(private readonly fields: Fields) {}

  get(name: string): string | null {
    const value = this.fields[name] ?? null;
    return Array.isArray(value) ? value.join(', ') : value;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const [name, values] of Object.entries(this.fields))
      for (const value of [values ?? []].flat()) yield [name, value];
  }
}

/** One `dispatch`: undici's handler on one side, and our connection on the other. */
export class Exchange implements Connection, Dispatcher.DispatchHandler {
  #sink: Sink;
  #controller: Pick<Dispatcher.DispatchController, 'abort' | 'resume'> | undefined;
  #decoder: Connection | undefined;
  #closed = false;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  resume(): void {
    (this.#decoder ?? this.#controller)?.resume();
  }

  close(): void {
    if (this.#decoder) this.#decoder.close();
    else this.#abort();
  }

  #abort(): void {
    this.#closed = true;
    this.#controller?.abort(new Error('The exchange was dropped'));
  }

  onRequestStart(controller: Pick<Dispatcher.DispatchController, 'abort' | 'resume'>): void {
    this.#controller = controller;
    // undici offers no way to abort until it has a connection.
    if (this.#closed) this.#abort();
  }

  onResponseStart(_controller: unknown, status: number, fields: Fields, statusText?: string): void {
    if (status < 200) return;
    const head: Head = { status, statusText, headers: new FieldHeaders(fields) };
    const coding = head.headers.get('content-encoding');
    if (coding) {
      const source = { resume: () => this.#controller?.resume(), close: () => this.#abort() };
      ({ sink: this.#sink, connection: this.#decoder } = decompress(coding, source, this.#sink));
    }
    this.#sink.head(head);
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Uint8Array): void {
    if (!this.#sink.data(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    this.#sink.end();
  }

  onResponseError(_controller: unknown, error: Error): void {
    this.#sink.fail(error);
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
    return this.#sink.data(chunk);
  }

  onComplete(): void {
    this.#sink.end();
  }

  onError(error: Error): void {
    this.#sink.fail(error);
  }
}
