import { FOR_SERVERS } from './build.js';
import { toBytes } from './streams.js';

// SHA-256 as FIPS 180-4 defines it. The web platform's own is async, and is missing from pages that are not on https.

/** The first 32 bits of the fractions of a root of each of the first primes. */
function rootsOfPrimes(count: number, root: (prime: number) => number): number[] {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every(prime => candidate % prime)) primes.push(candidate);
  }
  return primes.map(prime => ((root(prime) % 1) * 2 ** 32) | 0);
}

const INITIAL = /* @__PURE__ */ rootsOfPrimes(8, prime => Math.sqrt(prime));
const ROUNDS = /* @__PURE__ */ rootsOfPrimes(64, prime => Math.cbrt(prime));

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** Mixes one block of 64 bytes into the state. */
function compress(state: readonly number[], block: DataView): number[] {
  const words: number[] = [];
  const back = (count: number): number => words[words.length - count] ?? 0;
  let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
  for (const [index, constant] of ROUNDS.entries()) {
    const early = rotate(back(15), 7) ^ rotate(back(15), 18) ^ (back(15) >>> 3);
    const late = rotate(back(2), 17) ^ rotate(back(2), 19) ^ (back(2) >>> 10);
    words.push(index < 16 ? block.getInt32(index * 4) : (back(16) + early + back(7) + late) | 0);
    const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + constant + back(1);
    const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    [a, b, c, d, e, f, g, h] = [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
  }
  return [a, b, c, d, e, f, g, h].map((word, index) => (word + (state[index] ?? 0)) | 0);
}

export function portableSha256(text: string): string {
  const bytes = toBytes(text);
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const bitCount = new DataView(padded.buffer, padded.length - 8);
  bitCount.setUint32(0, bytes.length / 2 ** 29);
  bitCount.setUint32(4, bytes.length * 8);
  let state = INITIAL;
  for (let start = 0; start < padded.length; start += 64) state = compress(state, new DataView(padded.buffer, start));
  return state.map(word => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

let digest: ((text: string) => string) | undefined;

/** Node.js has a synchronous one from 20.16 on, which is many times as fast. */
function chooseDigest(): (text: string) => string {
  const hash = FOR_SERVERS && globalThis.process?.getBuiltinModule?.('node:crypto')?.hash;
  return hash ? text => hash('sha256', text) : portableSha256;
}

/** The digest of a text's UTF-8, in hex. */
export const sha256 = (text: string): string => (digest ??= chooseDigest())(text);
