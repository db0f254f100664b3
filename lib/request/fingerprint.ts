import { isBytes, isFunction, isInstance, isList, isObject, isPlain, type Plain } from '../util/guards.js';
import { randomId } from '../util/random.js';
import { isRawBody } from './body.js';

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** Stands for what cannot be compared by value, such as a stream, which reading would use up. */
export function identityOf(value: object): number {
  if (!numbers.has(value)) numbers.set(value, count++);
  return numbers.get(value) as number;
}

/** What JSON would refuse, or write as `{}`. */
function readable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (isBytes(value)) {
    const { buffer = value, byteOffset, byteLength } = value as Partial<ArrayBufferView>;
    return new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength).join();
  }
  if (!isRawBody(value)) return value;
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : { instance: identityOf(value) };
}

/** Parts of a request as JSON text, which differs whenever they do. */
export const fingerprint = (parts: unknown): string => JSON.stringify(parts, readable);

let processId: string | undefined;

/** An agent or a fetch may hold credentials that cannot be seen, so it matches only itself, in this process. */
export const instanceName = (value: object): string => `${(processId ??= randomId())} ${identityOf(value)}`;

/** For `JSON.stringify`, to compare options: data by its value, and anything else by its identity. */
export function byValue(this: Plain, key: string, written: unknown): unknown {
  // An instance's `toJSON` may hide what tells it from another.
  const value = isInstance(this[key]) ? this[key] : written;
  if (isBytes(value) || typeof value === 'bigint') return fingerprint(value);
  return isFunction(value) || (isObject(value) && !isPlain(value) && !isList(value)) ? instanceName(value) : value;
}
