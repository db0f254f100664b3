import { factsOf } from '../request/facts.js';
import { trimHeader } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import { onAbort, reasonOf, throwIfAborted } from '../util/abort.js';
import { FOR_SERVERS } from '../util/build.js';
import { whenReady, type Soon } from '../util/soon.js';
import type { AttemptLog } from './attempt-log.js';
import type { Clock } from './clock.js';
import { toNetworkError } from './network-error.js';
import type { Connect, Connection, ReplyHead, ReplySink } from './sink.js';

/** How much may arrive before anybody asks for it. Past this the socket is paused. */
const READ_AHEAD = 65_536;

/** `awaiting head` leads to `receiving`, and that to `whole`. Either of the first two may lead to `failed`. */
type State = 'awaiting head' | 'receiving' | 'whole' | 'failed';

/** One reply as it arrives. The transport pushes into it, and readers wait on it. */
export class IncomingReply implements ReplySink {
  status = 0;
  statusText = '';
  #state: State = 'awaiting head';
  #head: ReplyHead | undefined;
  #headers: Headers | undefined;
  /** What has arrived and has not been taken, and its length in bytes. */
  #chunks: Uint8Array[] = [];
  #size = 0;
  #failure: { readonly reason: unknown } | undefined;
  /** They are woken at the head, at the end, and when more than `#wanted` bytes are in. */
  #readers: (() => void)[] = [];
  #wanted = 0;
  #isPaused = false;
  #connection: Connection | undefined;
  #onDone: (() => void)[] | undefined;
  readonly #clock: Clock;

  /** With `isNetwork` false, the source is a plugin's own stream, and its errors pass unchanged. */
  constructor(
    public request: HttpRequest,
    public url: string,
    public log: AttemptLog,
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

  get size(): number {
    return this.#size;
  }

  /** Whether nothing more will arrive. */
  get isDone(): boolean {
    return this.#state === 'whole' || this.#state === 'failed';
  }

  get isUnwatched(): boolean {
    return !this.#head && !!factsOf(this.request).hidesUpload;
  }

  /** Why the body will never be whole. Boxed, since an abort's reason can be anything. */
  get failure(): { readonly reason: unknown } | undefined {
    return this.#failure;
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers([...(this.#head?.headers ?? [])]));
  }

  /** Reads one header without making a Headers. */
  header(name: string): string | null {
    let value: string | null;
    try {
      value = (this.#headers ?? this.#head?.headers)?.get(name) ?? null;
    } catch (error) {
      // SvelteKit throws for a header that hydration will not have, and says how to let it through. Only these change a result.
      if (name === 'content-type' || name === 'link') throw error;
      value = new Headers([...(this.#head?.headers ?? [])]).get(name);
    }
    // undici leaves white space at the end.
    return value && trimHeader(value);
  }

  /** Connects, and resolves at the reply's headers. */
  open(connect: Connect): Soon<this> {
    const { signal } = this.request;
    throwIfAborted(signal);
    if (!this.isDone) {
      const connection = (this.#connection = connect(this));
      if (this.#failure) connection.close();
      else this.follow(signal);
    }
    if (this.#head) return this;
    if (this.isDone) throw this.#failure?.reason;
    return new Promise((resolve, reject) =>
      this.#wait(true, () => {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- an abort's reason can be anything
        if (!this.#head) reject(this.#failure?.reason);
        else if (FOR_SERVERS && !this.isDone && this.#connection?.schedule) {
          this.#connection.schedule(() => resolve(this));
        } else resolve(this);
      }),
    );
  }

  /** Closes when the signal aborts. */
  follow(signal: AbortSignal | undefined): void {
    if (signal) this.whenDone(onAbort(signal, () => this.close(reasonOf(signal))));
  }

  /** Calls back once nothing more will arrive, which may be now. */
  whenDone(callback: () => void): void {
    if (this.isDone) callback();
    else (this.#onDone ??= []).push(callback);
  }

  head(head: ReplyHead): void {
    if (this.isDone) return;
    this.#state = 'receiving';
    this.#head = head;
    this.status = head.status;
    this.statusText = head.statusText ?? '';
    this.url = head.url || this.url;
    if (head.redirected && !this.log.redirectedTo) {
      this.log.redirectedTo = this.url;
      // The transport does not say with which status.
      factsOf(this.request).isHandled = true;
    }
    this.#wakeReaders();
  }

  data(chunk: Uint8Array): boolean {
    if (this.isDone) return false;
    if (chunk.length) this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size > this.#wanted) this.#wakeReaders();
    this.touch();
    this.#isPaused = this.#size > Math.max(this.#wanted, READ_AHEAD);
    return !this.#isPaused;
  }

  touch(): void {
    this.#clock.touch();
  }

  end(): void {
    if (!this.isDone) this.#finish('whole');
  }

  fail(error: unknown): void {
    if (!this.isDone) this.close(this.isNetwork ? toNetworkError(error, this.request) : error);
  }

  /** Lets go of the connection, unless the whole body is in. A reader gets `reason`. */
  close(reason?: unknown): void {
    if (this.isDone) return;
    this.#failure = { reason };
    this.#finish('failed');
    this.#connection?.close();
  }

  #finish(state: State): void {
    this.#state = state;
    this.#clock.stop();
    this.#wakeReaders();
    this.#onDone?.forEach(callback => callback());
  }

  #wait(isAttempt: boolean, wake: () => void): void {
    this.#readers.push(wake);
    this.#clock.run(this, isAttempt);
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#connection?.resume();
  }

  #wakeReaders(): void {
    const readers = this.#readers;
    if (!readers.length) return;
    this.#readers = [];
    this.#clock.pause();
    for (const wake of readers) wake();
  }

  /** Waits until the body ends, fails or passes `limit`. The caller looks at which it was. */
  fill(limit: number, isAttempt = true): Soon<void> {
    throwIfAborted(this.request.signal);
    if (this.isDone || this.#size > limit) return;
    this.#wanted = this.#readers.length ? Math.min(this.#wanted, limit) : limit;
    return whenReady(new Promise<void>(resolve => this.#wait(isAttempt, resolve)), () => this.fill(limit, isAttempt));
  }

  /** What has arrived. It stays here, for whoever takes it. */
  peek(): readonly Uint8Array[] {
    return this.#chunks;
  }

  take(): Uint8Array[] {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#size = 0;
    return chunks;
  }

  /** The next chunks of a streamed body, and none at its end. What came before a failure is delivered first. */
  async next(): Promise<Uint8Array[]> {
    do await this.fill(0, !this.request.options.streamed);
    while (!this.#size && !this.isDone);
    if (!this.#size && this.#failure) throw this.#failure.reason;
    return this.take();
  }
}
