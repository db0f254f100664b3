import { FETCH_KEYS } from '../request/client-options.js';
import type { HeaderTexts } from '../request/headers.js';
import type { Body, NodeOptions } from '../types/options.js';

/** One trip on the wire: an absolute URL, no redirects, no retries. */
export interface Trip {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderTexts;
  readonly body: Body | undefined;
  readonly options: NodeOptions;
}

/** A reply's status line and headers. A Response is one. */
export interface Head {
  readonly status: number;
  readonly statusText?: string;
  /** Only where the transport followed redirects itself. */
  readonly url?: string;
  readonly headers: Iterable<[string, string]> & { get(name: string): string | null };
}

/** Takes a reply as it comes: `head`, any `data` (decompressed), then `end`. Or `fail`, at any point. */
export interface Sink {
  head(head: Head): void;
  /** False asks the transport to pause until `resume`. */
  data(chunk: Uint8Array): boolean;
  end(): void;
  fail(error: unknown): void;
}

export interface Connection {
  resume(): void;
  /** Drops an unfinished exchange. The sink ignores whatever follows. */
  close(): void;
  /** Lets the transport choose when the send goes on after the head. Default at once. */
  schedule?(goOn: () => void): void;
}

/**
 * All that a transport has to do. It pushes plain chunks, since web streams, Headers and Response
 * objects cost more than all the rest of a request.
 */
export interface Carrier {
  /** The options that it cannot honour, and that would be unsafe to ignore. */
  readonly refuses: readonly string[];
  /** In a browser, where a script cannot see a redirect. */
  readonly followsRedirects?: boolean;
  open(trip: Trip, sink: Sink): Connection;
}

/** The options that only a transport understands. */
export function transportInit(options: NodeOptions): Record<string, unknown> {
  const init: Record<string, unknown> = {};
  for (const key of FETCH_KEYS) if (options[key] !== undefined) init[key] = options[key];
  return Object.assign(init, options.init);
}
