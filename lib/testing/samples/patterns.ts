import RandExp from 'randexp';
import { randomFrom } from './random.js';

// Texts that may fit a pattern. randexp ignores lookarounds and lengths, so the caller checks each.

type Token = Parameters<RandExp['_gen']>[0];

/** randexp cannot read `\p{…}`, so each stands for some of its characters. */
const PROPERTIES: readonly (readonly [name: RegExp, characters: string])[] = [
  [/^(Lu|Upper)/, 'A-Z'],
  [/^N/, '0-9'],
  [/^(Z|White)/, ' '],
  [/^P/, '\\-'],
  [/^S[mco]?$/, '+'],
  [/^M/, '\\u0301'],
  [/^C/, '\\t'],
  [/Han/, '\\u4e00-\\u4e10'],
  [/Cyrillic/, '\\u0430-\\u044f'],
  [/Greek/, '\\u03b1-\\u03c1'],
  [/^/, 'a-z'],
];

function withoutProperties(pattern: string): string {
  let isInSet = false;
  return pattern.replace(/\\([pP])\{([\w=]+)\}|\\.|[[\]]/gs, (whole, letter?: string, name: string = '') => {
    if (whole === '[' || whole === ']') isInSet = whole === '[';
    if (!letter) return whole;
    const own = PROPERTIES.find(([known]) => known.test(name))?.[1];
    const characters = letter === 'p' ? own : own === 'a-z' ? '0-9' : 'a-z';
    return isInSet ? String(characters) : `[${characters}]`;
  });
}

/** The characters to choose among: lower-case letters and digits where the pattern allows, and then ever more. */
const RANGES: readonly (readonly (readonly [number, number])[])[] = [
  [
    [0x30, 0x39],
    [0x61, 0x7a],
  ],
  [[0x20, 0x7e]],
  [[0x09, 0xd7ff]],
];

/** Bounds what nested repeats can write. */
const MOST_STEPS = 50_000;

class Writer extends RandExp {
  /** How often to repeat whatever may be repeated. */
  repeats: number | undefined;
  /** Where `repeats` is not given, a count is chosen up to this. */
  override max = 0;
  #steps = 0;

  override gen(): string {
    this.#steps = 0;
    return super.gen();
  }

  override _gen(token: Token, groups: (string | null)[]): string {
    if (++this.#steps > MOST_STEPS) return '';
    if ('min' in token) {
      const count = Math.min(Math.max(this.repeats ?? this.randInt(0, this.max), token.min), token.max, MOST_STEPS);
      return super._gen({ ...token, min: count, max: count }, groups);
    }
    if (!('set' in token)) return super._gen(token, groups);
    for (const range of RANGES) {
      this.defaultRange.subtract(0, 0xffff);
      for (const [from, to] of range) this.defaultRange.add(from, to);
      const character = super._gen(token, groups);
      if (character) return character;
    }
    return '';
  }
}

const TRIES = 60;

export function* textsMatching(pattern: string, minLength: number, salt: string): Generator<string> {
  let writer: Writer;
  try {
    writer = new Writer(
      withoutProperties(
        pattern.replace(/\\u\{(\w+)\}/g, (_, hex: string) => `(?:${String.fromCodePoint(parseInt(hex, 16))})`),
      ),
    );
  } catch {
    return;
  }
  writer.randInt = randomFrom(salt);
  writer.max = Math.max(minLength, 4) + 2;
  // A length is met by forcing the count of repeats, since chance would seldom hit it.
  const counts = [
    Math.max(minLength, 4),
    ...[0, 1, 2, 3, 4, 5].map(less => minLength - less),
    minLength >> 1,
    1,
    2,
    3,
    5,
    6,
    7,
    8,
  ];
  for (let attempt = 0; attempt < TRIES; attempt++) {
    writer.repeats = counts[attempt];
    const text = writer.gen();
    yield text;
    // For a pattern that is open at an end, or that only looks ahead.
    if (attempt % 10 === 9) yield `${text}aB3!`.padEnd(minLength, 'a');
  }
}
