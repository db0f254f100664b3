import { isHttp, parseUrl } from '../../request/base.js';
import { trimSlash } from '../../request/url.js';
import { isNumber, isPlain, isString, type Plain } from '../../util/guards.js';
import { ownValue } from '../../util/records.js';

/** Whether a variable's value is a path without its slash, straight after a host or where an empty one would be. */
const startsPath = (before: string, value: string, followsVariable: boolean): boolean =>
  /^(?!\d+$)[a-z\d](?![^/]*\.[a-z])/i.test(value) &&
  (followsVariable ? /\/\/([^/]*[a-z\d])?$/i : /\/\/[^/]*\.[a-z]{2,}(:\d+)?$/i).test(before);

/** Joined as text, `{root}/v1` with a root of `/` would be `//v1`, which names a host. */
function fill(template: string, variables: Plain): string {
  const pieces = template.trim().split(/\{([^{}]+)\}/);
  return pieces.reduce((before, piece, index) => {
    const given = index % 2 ? (ownValue(variables, piece) as Plain | undefined)?.default : piece;
    const text = isString(given) || isNumber(given) ? String(given) : `{${piece}}`;
    if (text.startsWith('/') && /(?<!:\/?)\/$/.test(before)) return before + text.slice(1);
    const isLastOfHost = index % 2 && /^(\/|$)/.test(pieces.slice(index + 1).join(''));
    return isLastOfHost && startsPath(before, text, index > 1 && !pieces[index - 1])
      ? `${before}/${text}`
      : before + text;
  });
}

/** The first server, with its variables' defaults. Undefined when that is no base that a client could use. */
export function baseOf(owner: Plain, from: URL): string | undefined {
  const [server] = [owner.servers].flat();
  const { url = isHttp(from) ? '/' : undefined, variables } = isPlain(server) ? server : ({} as Plain);
  if (!isString(url)) return undefined;
  // With no host, a URL parser would take the first segment for one.
  const filled = fill(url, Object(variables) as Plain).replace(/^(https?:)?\/{3,}/i, '/');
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
