import { optionsFor } from '../request/option-table.js';
import { transportFor } from '../transports/node/default.js';
import type { Transport } from '../transports/transport.js';
import type { NodeOptions } from '../types/options.js';
import { isObject, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

const NETWORK_KEYS = /* @__PURE__ */ optionsFor('network');

export const transportIn = ({ fetch }: NodeOptions): Transport =>
  isObject(fetch) ? (Reflect.get(fetch, '~transport') as Transport) : transportFor(fetch);

/** Ignoring an agent or a dispatcher would bypass a proxy, and ignoring `integrity` would skip a check. */
export function checkTransport(options: NodeOptions & Plain): void {
  const transport = transportIn(options);
  const refuse = (name: string): never =>
    misuse(`This transport cannot honour ${name}: pass with it a fetch option that can`);
  for (const name of transport.refuses) if (options[name] || (options.init as Plain | undefined)?.[name]) refuse(name);
  const network = NETWORK_KEYS.find(name => options[name] !== undefined && options[name] !== false);
  if (network) (transport.checkNetwork ?? refuse(network))(options);
}
