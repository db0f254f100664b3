import type { NodeOptions } from '../types/options.js';
import { trimEnd } from '../util/text.js';
import { keyOf, type UrlParts } from './base.js';
import { encodeQuery } from './query.js';

export const trimSlash = (path: string): string => (path.endsWith('/') ? trimEnd(path, /\//) : path);

/** `below` is the node's own segments, each after a slash. It ends in a slash when a template did. */
export function buildPath(start: string, below: string, { extension, trailingSlash }: NodeOptions): string {
  const segments = trimSlash(below);
  // With no segment to carry it, an extension would change the base, or even its host.
  const joined = segments ? trimSlash(start) + segments + (extension ? extension.replace(/^\.?/, '.') : '') : start;
  return segments !== below || trailingSlash ? trimSlash(joined) + '/' : joined;
}

export function buildUrl({ origin, path, pairs }: UrlParts, below: string, options: NodeOptions): string {
  let query = '';
  for (const pair of pairs) if (!Object.hasOwn(options.query, keyOf(pair))) query += (query ? '&' : '?') + pair;
  const added = encodeQuery(options.query, options.queryStyle);
  if (added) query += (query ? '&' : '?') + added;
  return origin + buildPath(path, below, options) + query;
}

/** Tells whether a link's query has a key, also as `key[0]` or `key[a]`. */
export function hasKeyIn({ pairs }: UrlParts): (key: string) => boolean {
  const keys = new Set(pairs.map(keyOf).flatMap(key => [key, key.replace(/\[.*/, '')]));
  return key => keys.has(key);
}

/** What a path has beyond a base's. Undefined when it is elsewhere. */
export const pathBelow = (base: string, path: string): string | undefined =>
  `${path}/`.startsWith(`${trimSlash(base)}/`) ? path.slice(trimSlash(base).length) : undefined;
