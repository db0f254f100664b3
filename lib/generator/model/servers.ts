import { isHttp, parseUrl } from '../../request/base.js';
import { trimSlash } from '../../request/url.js';
import { isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';

/** The first server, with its variables' defaults. Undefined when that is no base that a client could use. */
export function baseOf(owner: Plain, from: URL): string | undefined {
  const [server] = [owner.servers].flat();
  const { url = isHttp(from) ? '/' : undefined, variables } = isPlain(server) ? server : ({} as Plain);
  if (!isString(url)) return undefined;
  const written = url.trim().replace(/\{([^{}]+)\}/g, (whole, name: string) => {
    const value = (ownValue(Object(variables) as Plain, name) as Plain | undefined)?.default;
    return isString(value) || isNumber(value) ? String(value) : whole;
  });
  // A URL parser would take the first segment for the host, in `/{base}` with `/v1` as in `https://{host}/v1` with ''.
  const filled = written.replace(/^\s*\/(?!\/)/.test(url) ? /^\/+/ : /^(https?:)?\/{3,}/i, '/');
  const isRelative = /^\/(?!\/)/.test(filled);
  if (/[{}#\s\\]|^https?:(?!\/\/)/i.test(filled)) return undefined;
  if (isRelative && !isHttp(from)) return trimSlash(filled) || '/';
  const resolved = parseUrl(
    filled,
    isHttp(from) ? from.origin + from.pathname : filled.startsWith('//') ? 'https://host' : undefined,
  );
  return isHttp(resolved) ? trimSlash(resolved.href) : undefined;
}

/** Whether the document says where its server is, so that the place it was read from does not matter. */
export const namesOrigin = (document: Plain): boolean => isHttp(parseUrl(baseOf(document, new URL('file:///')) ?? ''));
