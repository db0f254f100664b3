/** One way in which a value breaks its schema. Nothing in it comes from the data, but for the name of a forbidden field. */
export interface Fault {
  /** A JSON Pointer, with `*` for a key of a map. */
  readonly pointer: string;
  /** The same with `*` for each index too, so that a fault in every item is one fault. */
  readonly place: string;
  readonly message: string;
  readonly keyword: string;
}

export type Faults = readonly Fault[];

export const NO_FAULTS: Faults = [];

/** For one value. It bounds the work on a body that is wrong throughout. */
const MOST_FAULTS = 25;

export const fault = (keyword: string, message: string): Fault => ({ pointer: '', place: '', message, keyword });

/** The faults of a field or an item, as its owner's. */
export function below(key: string | number, faults: Faults): Faults {
  if (!faults.length) return faults;
  const step = String(key).replaceAll('~', '~0').replaceAll('/', '~1');
  const general = typeof key === 'number' ? '*' : step;
  return faults.map(each => ({ ...each, pointer: `/${step}${each.pointer}`, place: `/${general}${each.place}` }));
}

/** Keeps the first fault at each place. */
export function merged(faults: Faults, more: Faults): Faults {
  if (!more.length || faults.length >= MOST_FAULTS) return faults;
  if (!faults.length) return more;
  return [...faults, ...more.filter(({ place }) => !faults.some(each => each.place === place))];
}

const isMistyped = ({ keyword, place }: Fault): boolean => keyword === 'type' && !place;
const isTag = ({ keyword, place }: Fault): boolean => /^(const|enum)$/.test(keyword) && place.lastIndexOf('/') <= 0;

/** Of a union that nothing fits, the faults of the member that was most likely meant. */
export function ofNearest(members: readonly Faults[]): Faults {
  const typed = members.filter(faults => !faults.some(isMistyped));
  if (!typed.length) {
    const types = members.flatMap(faults =>
      faults.filter(isMistyped).map(each => each.message.slice('must be '.length)),
    );
    return [fault('type', `must be ${[...new Set(types)].join(' or ')}`)];
  }
  const distance = (faults: Faults): number => faults.length + faults.filter(isTag).length * MOST_FAULTS;
  return typed.reduce((nearest, faults) => (distance(faults) < distance(nearest) ? faults : nearest));
}
