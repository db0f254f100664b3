import { keyOf, valueIn } from '../request/base.js';
import { decodeLoosely, UTF8 } from '../reply/charset.js';
import { charactersOf } from '../util/utf8.js';

// Reads forms back. The platform's readers are missing from some test runners, and wait on timers that a test may fake.

export type Pair<Value> = readonly [name: string, value: Value];

export const pairsOf = (query: string): Pair<string>[] =>
  query.split('&').flatMap(pair => (pair ? [[keyOf(pair), valueIn(pair)]] : []));

/** A name that is repeated has a list. */
export function grouped<Value>(pairs: readonly Pair<Value>[]): Record<string, Value | Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of pairs) groups.set(name, [...(groups.get(name) ?? []), value]);
  return Object.fromEntries(
    [...groups].map(([name, values]) => [name, values.length > 1 ? values : (values[0] as Value)]),
  );
}

export const queryIn = (url: string): Record<string, string | string[]> =>
  grouped(pairsOf(/\?([^#]*)/.exec(url)?.[1] ?? ''));

export function partsOf(bytes: Uint8Array, type: string): Pair<string | File>[] {
  const boundary = /boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(type)?.slice(1).join('');
  const parts: Pair<string | File>[] = [];
  const delimiter = `\r\n--${boundary}`;
  // One character for each byte, so that a position in the text is one in the bytes.
  const text = charactersOf(bytes);
  let start = text.indexOf(delimiter.slice(2)) + delimiter.length - 2;
  for (let end; boundary && (end = text.indexOf(delimiter, start)) >= 0; start = end + delimiter.length) {
    const headEnd = text.indexOf('\r\n\r\n', start);
    const head = decodeLoosely(bytes.subarray(start, headEnd), UTF8);
    const [name = '', fileName] = ['name', 'filename'].map(key =>
      new RegExp(`; ${key}="([^"]*)"`).exec(head)?.[1]?.replace(/%(22|0D|0A)/g, decodeURIComponent),
    );
    const content = bytes.slice(headEnd + 4, end);
    const partType = /^content-type: *(.*)/im.exec(head)?.[1] ?? '';
    parts.push([
      name,
      fileName === undefined ? decodeLoosely(content, UTF8) : new File([content], fileName, { type: partType }),
    ]);
  }
  return parts;
}
