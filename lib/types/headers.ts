import type { Held } from './held.js';
import type { Awaitable, HeaderValue } from './options.js';
import type { Get } from './state.js';

// The headers and cookies that a module of version 2 documents.

type Documented<Op, Place extends string> = Op extends { parameters: infer Parameters }
  ? NonNullable<Get<Parameters, Place>>
  : never;

type ValueNamed<Headers, Name> = Headers extends unknown
  ? { [Key in keyof Headers]-?: Lowercase<Key & string> extends Name ? Headers[Key] : never }[keyof Headers]
  : never;

type OrLazy<Value> = Value | null | undefined | (() => Awaitable<Value | null | undefined>);

/** Only an enum narrows what a header takes. A list or an object may also be given as its text. */
type HeaderFor<Value> = Value extends readonly (infer Item)[]
  ? readonly Item[] | HeaderValue
  : Value extends string | number
    ? string extends Value
      ? HeaderValue
      : number extends Value
        ? HeaderValue
        : OrLazy<Value | `${Value}`>
    : Value extends object
      ? Held<Value> | HeaderValue
      : HeaderValue;

type Lazily<Value> = [Value] extends [string | number] ? OrLazy<Value> : never;

/** Where there is no operation, a header is meant for what lies below. */
type HeaderNamed<Op, Name, Value = NonNullable<ValueNamed<Documented<Op, 'header'>, Name>>> = [Op] extends [never]
  ? HeaderValue | readonly unknown[] | Record<string, unknown>
  : [Value] extends [never]
    ? HeaderValue
    : HeaderFor<Value> | Lazily<Value>;

export type RichHeaders<Op, Name extends PropertyKey> =
  | Iterable<readonly [string, HeaderValue]>
  | (object & { readonly [Each in Name]?: HeaderNamed<Op, Lowercase<Each & string>> });

type Loosened<Cookies> = { readonly [Name in keyof Cookies]?: Held<Cookies[Name]> | null | undefined };

export type CookiesOf<Op> = [Op] extends [never]
  ? object
  : [Documented<Op, 'cookie'>] extends [never]
    ? 'this request takes no cookies'
    : Loosened<Documented<Op, 'cookie'>>;
