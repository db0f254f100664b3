import { trimSlash } from '../../request/url.js';
import { placeholderName, type Operation } from './operations.js';

/** How code reaches an operation, and what the client then has to add. */
export interface Spelling {
  readonly operation: Operation;
  /** With no query, and where it can be, no extension or trailing slash. */
  readonly path: string;
  /** The same, with both of those as the document has them. */
  readonly fullPath: string;
  readonly slash: boolean;
  readonly extension: string;
  readonly literal: string;
  /** Whether another operation has the same method and differs only in its literal query. */
  readonly isShared: boolean;
  /** Whether it has a fragment, and the same method and path as another. */
  readonly isVariant: boolean;
}

export const shapeOf = (path: string): string => path.replace(/\{[^{}]+\}/g, '{}');

function split(written: string): { path: string; literal: string } {
  // Some documents add a fragment to tell apart operations that share a path.
  const [address = ''] = written.replace(/\{([^{}]+)\}/g, (_, name: string) => `{${placeholderName(name)}}`).split('#');
  const [path = '', query = ''] = address.split(/\?(.*)/s);
  // A pair with a placeholder is a parameter, which the operation declares.
  const pairs = query.split('&').filter(pair => pair && !pair.includes('{'));
  return { path: path.replace(/^\/*/, '/'), literal: pairs.join('&') };
}

export function spell(operations: readonly Operation[]): Spelling[] {
  const written = operations.map(operation => ({ operation, ...split(operation.path) }));
  const shapes = new Set(written.map(({ path }) => shapeOf(trimSlash(path))));

  const keyOf = (operation: Operation, path: string): string => `${operation.method} ${shapeOf(path)}`;
  const literals = new Map<string, Set<string>>();
  const counts = new Map<string, number>();
  for (const { operation, path, literal } of written) {
    const key = keyOf(operation, path);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    literals.set(key, (literals.get(key) ?? new Set<string>()).add(literal));
  }
  return written.map(({ operation, path: fullPath, literal }) => {
    const bare = trimSlash(fullPath);
    const slash = bare !== fullPath && !literals.has(keyOf(operation, bare));
    const [, stem = '', found = ''] = /^(.*[^/])(\.json|\.xml)$/s.exec(slash ? bare : fullPath) ?? [];
    const isTaken = shapes.has(shapeOf(stem)) || (found === '.xml' && shapes.has(shapeOf(`${stem}.json`)));
    const extension = isTaken ? '' : found;
    const path = extension ? stem : slash ? bare : fullPath;
    const isShared = (literals.get(keyOf(operation, fullPath))?.size ?? 0) > 1;
    const isVariant = operation.path.includes('#') && (counts.get(keyOf(operation, fullPath)) ?? 0) > 1;
    return { operation, path, fullPath, slash, extension, literal, isShared, isVariant };
  });
}
