import type { JsonText, RawBody } from './options.js';

// A document's types are written for results, which are mutable. A request also takes what people hold.

/** Tested before `object`, which a `string & {}` also extends. */
type Leaf = string | number | RawBody | JsonText | ((...args: never[]) => unknown);

/** An interface or a class has no index signature, and fits one only where its values are `any`. */
type Anything = any; // eslint-disable-line @typescript-eslint/no-explicit-any

/** A list, a Map, a node, a function, a Date, a Blob and an Error fit that too, and JSON cannot write them as an object. */
type OnlyData = {
  readonly [
    Key in typeof Symbol.iterator | typeof Symbol.toStringTag | 'apply' | 'getTime' | 'arrayBuffer' | 'stack'
  ]?: never;
};

type HeldFields<T> = {
  [Key in keyof T]: string extends Key ? (unknown extends T[Key] ? Anything : Held<T[Key]>) : Held<T[Key]>;
};

/** `T` with readonly lists, and with any interface or instance for an object that may have any fields. */
export type Held<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? T[number][] extends T
      ? readonly Held<T[number]>[]
      : { readonly [Index in keyof T]: Held<T[Index]> }
    : [keyof T] extends [never]
      ? T
      : string extends keyof T
        ? T | (HeldFields<T> & OnlyData)
        : HeldFields<T>;

/** A value with each interface in it as a literal's type, which fits a map such as `Record<string, string>`. */
export type AsLiteral<T> = T extends Leaf | Error
  ? T
  : T extends readonly unknown[]
    ? T[number][] extends T
      ? readonly AsLiteral<T[number]>[]
      : { readonly [Index in keyof T]: AsLiteral<T[Index]> }
    : T extends { readonly [Symbol.toStringTag]: string } | { arrayBuffer: unknown }
      ? T
      : { [Key in keyof T]: AsLiteral<T[Key]> };
