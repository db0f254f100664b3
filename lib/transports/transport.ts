import type { Connection, ReplySink } from '../reply/sink.js';
import { FETCH_KEYS } from '../request/client-options.js';
import type { Hop } from '../request/request.js';
import type { NodeOptions } from '../types/options.js';

/**
 * All that a transport has to do. It pushes plain chunks, since web streams, Headers and Response
 * objects cost more than all the rest of a request.
 */
export interface Transport {
  /** The options that it cannot honour, and that would be unsafe to ignore. */
  readonly refuses: readonly string[];
  /** In a browser, where a script cannot see a redirect. */
  readonly followsRedirects?: boolean;
  open(hop: Hop, sink: ReplySink): Connection;
}

/** The options that only a transport understands. */
export function transportInit(options: NodeOptions): Record<string, unknown> {
  const init: Record<string, unknown> = {};
  for (const key of FETCH_KEYS) if (options[key] !== undefined) init[key] = options[key];
  return Object.assign(init, options.init);
}
