import { isList, isObject, isPlain, type Plain } from '../../util/guards.js';
import { asPlain } from '../../util/records.js';

// A setting's key, such as `meta.next`, as a place in some data. A key that the data has whole is no path.

type Steps = readonly string[];

const lettersOf = (key: string): string => key.replace(/[\s_.[\]-]/g, '').toLowerCase();

/** `pageNumber` under `camelCase` is the server's `page_number`. */
export const isSameKey = (a: string, b: string): boolean => lettersOf(a) === lettersOf(b);

/** Each way to cut a key at one dot. */
const cutsOf = (key: string): [head: string, rest: string][] =>
  [...key.matchAll(/\./g)].map(({ index }) => [key.slice(0, index), key.slice(index + 1)]);

/** Undefined when the body has no such place. */
export function lookUp(body: unknown, key: string): { value: unknown } | undefined {
  if (!isObject(body)) return undefined;
  if (key in body) return { value: (body as Plain)[key] };
  return cutsOf(key)
    .map(([head, rest]) => lookUp((body as Plain)[head], rest))
    .find(Boolean);
}

/** Where a key goes in a request's body: below an object that the body has, or else at its top. */
export function stepsInBody(body: unknown, key: string, isBelow = false): Steps {
  const fields = asPlain(body) as Plain;
  if (Object.hasOwn(fields, key)) return [key];
  const [head, rest] =
    cutsOf(key).find(([head]) => Object.hasOwn(fields, head) && isPlain(asPlain(fields[head]))) ?? [];
  if (head === undefined || rest === undefined) return isBelow ? key.split('.') : [key];
  return [head, ...stepsInBody(fields[head], rest, true)];
}

/** The places of the values in a query's objects. */
export const leavesIn = (fields: Plain): Steps[] =>
  Object.entries(fields).flatMap(([key, value]) =>
    isPlain(value) ? leavesIn(value).map(steps => [key, ...steps]) : [[key]],
  );

export const valueAt = (data: unknown, steps: Steps): unknown =>
  steps.reduce((owner, step) => (asPlain(owner) as Plain | undefined)?.[step], data);

export function withValueAt(data: unknown, [step, ...rest]: Steps, value: unknown): unknown {
  if (step === undefined) return value;
  const fields = asPlain(data) as Plain | undefined;
  return { ...fields, [step]: withValueAt(fields?.[step], rest, value) };
}

export function holdsList(body: object): boolean {
  const found = new Set([body]);
  for (const each of found) {
    if (isList(each)) return true;
    for (const value of Object.values(each)) if (isObject(value)) found.add(value);
  }
  return false;
}
