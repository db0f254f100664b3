/** A path and query that a URL parser would leave as they are. No segment can be a dot segment. */
const NORMAL = /^(\/[\w-][\w.%-]*)+(\?[\w.%&=-]+)?$/;

let lastOrigin = 'http://localhost';

/** The origin and the rest of a URL, as a parser gives them. Most requests go where the last did, and need no parsing. */
export function splitUrl(url: string): { origin: string; path: string } {
  const path = url.slice(lastOrigin.length);
  if (url.startsWith(lastOrigin) && NORMAL.test(path)) return { origin: lastOrigin, path };
  const { origin, pathname, search } = new URL(url);
  lastOrigin = origin;
  return { origin, path: pathname + search };
}
