import type { NodeOptions } from '../../types/options.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { A_BOOLEAN, A_STRING, checkSettings, enforce, type Rule, type Rules } from '../../util/rules.js';
import { parseProxy } from './proxy-address.js';
import { givenPool } from './route.js';

// The checks of `proxy`, `tls` and `socketPath`.

const isPem = (value: unknown): boolean =>
  (isString(value) && value.includes('-----BEGIN')) || ArrayBuffer.isView(value);

const PEM: Rule = ['PEM text or bytes (not a path: read the file)', value => [value].flat().every(isPem)];

const TLS_RULES: Rules = {
  ca: PEM,
  cert: PEM,
  key: PEM,
  pfx: ['bytes', value => ArrayBuffer.isView(value)],
  passphrase: A_STRING,
  servername: A_STRING,
  rejectUnauthorized: A_BOOLEAN,
};

export function checkNetwork(options: NodeOptions): void {
  const { proxy, tls, socketPath } = options;
  if (proxy !== undefined && proxy !== false && proxy !== 'env') parseProxy(proxy);
  if (tls !== undefined) checkSettings('tls', tls, TLS_RULES);
  enforce(['a path', value => isString(value) && value], 'socketPath', socketPath);
  if (proxy && socketPath) misuse('A socketPath cannot be reached through a proxy: keep one of the two');
  if (givenPool(options, { option: 'agent' })) refuseOwnPool('an agent');
  if (givenPool(options, { option: 'dispatcher' })) refuseOwnPool('a dispatcher');
}

export const refuseOwnPool = (what: string): never =>
  misuse(
    `proxy, tls and socketPath cannot be given with ${what}, which makes its own connections: keep one of the two`,
  );
