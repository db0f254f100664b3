/** A reply's status line and headers. A Response is one. */
export interface ReplyHead {
  readonly status: number;
  readonly statusText?: string;
  /** Only where the transport followed redirects itself. */
  readonly url?: string;
  readonly headers: Iterable<[string, string]> & { get(name: string): string | null };
}

/** Takes a reply as it comes: `head`, any `data` (decompressed), then `end`. Or `fail`, at any point. */
export interface ReplySink {
  head(head: ReplyHead): void;
  /** False asks the transport to pause until `resume`. */
  data(chunk: Uint8Array): boolean;
  end(): void;
  fail(error: unknown): void;
}

export interface Connection {
  resume(): void;
  /** Drops an unfinished connection. The sink ignores whatever follows. */
  close(): void;
  /** Lets the transport choose when the send goes on after the head. Default at once. */
  schedule?(goOn: () => void): void;
}
