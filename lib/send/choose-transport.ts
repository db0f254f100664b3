import { transportFor } from '../transports/node/default.js';
import type { Transport } from '../transports/transport.js';
import type { NodeOptions } from '../types/options.js';
import { isObject, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

export const transportIn = ({ fetch }: NodeOptions): Transport =>
  isObject(fetch) ? (Reflect.get(fetch, '~transport') as Transport) : transportFor(fetch);

/** Ignoring an agent or a dispatcher would bypass a proxy, and ignoring `integrity` would skip a check. */
export function checkTransport(options: NodeOptions): void {
  for (const name of transportIn(options).refuses) {
    if ((options as NodeOptions & Plain)[name] || (options.init as Plain | undefined)?.[name]) {
      misuse(`This transport cannot honour ${name}: pass with it a fetch option that can`);
    }
  }
}
