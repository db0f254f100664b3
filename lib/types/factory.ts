import type { ApiNode } from './node.js';
import type { AddressOptions, Awaitable, BodyOptions } from './options.js';

/** Not `=> PromiseLike<unknown>`, which would make a generic client infer `unknown` as its result. */
export type Wrappable = (...args: never[]) => unknown;

/** The last few overloads of a function, as [parameters, result] pairs. */
type Overloads<Fn> = Fn extends {
  (...args: infer A): infer RA;
  (...args: infer B): infer RB;
  (...args: infer C): infer RC;
  (...args: infer D): infer RD;
}
  ? [A, RA] | [B, RB] | [C, RC] | [D, RD]
  : never;

type Promising<Fn> = Extract<Overloads<Fn>, [unknown, PromiseLike<unknown>]>;

/** `any` becomes `unknown`. */
type Known<T> = unknown extends T ? unknown : T;

export type FactoryResult<Fn> = [Promising<Fn>] extends [never] ? unknown : Known<Awaited<Promising<Fn>[1]>>;

type ParameterAt<Parameters, Index extends 0 | 1> = Parameters extends readonly unknown[]
  ? Exclude<Required<Parameters>[Index], string | URL | undefined>
  : never;

/** Where the function says nothing of its options, any are allowed. */
type Own<Init, Ours> = unknown extends Init
  ? Record<string, unknown>
  : [Init] extends [never]
    ? Record<string, unknown>
    : Init extends unknown
      ? { [Key in keyof Init as Exclude<Key, Ours | 'url' | 'uri'>]?: Init[Key] }
      : never;

export type FactoryOptions<Fn, OneObject> = OneObject extends true
  ? AddressOptions & Own<ParameterAt<Promising<Fn>[0], 0>, keyof AddressOptions>
  : AddressOptions & BodyOptions & Own<ParameterAt<Promising<Fn>[0], 1>, keyof AddressOptions | keyof BodyOptions>;

type Base = string | URL;
type LazyBase = () => Awaitable<Base>;

type Given<Fn, Url> = ({ url: Url } | { uri: Url }) & FactoryOptions<Fn, true>;

export type Factory<Fn> = {
  /** Calls `fn(url, init)`, with `json` and `form` encoded into `body`. */
  (base: Base, init?: FactoryOptions<Fn, false>): ApiNode<{ wraps: Fn }>;
  (base: LazyBase, init?: FactoryOptions<Fn, false>): ApiNode<{ wraps: Fn; lazy: true }>;
  /** Calls `fn({ url or uri, method, headers, ...rest })`. */
  (options: Given<Fn, Base>): ApiNode<{ wraps: Fn; oneObject: true }>;
  (options: Given<Fn, LazyBase>): ApiNode<{ wraps: Fn; oneObject: true; lazy: true }>;
};
