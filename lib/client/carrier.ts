import { misuse } from '../misuse.js';
import { isObject, type Plain } from '../request/values.js';
import { carrierFor } from '../transports/default.js';
import type { Carrier } from '../transports/transport.js';
import type { NodeOptions, Transport } from '../types/options.js';

export const carrierIn = ({ fetch }: NodeOptions): Carrier =>
  isObject(fetch) ? ((fetch as Transport)['~transport'] as Carrier) : carrierFor(fetch);

/** Ignoring an agent or a dispatcher would bypass a proxy, and ignoring `integrity` would skip a check. */
export function checkTransport(options: NodeOptions): void {
  for (const name of carrierIn(options).refuses) {
    if ((options as NodeOptions & Plain)[name] || (options.init as Plain | undefined)?.[name]) {
      misuse(`This transport cannot honour ${name}: pass with it a fetch option that can`);
    }
  }
}
