// Faults are gathered as a tree, so that each level of a body adds one step and copies nothing. Only what is
// reported is listed.

/** Nothing in it comes from the data, but for the kind of a value. */
interface Problem {
  readonly message: string;
  /** What came, where that is of another type. */
  readonly found?: string;
}

export interface Faults {
  /** About how many places are wrong. A fault in every item of a list counts once. */
  readonly count: number;
  readonly problem?: Problem;
  /** The types that the value itself should have had. */
  readonly types?: readonly string[] | undefined;
  /** How many of the value itself and of its own fields miss a constant, as a tag of another member does. */
  readonly tags?: { readonly own: number; readonly fields: number } | undefined;
  readonly parts?: readonly Faults[];
  readonly step?: Step;
}

interface Step {
  readonly key: string | number;
  /** Whether the key is somebody's data, as that of a map is. */
  readonly isPrivate: boolean;
}

/** One way in which a value breaks its schema. */
export interface Fault extends Problem {
  readonly steps: readonly Step[];
}

export const NO_FAULTS: Faults = { count: 0 };

export const fault = (message: string): Faults => ({ count: 1, problem: { message } });

export const wrongConstant = (message: string): Faults => ({ ...fault(message), tags: { own: 1, fields: 0 } });

export const wrongType = (types: readonly string[], found: string): Faults => ({
  count: 1,
  problem: { message: `must be ${types.join(' or ')}`, found },
  types,
});

export const MISSING = fault('is missing');

/** The faults of a field or an item, as its owner's. */
export function below(key: string | number, faults: Faults, isPrivate = false): Faults {
  if (!faults.count) return faults;
  const tags = faults.tags?.own ? { own: 0, fields: 1 } : undefined;
  return { count: faults.count, tags, parts: [faults], step: { key, isPrivate } };
}

export function merged(first: Faults, second: Faults): Faults {
  if (!first.count || !second.count) return first.count ? first : second;
  const [a, b] = [first.tags, second.tags];
  const isAnotherItem = typeof second.step?.key === 'number';
  return {
    count: isAnotherItem ? Math.max(first.count, second.count) : first.count + second.count,
    types: first.types ?? second.types,
    tags: a && b ? { own: a.own | b.own, fields: isAnotherItem ? 1 : a.fields + b.fields } : (a ?? b),
    parts: [first, second],
  };
}

const tagsIn = ({ tags }: Faults): number => (tags ? tags.own + tags.fields : 0);

/** Of a union that nothing fits, the faults of the member that was most likely meant. `found` is the value's kind. */
export function ofNearest(members: readonly Faults[], found: string): Faults {
  const typed = members.filter(({ types }) => !types);
  if (!typed.length) return wrongType([...new Set(members.flatMap(({ types }) => types ?? []))], found);
  return typed.reduce((nearest, each) =>
    (tagsIn(each) - tagsIn(nearest) || each.count - nearest.count) < 0 ? each : nearest,
  );
}

const shown = ({ key, isPrivate }: Step): string => (isPrivate ? '*' : String(key));

/** A step of a place. A fault in every item of a list, or in every value of a map, is at one place. */
export const generalStep = (step: Step): string => (typeof step.key === 'number' ? '*' : shown(step));

/** With `*` for a key of a map. */
export const shownPath = ({ steps }: Fault): string[] => steps.map(shown);

export const toPointer = (path: readonly string[]): string =>
  path.map(key => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

class Place {
  readonly #below = new Map<unknown, Place>();
  /** Two parts of a schema may lead to the very same faults, at each level. */
  readonly seen = new Set<Faults>();
  isListed = false;

  below(key: unknown): Place {
    const place = this.#below.get(key) ?? new Place();
    this.#below.set(key, place);
    return place;
  }
}

type Trail = { readonly step: Step; readonly before: Trail } | undefined;

function stepsOf(trail: Trail): Step[] {
  const steps: Step[] = [];
  for (let each = trail; each; each = each.before) steps.push(each.step);
  return steps.reverse();
}

/** Each fault's path is a copy, so many faults deep in a body would take quadratic time. */
const MOST_STEPS = 50_000;

/** The first fault at each place, up to `most`. `placeOf` says which steps lead to the same place. */
export function listFaults(root: Faults, most: number, placeOf: (step: Step) => unknown = generalStep): Fault[] {
  const found: Fault[] = [];
  const pending: [Faults, Place, Trail][] = [[root, new Place(), undefined]];
  for (let next, steps = 0; found.length < most && steps < MOST_STEPS && (next = pending.pop());) {
    const [faults, place, trail] = next;
    const { problem, step, parts = [] } = faults;
    if (place.seen.has(faults)) continue;
    place.seen.add(faults);
    if (problem && !place.isListed) {
      place.isListed = true;
      const path = stepsOf(trail);
      steps += path.length;
      found.push({ ...problem, steps: path });
    }
    const [inner, innerTrail] = step ? [place.below(placeOf(step)), { step, before: trail }] : [place, trail];
    for (const part of [...parts].reverse()) pending.push([part, inner, innerTrail]);
  }
  return found;
}

export const describeFault = ({ message, found }: Problem, source = ''): string =>
  [message, source, found && `but is ${found}`].filter(Boolean).join(', ');
