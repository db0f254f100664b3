import { TimeoutError } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { onAbort } from '../util/abort.js';
import { noop } from '../util/noop.js';
import { whenReady, type Soon } from '../util/soon.js';
import type { Clock } from './clock.js';
import { toNetworkError } from './network-error.js';
import type { Connection, ReplyHead, ReplySink } from './sink.js';

/** How much may arrive before anybody asks for it. Past this the socket is paused. */
const READ_AHEAD = 65_536;

/** One reply as it arrives. The transport pushes into it, and one reader at a time waits on it. */
export class IncomingReply implements ReplySink {
  status = 0;
  statusText = '';
  url: string;
  /** Why the body will never be whole. Boxed, since an abort's reason can be anything. */
  failure: { readonly reason: unknown } | undefined;
  /** Called once, when nothing more will arrive. */
  onDone = noop;
  done = false;

  #head: ReplyHead | undefined;
  #headers: Headers | undefined;
  #chunks: Uint8Array[] = [];
  #size = 0;
  #wanted = -1;
  #paused = false;
  #wake = noop;
  #connection: Connection | undefined;
  #stopListening = noop;
  readonly #clock: Clock;
  readonly #translate: typeof toNetworkError | undefined;

  /** With `isNetwork` false, the source is a plugin's own stream, and its errors pass unchanged. */
  constructor(
    readonly request: HttpRequest,
    clock: Clock,
    url: string,
    isNetwork = true,
  ) {
    this.url = url;
    this.#clock = clock;
    this.#translate = isNetwork ? toNetworkError : undefined;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers([...(this.#head?.headers ?? [])]));
  }

  /** Reads one header without making a Headers. */
  header(name: string): string | null {
    return (this.#headers ?? this.#head?.headers)?.get(name) ?? null;
  }

  /** Connects, and resolves at the reply's headers. */
  open(connect: (sink: ReplySink) => Connection): Soon<this> {
    const { signal } = this.request;
    const connection = (this.#connection = connect(this));
    if (this.failure) connection.close();
    else if (signal && !this.done) this.#stopListening = onAbort(signal, () => this.close(signal.reason));
    return whenReady(this.#head || this.done ? undefined : this.#wait(-1, true), () => {
      if (!this.#head) throw this.failure?.reason;
      return this;
    });
  }

  head(head: ReplyHead): void {
    if (this.done) return;
    this.#head = head;
    this.status = head.status;
    this.statusText = head.statusText ?? '';
    this.url = head.url || this.url;
    this.#wake();
  }

  data(chunk: Uint8Array): boolean {
    if (this.done) return false;
    if (chunk.length) this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size > this.#wanted) this.#wake();
    return !(this.#paused = this.#size > Math.max(this.#wanted, READ_AHEAD));
  }

  end(): void {
    if (this.done) return;
    this.done = true;
    this.#clock.stop();
    this.#stopListening();
    this.#wake();
    this.onDone();
  }

  fail(error: unknown): void {
    if (!this.done) this.close(this.#translate ? this.#translate(error, this.request) : error);
  }

  /** Lets go of the connection, unless the whole body is in. A reader gets `reason`. */
  close(reason?: unknown): void {
    if (this.done) return;
    this.failure = { reason };
    this.end();
    this.#connection?.close();
  }

  /** Waits for the headers (-1) or for more than `wanted` bytes, or until nothing more will come. */
  #wait(wanted: number, timed: boolean): Promise<void> {
    return new Promise(resolve => {
      this.#wanted = wanted;
      const wake = (): void => {
        this.#wake = noop;
        this.#clock.pause();
        if (wanted < 0 && !this.done && this.#connection?.schedule) this.#connection.schedule(resolve);
        else resolve();
      };
      this.#wake = wake;
      if (timed) {
        this.#clock.run(() => this.close(new TimeoutError(this.request, `timed out after ${this.#clock.limit} ms`)));
      }
      if (this.#paused) {
        this.#paused = false;
        this.#connection?.resume();
      }
    });
  }

  /** What has arrived once the body ends, fails or passes `limit`. The caller looks at which it was. */
  read(limit: number, timed = true): Soon<Uint8Array[]> {
    return whenReady(this.done || this.#size > limit ? undefined : this.#wait(limit, timed), () => {
      this.request.signal?.throwIfAborted();
      this.#size = 0;
      return this.#chunks.splice(0);
    });
  }

  /** The next chunks of a streamed body, and none at its end. What came before a failure is delivered first. */
  async next(): Promise<Uint8Array[]> {
    const chunks = await this.read(0, !this.request.options.streamed);
    if (!chunks.length && this.failure) throw this.failure.reason;
    return chunks;
  }
}
