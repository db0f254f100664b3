/*
 * The compiler reports a call that fits none of four or more overloads by the last one alone. So a typed call ends in an
 * overload that no wrong argument can fit, and whose parameter says briefly what is wrong. A right call never gets there.
 */

/** No arguments fit it. As a rest type that is no tuple, it is printed in an error's first line, with no word of overloads. */
export interface ValueFor<Placeholder, Value> extends Array<unknown> {
  readonly '~wanted': [Placeholder, Value];
}

/** It cannot be called, passed as a function or awaited, and the error shows the text. */
export interface Mistake<Text> {
  then(this: Text, never: never): never;
}

type Mutable<T> = T extends Leaf ? T : { -readonly [Key in keyof T]: Mutable<T[Key]> };

type Leaf =
  string | number | bigint | boolean | null | undefined | Date | Blob | ArrayBufferView | AsyncIterable<unknown>;

type Records<T> = Exclude<
  Extract<T, object>,
  Leaf | FormData | URLSearchParams | ArrayBuffer | { getBoundary(): string }
>;

export type KeysIn<T> = T extends unknown ? keyof T : never;

export type RequiredKeys<T> = { [Key in keyof T]-?: Record<never, never> extends Pick<T, Key> ? never : Key }[keyof T];

type ValueIn<T, Key> = T extends readonly (infer Item)[] ? Item : Key extends keyof T ? T[Key] : never;

/** Those that every member of a union requires. */
type AlwaysRequired<T, Key = keyof T> = Key extends keyof T
  ? [T] extends [Record<Key, unknown>]
    ? Key
    : never
  : never;

type NameOf<T> = [T] extends [never]
  ? never
  : string extends T
    ? 'string'
    : T extends string
      ? `"${T}"`
      : T extends number
        ? 'number'
        : T extends boolean
          ? 'boolean'
          : T extends null | undefined
            ? `${T}`
            : T extends readonly unknown[]
              ? 'array'
              : 'object';

type Expected<T, Present = NonNullable<T>> = [Present] extends [string]
  ? string extends Present
    ? "type 'string'"
    : 'its listed values'
  : [Present] extends [number]
    ? "type 'number'"
    : [Present] extends [boolean]
      ? "type 'boolean'"
      : 'its type';

type Missing<Want, Got, Path extends string> = [Want] extends [readonly unknown[]]
  ? never
  : `'${Path}${Exclude<AlwaysRequired<Want>, keyof Got> & string}' is missing`;

type Inner<
  Want,
  Got,
  Path extends string,
  Key = Got extends readonly unknown[] ? number : keyof Got,
> = Key extends keyof Got
  ? Key extends KeysIn<Want>
    ? Fault<ValueIn<Want, Key>, Got[Key], number extends Key ? Path : `${Path}${Key & string}`>
    : `'${Path}${Key & string}' does not exist`
  : never;

/** What is wrong with the field at `Path`, in words, or never. */
type Fault<Want, Got, Path extends string> = unknown extends Want
  ? never
  : [Records<Want>] extends [never]
    ? [Got] extends [Want]
      ? never
      : `${Path}: '${NameOf<Got>}' is not assignable to ${Expected<Want>}`
    : Got extends Records<Got>
      ? | Missing<Records<Want>, Got, `${Path}.`>
        | Inner<Records<Want>, Got, Got extends readonly unknown[] ? `${Path}[]` : `${Path}.`>
      : Got extends Want
        ? never
        : `${Path}: '${NameOf<Got>}' is not assignable to ${Expected<Want>}`;

/** A message in the place of each wrong field, so that the error is on that field and shows nothing else. */
type WrongFields<Want, Got> = {
  [Key in keyof Got as [Inner<Want, Got, '', Key>] extends [never] ? never : Key]: Inner<Want, Got, '', Key>;
};

/** What to compare the body `Given` with, so that the error names the field. */
export type ExplainedBody<Want, Given, Got = Mutable<Given>> = [Given] extends [never]
  ? Given
  : unknown extends Given
    ? Want
    : [Records<Want>, Got] extends [never, unknown] | [unknown, Leaf | readonly unknown[]]
      ? Want
      : [keyof WrongFields<Records<Want>, Got>] extends [never]
        ? [Missing<Records<Want>, Got, ''>] extends [never]
          ? Want
          : Missing<Records<Want>, Got, ''>
        : WrongFields<Records<Want>, Got> & Record<string, unknown>;
