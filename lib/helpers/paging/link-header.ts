const LINK = /[\s,]*<([^>]*)>\s*/y;
const PARAMETER = /;\s*([^\s=;,]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*)))?\s*/y;

/**
 * The target of the first link whose relations include "next", as RFC 8288 defines the header.
 * `isOwnContext` judges an `anchor`, which makes a link speak of another resource.
 * Gives null when the header is malformed, since a next page may be hiding in it.
 */
export function findNextLink(header: string, isOwnContext: (anchor: string) => boolean): string | undefined | null {
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(header);
    if (match) position = pattern.lastIndex;
    return match;
  };
  for (let link; (link = take(LINK));) {
    const parameters = new Map<string, string>();
    for (let parameter; (parameter = take(PARAMETER));) {
      const [, name = '', quoted, token = ''] = parameter;
      // Only the first of a repeated parameter counts.
      if (!parameters.has(name.toLowerCase())) {
        parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? token.trim());
      }
    }
    const anchor = parameters.get('anchor');
    const isNext = parameters.get('rel')?.toLowerCase().split(/\s+/).includes('next');
    if (isNext && (anchor === undefined || isOwnContext(anchor))) return link[1];
  }
  return /next/i.test(header.slice(position)) ? null : undefined;
}
