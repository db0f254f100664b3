/** A reply's status line and headers. A Response is one. */
export interface ReplyHead {
  readonly status: number;
  readonly statusText?: string | undefined;
  /** These two count only where the transport followed redirects itself. */
  readonly url?: string;
  readonly redirected?: boolean | undefined;
  readonly headers: Iterable<[string, string]> & { get(name: string): string | null };
}

/** Takes a reply as it comes: `head`, any `data` (decompressed), then `end`. Or `fail`, at any point. */
export interface ReplySink {
  head(head: ReplyHead): void;
  /** False asks the transport to pause until `resume`. */
  data(chunk: Uint8Array): boolean;
  end(): void;
  fail(error: unknown): void;
  /** Tells of bytes that moved without becoming `data`: part of an upload, or compressed input. */
  touch(): void;
}

/** One hop in progress, as its reader drives it. */
export interface Connection {
  resume(): void;
  /** Drops an unfinished hop. The sink ignores whatever follows. */
  close(): void;
  /** Lets the transport choose when the send goes on after the head. Default at once. */
  schedule?(goOn: () => void): void;
}

/** Puts a request on the wire. */
export type Connect = (sink: ReplySink) => Connection;

/** A head's headers from pairs with lower-case names. It needs no Headers, which is slow and which some test runners lack. */
export const listed = (pairs: readonly (readonly [string, string])[]): ReplyHead['headers'] => ({
  get: name => pairs.flatMap(pair => (pair[0] === name ? pair[1] : [])).join(', ') || null,
  [Symbol.iterator]: () => (pairs as [string, string][])[Symbol.iterator](),
});
