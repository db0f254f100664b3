import { trimHeader } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import { onAbort } from '../util/abort.js';
import { FOR_SERVERS } from '../util/build.js';
import { noop } from '../util/noop.js';
import { whenReady, type Soon } from '../util/soon.js';
import type { AttemptLog } from './attempt-log.js';
import type { Clock } from './clock.js';
import { toNetworkError } from './network-error.js';
import type { Connect, Connection, ReplyHead, ReplySink } from './sink.js';

/** How much may arrive before anybody asks for it. Past this the socket is paused. */
const READ_AHEAD = 65_536;

/** To wait for more than this many bytes is to wait for the head. */
const HEAD_ONLY = -1;

/** One reply as it arrives. The transport pushes into it, and one reader at a time waits on it. */
export class IncomingReply implements ReplySink {
  status = 0;
  statusText = '';
  /** What has arrived and has not been taken, and its length in bytes. */
  readonly chunks: Uint8Array[] = [];
  size = 0;
  /** Whether nothing more will arrive. */
  done = false;
  /** Why the body will never be whole. Boxed, since an abort's reason can be anything. */
  failure: { readonly reason: unknown } | undefined;

  #head: ReplyHead | undefined;
  #headers: Headers | undefined;
  #wanted = HEAD_ONLY;
  #paused = false;
  #wake = noop;
  #connection: Connection | undefined;
  #onDone: (() => void)[] | undefined;
  readonly #clock: Clock;

  /** With `isNetwork` false, the source is a plugin's own stream, and its errors pass unchanged. */
  constructor(
    readonly request: HttpRequest,
    public url: string,
    readonly log: AttemptLog,
    private readonly isNetwork = true,
  ) {
    this.#clock = log.nextClock(request);
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get hasNoBody(): boolean {
    return [101, 204, 205, 304].includes(this.status) || this.request.method === 'HEAD';
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers([...(this.#head?.headers ?? [])]));
  }

  /** Reads one header without making a Headers. */
  header(name: string): string | null {
    const value = (this.#headers ?? this.#head?.headers)?.get(name) ?? null;
    // undici leaves white space at the end.
    return value && trimHeader(value);
  }

  /** Connects, and resolves at the reply's headers. */
  open(connect: Connect): Soon<this> {
    const { signal } = this.request;
    signal?.throwIfAborted();
    if (!this.done) {
      const connection = (this.#connection = connect(this));
      if (this.failure) connection.close();
      else if (signal) this.whenDone(onAbort(signal, () => this.close(signal.reason)));
    }
    if (this.#head) return this;
    if (this.done) throw this.failure?.reason;
    return this.#wait(HEAD_ONLY, true);
  }

  /** Calls back once nothing more will arrive, which may be now. */
  whenDone(callback: () => void): void {
    if (this.done) callback();
    else (this.#onDone ??= []).push(callback);
  }

  head(head: ReplyHead): void {
    if (this.done) return;
    this.#head = head;
    this.status = head.status;
    this.statusText = head.statusText ?? '';
    this.url = head.url || this.url;
    if (head.redirected) this.log.redirectedTo = this.url;
    this.#wake();
  }

  data(chunk: Uint8Array): boolean {
    if (this.done) return false;
    if (chunk.length) this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size > this.#wanted) this.#wake();
    this.touch();
    this.#paused = this.size > Math.max(this.#wanted, READ_AHEAD);
    return !this.#paused;
  }

  touch(): void {
    this.#clock.touch();
  }

  end(): void {
    if (this.done) return;
    this.done = true;
    this.#clock.stop();
    this.#wake();
    this.#onDone?.forEach(callback => callback());
  }

  fail(error: unknown): void {
    if (!this.done) this.close(this.isNetwork ? toNetworkError(error, this.request, this.log.requests) : error);
  }

  /** Lets go of the connection, unless the whole body is in. A reader gets `reason`. */
  close(reason?: unknown): void {
    if (this.done) return;
    this.failure = { reason };
    this.end();
    this.#connection?.close();
  }

  /** Waits for more than `wanted` bytes, or until nothing more will come. It rejects if there is no head by then. */
  #wait(wanted: number, isAttempt: boolean): Promise<this> {
    return new Promise((resolve, reject) => {
      this.#wanted = wanted;
      const wake = (): void => {
        this.#wake = noop;
        this.#clock.pause();
        const connection = this.#connection;
        const mayBatch = FOR_SERVERS && wanted === HEAD_ONLY && !this.done;
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- an abort's reason can be anything
        if (!this.#head) reject(this.failure?.reason);
        else if (mayBatch && connection?.schedule) connection.schedule(() => resolve(this));
        else resolve(this);
      };
      this.#wake = wake;
      this.#clock.run(this, isAttempt);
      if (this.#paused) {
        this.#paused = false;
        this.#connection?.resume();
      }
    });
  }

  /** Waits until the body ends, fails or passes `limit`. The caller looks at which it was. */
  fill(limit: number, isAttempt = true): Soon<void> {
    const waiting = this.done || this.size > limit ? undefined : this.#wait(limit, isAttempt);
    return whenReady(waiting, () => this.request.signal?.throwIfAborted());
  }

  take(): Uint8Array[] {
    this.size = 0;
    return this.chunks.splice(0);
  }

  /** The next chunks of a streamed body, and none at its end. What came before a failure is delivered first. */
  async next(): Promise<Uint8Array[]> {
    await this.fill(0, !this.request.options.streamed);
    if (!this.size && this.failure) throw this.failure.reason;
    return this.take();
  }
}
