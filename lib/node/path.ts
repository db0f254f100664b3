import type { Query, Segment } from '../types/options.js';
import type { Step } from '../types/plugin.js';
import type { List } from '../util/list.js';

/** One step of a path, as written and as sent. */
export type PathEntry = Step & {
  /** Encoded. Absent at a `_URL`, where the path starts again. */
  readonly segment?: Segment;
  /** Whether the name came straight after a verb, where other clients have methods such as `json()`. */
  readonly afterVerb?: boolean;
  /** The node's query when this step was taken, which the steps below inherit. */
  readonly query?: Query;
  /** What filled a template's placeholders. */
  readonly params?: readonly Segment[];
};

/** A node's steps. Nothing is joined until somebody asks, which keeps a step cheap. */
export type Steps = List<PathEntry>;

export function pathIn(steps: Steps): string {
  let path = '';
  for (; steps?.segment !== undefined; steps = steps.before) path = `/${steps.segment}${path}`;
  return path;
}

export function paramsIn(steps: Steps): Segment[] {
  const params: (Segment | readonly Segment[])[] = [];
  for (; steps?.segment !== undefined; steps = steps.before) params.push(steps.params ?? steps.data ?? []);
  return params.reverse().flat();
}
