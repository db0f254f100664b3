import { isRawBody } from '../../request/body.js';
import { byValue } from '../../request/fingerprint.js';
import { isFunction, isList, isObject, isPlain, type Plain } from '../../util/guards.js';
import { asPlain, jsonFormOf, mapValues, omit, ownValue } from '../../util/records.js';

// How one object differs from another, as data. What the two share is only named, so no secret of the first is in it.

/** A key that is kept, left out, given a value, or changed inside. They are in the order of the object's keys. */
export type Change = readonly [key: string, how?: 'drop' | 'set' | 'change', detail?: unknown];

/** Throws, and says which part cannot be kept. */
export type Refuse = (what: string) => never;

/** A cursor is often called a token or a key, so those words alone are no sign. */
const SURE_CREDENTIAL =
  /\b(o?auth|authori[sz]ation|bearer|secret|password|[cx]srf)\b|^cookies?$|(api|app|access|private|subscription|security|session).?(key|token)/;

export const isSureCredential = (name: string): boolean =>
  SURE_CREDENTIAL.test(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase());

export const isSame = (a: unknown, b: unknown): boolean =>
  JSON.stringify([a], byValue) === JSON.stringify([b], byValue);

/** As it would be sent. */
function asData(given: unknown, key: string, refuse: Refuse): unknown {
  if (isFunction(given) || isRawBody(given)) refuse(`a function or bytes for ${key}`);
  if (isSureCredential(key) && given != null) refuse(`a credential, ${key}`);
  const value = asPlain(jsonFormOf(given));
  if (isList(value)) return value.map(item => asData(item, key, refuse));
  if (isPlain(value)) return mapValues(value, (field, name) => asData(field, name, refuse));
  return isObject(value) ? refuse(`an object of its own for ${key}`) : value;
}

export function changesFrom(before: Plain, after: Plain, refuse: Refuse): Change[] {
  const dropped = Object.keys(before).filter(key => !Object.hasOwn(after, key));
  const others = Object.entries(after).map(([key, value]): Change => {
    const earlier = ownValue(before, key);
    if (Object.hasOwn(before, key) && isSame(earlier, value)) return [key];
    if (isPlain(earlier) && isPlain(value)) return [key, 'change', changesFrom(earlier, value, refuse)];
    return value === undefined ? [key, 'set'] : [key, 'set', asData(value, key, refuse)];
  });
  return [...others, ...dropped.map((key): Change => [key, 'drop'])];
}

/** `before` may have more keys than when the changes were found, as a browser's node has beside a server's. */
export function withChanges(before: Plain, changes: readonly Change[]): Plain {
  const entries = changes.flatMap(([key, how, detail]): [string, unknown][] => {
    const earlier = ownValue(before, key);
    if (how === 'drop' || (!how && !Object.hasOwn(before, key))) return [];
    if (how === 'change') return [[key, withChanges(isPlain(earlier) ? earlier : {}, detail as Change[])]];
    return [[key, how ? detail : earlier]];
  });
  return { ...Object.fromEntries(entries), ...omit(before, key => changes.some(([named]) => named === key)) };
}
