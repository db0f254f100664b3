import { FOR_SERVERS } from './build.js';
import { toByteText } from './bytes.js';

// SHA-256 as FIPS 180-4 defines it. The web platform's own is async, and is missing from pages that are not on https.

/** The first 32 bits of the fractions of a root of each of the first primes. */
function rootsOfPrimes(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every(prime => candidate % prime)) primes.push(candidate);
  }
  return Int32Array.from(primes, prime => (root(prime) % 1) * 2 ** 32);
}

const INITIAL = /* @__PURE__ */ rootsOfPrimes(8, prime => Math.sqrt(prime));
const ROUNDS = /* @__PURE__ */ rootsOfPrimes(64, prime => Math.cbrt(prime));
const state = /* @__PURE__ */ new Int32Array(8);
const words = /* @__PURE__ */ new Int32Array(64);

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));
const at = (list: Int32Array, index: number): number => list[index] ?? 0;

function addToState(sums: readonly number[]): void {
  for (let index = 0; index < 8; index++) state[index] = at(state, index) + (sums[index] ?? 0);
}

/** Mixes the block in the first 16 of `words` into `state`. */
function compress(): void {
  for (let index = 16; index < 64; index++) {
    const early = at(words, index - 15);
    const late = at(words, index - 2);
    const spread0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
    const spread1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
    words[index] = at(words, index - 16) + spread0 + at(words, index - 7) + spread1;
  }
  let a = at(state, 0),
    b = at(state, 1),
    c = at(state, 2),
    d = at(state, 3);
  let e = at(state, 4),
    f = at(state, 5),
    g = at(state, 6),
    h = at(state, 7);
  for (let index = 0; index < 64; index++) {
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const first =
      (h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + at(ROUNDS, index) + at(words, index)) | 0;
    const second = ((rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  addToState([a, b, c, d, e, f, g, h]);
}

const hexDigits = /* @__PURE__ */ new Array<number>(64).fill(0);

export function portableSha256(text: string): string {
  // ASCII is its own UTF-8, and encoding it would cost as much as hashing it.
  const bytes = /[\x80-\uffff]/.test(text) ? toByteText(text) : text;
  const { length } = bytes;
  const byteAt = (index: number): number => (index < length ? bytes.charCodeAt(index) : index === length ? 0x80 : 0);
  state.set(INITIAL);
  for (let start = 0; start < length + 9; start += 64) {
    for (let word = 0, index = start; word < 16; word++, index += 4) {
      words[word] = (byteAt(index) << 24) | (byteAt(index + 1) << 16) | (byteAt(index + 2) << 8) | byteAt(index + 3);
    }
    if (start + 64 >= length + 9) {
      words[14] = length / 2 ** 29;
      words[15] = length * 8;
    }
    compress();
  }
  // Making the text in one call is several times faster than joining its pieces.
  for (let index = 0; index < 64; index++) {
    hexDigits[index] = '0123456789abcdef'.charCodeAt((at(state, index >> 3) >>> (28 - (index & 7) * 4)) & 15);
  }
  return String.fromCharCode(...hexDigits);
}

let digest: ((text: string) => string) | undefined;

/** Node.js has a synchronous one from 20.16 on, which is four times as fast. */
function chooseDigest(): (text: string) => string {
  const hash = FOR_SERVERS && globalThis.process?.getBuiltinModule?.('node:crypto')?.hash;
  return hash ? text => hash('sha256', text) : portableSha256;
}

/** The digest of a text's UTF-8, in hex. */
export const sha256 = (text: string): string => (digest ??= chooseDigest())(text);
