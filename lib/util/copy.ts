import { LimitError } from '../errors.js';
import { isDate, isList, isObject, isParams, isPlain, tagOf } from './guards.js';
import { misuse } from './misuse.js';
import { mapValues } from './records.js';

const MAX_DEPTH = 1000;

/** Notes that a walk goes into `value`, so that no data can overflow the stack. The walk pops it on leaving. */
export function enter(ancestors: unknown[], value: unknown): void {
  if (ancestors.includes(value)) misuse('The data is circular: remove the cycle');
  if (ancestors.push(value) > MAX_DEPTH) throw new LimitError(undefined, `has data nested over ${MAX_DEPTH} deep`);
}

/** A deep copy of plain objects, arrays, Dates, Headers and URLSearchParams. Other instances are shared. */
export function copy<T>(value: T, ancestors?: unknown[]): T;
export function copy(value: unknown, ancestors?: unknown[]): unknown {
  if (!isObject(value)) return value;
  if (isList(value) || isPlain(value)) {
    enter((ancestors ??= []), value);
    const copyItem = (item: unknown): unknown => copy(item, ancestors);
    const copied = isList(value) ? value.map(copyItem) : mapValues(value, copyItem);
    ancestors.pop();
    return copied;
  }
  if (isDate(value)) return new Date(+value);
  if (isParams(value)) return new URLSearchParams([...value]);
  return tagOf(value) === 'Headers' ? new Headers(value as Headers) : value;
}
