import type { NodeOptions } from '../types/options.js';
import { keyOf, type Place } from './base.js';
import { encodeQuery } from './query.js';

/** The segments that a node adds to its base or link. */
export interface Tail {
  /** Encoded, each segment after a slash. */
  readonly path: string;
  /** Whether a template ended it with a slash. */
  readonly slash: boolean;
}

export const trimSlash = (path: string): string => (path.endsWith('/') ? path.replace(/\/+$/, '') : path);

export function buildPath(start: string, { path, slash }: Tail, { extension, trailingSlash }: NodeOptions): string {
  // With no segment to carry it, an extension would change the base, or even its host.
  const joined = path ? trimSlash(start) + path + (extension ? extension.replace(/^\.?/, '.') : '') : start;
  return slash || trailingSlash ? trimSlash(joined) + '/' : joined;
}

export function buildUrl({ origin, path, pairs }: Place, tail: Tail, options: NodeOptions): string {
  let search = '';
  for (const pair of pairs) if (!Object.hasOwn(options.query, keyOf(pair))) search += (search ? '&' : '?') + pair;
  const added = encodeQuery(options.query, options.queryStyle);
  return origin + buildPath(path, tail, options) + search + (added && (search ? '&' : '?') + added);
}

/** Tells whether a link's query has a key, also as `key[0]` or `key[a]`. */
export function hasKeyIn({ pairs }: Place): (key: string) => boolean {
  const keys = new Set(pairs.map(keyOf).flatMap(key => [key, key.replace(/\[.*/, '')]));
  return key => keys.has(key);
}
