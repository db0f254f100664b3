import { BlockList, isIP } from 'node:net';
import { hostOf, parseProxy, portOf, type ProxyAddress } from './proxy-address.js';

// The proxy variables, read as curl reads them. docs/transports.md lists what is added to its rules.

export type Environment = Readonly<Record<string, string | undefined>>;

/** The first of these variables that is set, each in lower case and then in upper case. */
const firstSet = (environment: Environment, ...names: string[]): string | undefined =>
  names.flatMap(name => [name, name.toUpperCase()]).find(name => environment[name]?.trim());

/** `range` is an address, with or without a prefix length. */
function isInRange(address: string, range: string): boolean {
  const family = isIP(address);
  const widest = family === 4 ? 32 : 128;
  const [, start = '', bits = widest] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(start) !== family || Number(bits) > widest) return false;
  const type = family === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(start, Number(bits), type);
  return list.check(address, type);
}

function isInDomain(name: string, pattern: string): boolean {
  const domain = pattern.replace(/^\.|\.$/g, '');
  return `.${name.replace(/\.$/, '')}`.endsWith(`.${domain}`);
}

function covers(entry: string, url: URL): boolean {
  // The colons of a bare IPv6 address are no port.
  const [, pattern = entry, port] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
  const host = hostOf(url);
  if (port && Number(port) !== portOf(url)) return false;
  if (pattern.startsWith('*')) return host.endsWith(pattern.slice(1));
  return isIP(host) ? isInRange(host, pattern) : isInDomain(host, pattern);
}

export function isExempt(url: URL, environment: Environment): boolean {
  const entries = environment[firstSet(environment, 'no_proxy') ?? '']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.some(entry => covers(entry, url));
}

export function proxyInEnvironment(url: URL, environment: Environment): ProxyAddress | undefined {
  const variable = firstSet(environment, url.protocol.replace(':', '_proxy'), 'all_proxy');
  const value = variable && environment[variable]?.trim();
  if (!value || isExempt(url, environment)) return undefined;
  return parseProxy(/^[a-z\d]+:\/\//i.test(value) ? value : `http://${value}`, variable);
}
