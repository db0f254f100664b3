import type { Segment } from '../types/options.js';
import type { Step } from '../types/plugin.js';
import type { List } from './list.js';

/** One step of a path, as written and as sent. */
export type Mark = Step & {
  /** Encoded. Absent at a `_URL`, where the path starts again. */
  readonly segment?: Segment;
  /** What filled a template's placeholders. */
  readonly params?: readonly Segment[];
};

/** A node's steps. Nothing is joined until somebody asks, which keeps a step cheap. */
export type Trail = List<Mark>;

export function pathIn(trail: Trail): string {
  let path = '';
  for (; trail?.segment !== undefined; trail = trail.before) path = `/${trail.segment}${path}`;
  return path;
}

export function paramsIn(trail: Trail): Segment[] {
  const params: (Segment | readonly Segment[])[] = [];
  for (; trail?.segment !== undefined; trail = trail.before) params.push(trail.params ?? trail.data ?? []);
  return params.reverse().flat();
}
