import type { RawBody } from './options.js';

// The inbound rule of the camelCase plugin, in types.

type Letter =
  | 'a'
  | 'b'
  | 'c'
  | 'd'
  | 'e'
  | 'f'
  | 'g'
  | 'h'
  | 'i'
  | 'j'
  | 'k'
  | 'l'
  | 'm'
  | 'n'
  | 'o'
  | 'p'
  | 'q'
  | 'r'
  | 's'
  | 't'
  | 'u'
  | 'v'
  | 'w'
  | 'x'
  | 'y'
  | 'z';
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type IsAlphanumeric<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Letter | Digit
    ? IsAlphanumeric<Rest>
    : false
  : true;
type StartsWithLetter<Text> = Text extends `${infer First}${string}` ? (First extends Letter ? true : false) : false;

/** After a one-letter word, only a second letter shows where the next word starts: `pointXY` would come back as `point_xy`. */
type IsWord<Word, Previous> = Word extends `${infer First}${infer Rest}`
  ? First extends Letter
    ? (Previous extends Letter ? StartsWithLetter<Rest> : true) & IsAlphanumeric<Rest>
    : never
  : never;

type Join<
  Rest extends string,
  By extends string,
  Done extends string,
  Previous,
> = Rest extends `${infer Word}${By}${infer More}`
  ? true extends IsWord<Word, Previous>
    ? Join<More, By, Done extends '' ? Word : `${Done}${Capitalize<Word>}`, Done extends '' ? '' : Word>
    : never
  : true extends IsWord<Rest, Previous>
    ? `${Done}${Capitalize<Rest>}`
    : never;

/** `By` is the separator. A key that would not convert back stays as it is. */
type CamelKey<Key, By extends string = '_'> = Key extends `${string}${By}${string}`
  ? [Join<Key, By, '', ''>] extends [never]
    ? Key
    : Join<Key, By, '', ''>
  : Key;

type FreeKey<T, Key> = string extends keyof T ? CamelKey<Key> : CamelKey<Key> extends keyof T ? Key : CamelKey<Key>;

type CamelKeys<T, Excluded> = T extends RawBody | Date | ((...args: never[]) => unknown)
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelKeys<T[Index], Excluded> }
    : T extends object
      ? {
          [Key in keyof T as FreeKey<T, Key>]: CamelKey<Key> extends CamelKey<Excluded>
            ? T[Key]
            : CamelKeys<T[Key], Excluded>;
        }
      : T;

/** Data as the code of a node sees it. */
export type Seen<S, T> = S extends { camel: { exclude: infer Excluded } } ? CamelKeys<T, Excluded> : T;

/** A segment as the code of a node writes it. One that the plugin would rename is left to calls. */
export type SeenName<S, Name extends string> = S extends { camel: { path: infer Path } }
  ? Name extends Lowercase<Name>
    ? CamelKey<Name, Path extends 'kebab' ? '-' : '_'>
    : [StartsWithLetter<Name>, IsAlphanumeric<Lowercase<Name>>] extends [true, true]
      ? never
      : Name
  : Name;
