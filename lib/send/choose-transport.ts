import { optionsFor } from '../request/option-table.js';
import { transportFor } from '../transports/node/default.js';
import type { Transport } from '../transports/transport.js';
import type { Fetch } from '../transports/web/fetch.js';
import type { NodeOptions } from '../types/options.js';
import type { Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

const NETWORK_KEYS = /* @__PURE__ */ optionsFor('network');

/** A mock's `fetch` is a function that has a transport too. */
export const transportIn = ({ fetch }: NodeOptions): Transport =>
  (Object(fetch) as { '~transport'?: Transport })['~transport'] ?? transportFor(fetch as Fetch | undefined);

/** Ignoring an agent or a dispatcher would bypass a proxy, and ignoring `integrity` would skip a check. */
export function checkTransport(options: NodeOptions & Plain): void {
  const transport = transportIn(options);
  const refuse = (name: string): never =>
    misuse(`This transport cannot honour ${name}: pass with it a fetch option that can`);
  for (const name of transport.refuses) if (options[name] || (options.init as Plain | undefined)?.[name]) refuse(name);
  const network = NETWORK_KEYS.find(name => options[name] !== undefined && options[name] !== false);
  if (network) (transport.checkNetwork ?? refuse(network))(options);
}
