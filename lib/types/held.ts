import type { JsonText, RawBody } from './options.js';

// A document's types are written for results, which are mutable. A request also takes what people hold.

/** An interface or a class has no index signature, and fits one only where its values are `any`. */
type Anything = any; // eslint-disable-line @typescript-eslint/no-explicit-any

/** Those would fit such a signature too, and JSON cannot write them as an object. */
type NoCollection = { readonly [Symbol.iterator]?: never; readonly [Symbol.toStringTag]?: never };

type HeldFields<T> = {
  [Key in keyof T]: string extends Key ? (unknown extends T[Key] ? Anything : Held<T[Key]>) : Held<T[Key]>;
};

/** `T` with readonly lists, and with any interface or instance for an object that may have any fields. */
export type Held<T> = T extends object
  ? T extends readonly unknown[]
    ? T[number][] extends T
      ? readonly Held<T[number]>[]
      : { readonly [Index in keyof T]: Held<T[Index]> }
    : T extends string | RawBody | JsonText
      ? T
      : string extends keyof T
        ? HeldFields<T> & NoCollection
        : keyof T extends never
          ? T
          : HeldFields<T>
  : T;

/** A value with each interface in it as a literal's type, which fits a map such as `Record<string, string>`. */
export type AsLiteral<T> = T extends object
  ? T extends readonly unknown[]
    ? T[number][] extends T
      ? readonly AsLiteral<T[number]>[]
      : { readonly [Index in keyof T]: AsLiteral<T[Index]> }
    : T extends string | RawBody | JsonText | ((...args: never[]) => unknown)
      ? T
      : { [Key in keyof T]: AsLiteral<T[Key]> }
  : T;
