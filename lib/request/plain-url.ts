// React Native's URL adds a slash to a path, joins a relative link to the end of its base, and refuses nothing.
// There, this reads http(s) URLs in its place, by RFC 3986 section 5.

const PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/(?:([^/?#:]*):?([^/?#]*)@)?([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is;
const HOST = /^([^\s:<>[\]^|%]+|\[[\da-f:.]+\])(:\d+)?$/;

let isSound: boolean | undefined;

export const hasSoundUrl = (): boolean => (isSound ??= new URL('b', 'http://h.test/a').href === 'http://h.test/b');

const encode = (text: string): string => text.replace(/[^!-~]+|["<>]/g, encodeURIComponent);

function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const [index, segment] of segments.entries()) {
    const dots = segment.replace(/%2e/gi, '.');
    if (dots === '..') kept.pop();
    if (dots !== '.' && dots !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return `/${kept.join('/')}`;
}

/** What the library reads of a URL. It throws where `new URL` would. */
export function plainUrl(text: string, base?: string | URL): URL {
  const from = base === undefined ? undefined : plainUrl(String(base));
  const written = text
    .trim()
    .replace(/[\t\n\r]/g, '')
    .replace(/^[^?#]*/, start => start.replaceAll('\\', '/'));
  const [, scheme, user, secret, authority, path = '', query, hash = ''] = PARTS.exec(written) ?? [];
  const protocol = (scheme ?? from?.protocol)?.toLowerCase();
  const parent = authority === undefined && protocol === from?.protocol ? from : undefined;
  const host =
    parent?.host ?? authority?.toLowerCase().replace(protocol === 'https:' ? /:(443)?$/ : /:(80)?$/, '') ?? '';
  if (!protocol || !HOST.test(host)) throw new TypeError('Invalid URL');
  const [username, password] = [parent?.username ?? encode(user ?? ''), parent?.password ?? encode(secret ?? '')];
  const isRelative = parent && !path.startsWith('/');
  const pathname = withoutDots(
    encode(isRelative ? (path ? parent.pathname.replace(/[^/]*$/, '') + path : parent.pathname) : path),
  );
  const search = query === undefined ? (!path && parent?.search) || '' : encode(query);
  const credentials = username || password ? `${username}${password && ':'}${password}@` : '';
  const href = `${protocol}//${credentials}${host}${pathname}${search}${encode(hash)}`;
  const origin = `${protocol}//${host}`;
  return { href, origin, protocol, username, password, host, pathname, search, hash, toString: () => href } as URL;
}
