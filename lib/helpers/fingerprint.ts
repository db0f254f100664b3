import { knownBase, urlOf, type State } from '../node/state.js';
import { parseUrl } from '../request/base.js';
import { isBlob, isFormData, isParams, tagOf } from '../util/guards.js';
import { isStream } from '../util/streams.js';

/** Reading a Blob or a stream would be slow or use it up, so each is known by a number. */
const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** What JSON would refuse, or write as `{}`. */
function readable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (isParams(value) || isFormData(value)) return [...(value as Iterable<unknown>)];
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join();
  if (tagOf(value) === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer).join();
  if (!isBlob(value) && !isStream(value)) return value;
  if (!numbers.has(value)) numbers.set(value, count++);
  return { instance: numbers.get(value) };
}

/** Tells requests apart without sending: a cursor may be in the URL, a header or the body. */
export function fingerprint(state: State): string {
  const { method, headers, json, form, body } = state.config.options;
  const url = parseUrl(urlOf(state, knownBase(state)), 'http://h')?.href;
  return JSON.stringify([method, url, headers, json, form, body], readable);
}
