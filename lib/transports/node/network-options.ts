import { isHttp, parseUrl } from '../../request/base.js';
import type { NodeOptions } from '../../types/options.js';
import { isString, tagOf } from '../../util/guards.js';
import { misuse, mustBe } from '../../util/misuse.js';
import { A_BOOLEAN, A_STRING, checkSettings, enforce, type Rule, type Rules } from '../../util/rules.js';
import { poolIn } from '../transport.js';

// The checks of `proxy`, `tls` and `socketPath`. The code that honours them loads on first use.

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

export const usesNetworkOptions = ({ proxy, tls, socketPath }: NodeOptions): boolean => !!(proxy || tls || socketPath);

export function parseProxy(given: unknown): URL {
  const url = isString(given) || tagOf(given) === 'URL' ? parseUrl(String(given)) : undefined;
  return isHttp(url) ? url : mustBe('proxy', "'env' or a URL such as http://user:password@host:8080", given);
}

export function checkNetwork(options: NodeOptions): void {
  const { proxy, tls, socketPath } = options;
  if (proxy !== undefined && proxy !== false && proxy !== 'env') parseProxy(proxy);
  if (tls !== undefined) checkSettings('tls', tls, TLS_RULES);
  enforce(['a path', value => isString(value) && value], 'socketPath', socketPath);
  if (proxy && socketPath) misuse('A socketPath cannot be reached through a proxy: keep one of the two');
  if (poolIn(options, 'agent')) refuseOwnPool('an agent');
  if (poolIn(options, 'dispatcher')) refuseOwnPool('a dispatcher');
}

export const refuseOwnPool = (what: string): never =>
  misuse(
    `proxy, tls and socketPath cannot be given with ${what}, which makes its own connections: keep one of the two`,
  );
