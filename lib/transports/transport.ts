import type { Connect } from '../reply/sink.js';
import { optionsFor } from '../request/option-table.js';
import type { Hop } from '../request/request.js';
import type { NodeOptions } from '../types/options.js';
import { misuse } from '../util/misuse.js';
import type { Soon } from '../util/soon.js';

/**
 * All that a transport has to do. It pushes plain chunks, since web streams, Headers and Response
 * objects cost more than all the rest of a request.
 */
export interface Transport {
  /** The options that it cannot honour, and that would be unsafe to ignore. */
  readonly refuses: readonly string[];
  /** Checks `proxy`, `tls` and `socketPath`. A transport without it cannot honour them. */
  readonly checkNetwork?: (options: NodeOptions) => void;
  /** Gets ready for a hop, in time that no timeout counts. `firstUrl` is where the attempt began, before any redirect. */
  prepare(hop: Hop, firstUrl: string): Soon<Connect>;
}

const FETCH_KEYS = /* @__PURE__ */ optionsFor('fetch');

/** The options that only a transport understands. */
export function transportInit(options: NodeOptions): Record<string, unknown> {
  const init: Record<string, unknown> = {};
  for (const key of FETCH_KEYS) if (options[key] !== undefined) init[key] = options[key];
  return Object.assign(init, options.init);
}

/** Throws for a header that the transport would drop or fail on. */
export function refuseHeaders({ headers }: Hop, names: readonly string[]): void {
  for (const name of Object.keys(headers)) {
    if (names.includes(name)) misuse(`This transport cannot send the header ${name}: leave it out`);
  }
}

/** Where `awaitpoint/testing` puts its transport. Registered, so that it reaches the nodes of every build. */
export const MOCK = /* @__PURE__ */ Symbol.for('awaitpoint.mock');
