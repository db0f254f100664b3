import { isHttp, parseUrl, toBasic } from '../../request/base.js';
import { isString, isUrl } from '../../util/guards.js';
import { misuse, mustBe } from '../../util/misuse.js';

export interface ProxyAddress {
  /** Without its credentials. */
  readonly url: URL;
  /** `proxy-authorization`, if it has credentials. */
  readonly headers: Readonly<Record<string, string>>;
}

/** A URL has an IPv6 address in brackets, and a socket takes it bare. */
export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

export const portOf = ({ port, protocol }: URL): number => Number(port || (protocol === 'https:' ? 443 : 80));

/** `source` is the option or the variable that gave it. No message quotes the URL, which may hold a password. */
export function parseProxy(given: unknown, source = 'proxy'): ProxyAddress {
  const url = isString(given) || isUrl(given) ? parseUrl(String(given)) : undefined;
  if (url?.protocol.startsWith('socks')) {
    misuse(`${source} must be an http(s) URL, not ${url.protocol}//: for SOCKS, give an agent or a dispatcher`);
  }
  const example = 'a URL such as http://user:password@host:8080';
  if (!isHttp(url)) mustBe(source, source === 'proxy' ? `'env' or ${example}` : example, given);
  // In http://me:12/34@host, the parser has taken the user for the host.
  if ((url.pathname + url.search + url.hash).includes('@')) {
    misuse(`${source} must be percent-encoded where its password holds /, ? or #`);
  }
  const authorization = toBasic(url);
  return { url: new URL(url.origin), headers: authorization ? { 'proxy-authorization': authorization } : {} };
}
