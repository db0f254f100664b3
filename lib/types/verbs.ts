import type { ExplainedBody } from './explain.js';
import type { AsLiteral, Held } from './held.js';
import type {
  Given,
  LabelledBodyOf,
  OperationOf,
  OptionsOf,
  OrHeld,
  QueryInputOf,
  RichFieldsOf,
  RichRawOf,
  TakesItsQuery,
  TakesOnlyForm,
  VerbBodyOf,
  WithMethod,
} from './inputs.js';
import type { ApiNode, NodeOnceKnown } from './node.js';
import type { Result } from './result.js';
import type { Cast, Get, IsRich, With } from './state.js';

// What a verb takes and gives. There are two lists of signatures, since programs depend on the order of each.

export type Verb = 'get' | 'head' | 'post' | 'put' | 'patch' | 'delete';

/** Only a marked node has its `this` checked. That check fails the compiler's first, stricter pass over the overloads. */
export type VerbOf<S, Name> = [IsRich<Get<S, 'api'>>, keyof S & 'notFor'] extends [true, never]
  ? RichVerb<WithMethod<S, Name>, Name>
  : PlainVerb<WithMethod<S, Name>, Name, 'notFor' extends keyof S ? TakesItsQuery<Name> : void | object>;

/** An explicit `T` switches inference off, so the arguments are then taken on trust. */
export type Done<S, T, Key, QueryKey, Header = never> = NodeOnceKnown<
  [T] extends [never]
    ? Given<S, Key, QueryKey, Header>
    : Cast<Given<S, 'json', string, string>, S extends { kind: 'result' } ? Result<T> : T>
>;

// The signatures for every other node. Its bodies may have no names, so a wrong one is explained in words.

type HasLabel = { headers: { 'content-type': unknown } | { 'Content-Type': unknown } };

/**
 * It distributes over `Body`, which keeps the compiler out of it until that is known. `Used` is unknown where there is
 * no call, as under `Parameters`. It goes through `ApiNode`, a name that a user's declaration files can use.
 */
type WrongBody<S, Body, Used> = Body extends never
  ? Body | Used
  : unknown extends Used
    ? VerbBodyOf<S>
    : ApiNode<[Body] extends [unknown] ? { wrong: [S, Body] } : never>[' wrong'];

export type ExplainedVerbBody<S, Body> = [TakesOnlyForm<S>, Body] extends [true, Record<string, unknown>]
  ? 'this request takes a form: write _POST({ form })'
  : ExplainedBody<VerbBodyOf<S>, Body>;

/** A wrong body gets the first overload's type, which causes no second error, and the last overload's message. */
type PlainVerb<S, Name, This> = Name extends 'get' | 'head'
  ? <
      T = never,
      QueryKey extends PropertyKey = never,
      Key extends PropertyKey = never,
      MoreKeys extends PropertyKey = never,
      Header extends PropertyKey = never,
    >(
      query?: Exclude<QueryInputOf<S, QueryKey>, string> | null,
      options?: OptionsOf<S, Key, MoreKeys, never, Header>,
    ) => Done<S, NoInfer<T>, Key, QueryKey | MoreKeys, Header>
  : Name extends 'delete'
    ? <
        T = never,
        Key extends PropertyKey = never,
        QueryKey extends PropertyKey = never,
        Header extends PropertyKey = never,
      >(
        this: This,
        options?: OptionsOf<S, Key, QueryKey, never, Header>,
      ) => Done<S, NoInfer<T>, Key, QueryKey, Header>
    : {
        <
          T = never,
          Key extends PropertyKey = never,
          QueryKey extends PropertyKey = never,
          Header extends PropertyKey = never,
        >(
          this: This,
          body: 'api' extends keyof S ? OrHeld<S, Exclude<VerbBodyOf<S>, undefined>> : unknown,
          options?: OptionsOf<S, Key, QueryKey, never, Header>,
        ): Done<S, NoInfer<T>, Key | 'json', QueryKey, Header>;
        <
          T = never,
          Key extends PropertyKey = never,
          QueryKey extends PropertyKey = never,
          Header extends PropertyKey = never,
        >(
          this: This,
          body?: undefined,
          options?: OptionsOf<S, Key, QueryKey, never, Header>,
        ): Done<S, NoInfer<T>, Key, QueryKey, Header>;
        <
          T = never,
          Key extends PropertyKey = never,
          QueryKey extends PropertyKey = never,
          Header extends PropertyKey = never,
        >(
          this: This,
          body: OrHeld<S, LabelledBodyOf<S>>,
          options: OptionsOf<S, Key, QueryKey, never, Header> & HasLabel,
        ): Done<S, NoInfer<T>, Key | 'json', QueryKey, Header>;
        (body: never, options?: never): never;
        <
          T = never,
          Key extends PropertyKey = never,
          QueryKey extends PropertyKey = never,
          const Body extends NonNullable<unknown> = NonNullable<unknown>,
          Used = unknown,
        >(
          this: This,
          body: WrongBody<S, Body, Used>,
          options?: OptionsOf<S, Key, QueryKey>,
        ): Done<S, NoInfer<T>, 'json', QueryKey>;
      };

/*
 * The signatures for a module of version 2 or later, which are made to be read in an editor. Their bodies have names, so the compiler's
 * own errors are brief. No two overloads take as many arguments, so an error is about one alone. Each parameter's type
 * is an alias that stays one, so a signature shows its name and not its insides. And the overloads are function types,
 * which "go to definition" passes over.
 */

/** As much of a state as a parameter needs, in fewer characters. */
type Brief<S> = [keyof S & ('camel' | 'extension')] extends [never]
  ? [Get<S, 'api'>, Get<S, 'at'>, Get<S, 'method'>]
  : S;

type StateIn<Place> = Place extends [infer Api, infer At, infer Method]
  ? { api: Api; at: At; method: Method; needs: never }
  : Place;

type KeysAt<Options, Key extends string> = Key extends keyof Options ? keyof NonNullable<Options[Key]> : never;

/** Learns which options are given, and the keys of the two that a node keeps track of. */
type Learning<Options> = { [Key in keyof Options]: Key extends 'query' | 'headers' ? Options[Key] : unknown };

type VerbOptions<Place, Options> =
  | (Learning<Options> &
      NoInfer<OptionsOf<StateIn<Place>, keyof Options, KeysAt<Options, 'query'>, never, KeysAt<Options, 'headers'>>>)
  | undefined;

type VerbQuery<Place, Query> =
  | (object & { [Key in keyof Query]: unknown } & NoInfer<Exclude<QueryInputOf<StateIn<Place>, keyof Query>, string>>)
  | null
  | undefined;

type Sent<S, T, Options = unknown, Query = unknown, Key = never> = [Options, Query] extends [unknown, unknown]
  ? Done<S, T, keyof Options | Key, KeysAt<Options, 'query'> | keyof Query, KeysAt<Options, 'headers'>>
  : never;

type Reading<S, Place> = (<T = never, Query = unknown>(
  query?: VerbQuery<Place, Query>,
) => Sent<S, NoInfer<T>, unknown, Query>) &
  (<T = never, Query = unknown, Options = unknown>(
    query: VerbQuery<Place, Query>,
    options: VerbOptions<Place, Options>,
  ) => Sent<S, NoInfer<T>, Options, Query>);

type Deleting<S, Place> = (<T = never>() => Sent<S, NoInfer<T>>) &
  (<T = never, Options = unknown>(options: VerbOptions<Place, Options>) => Sent<S, NoInfer<T>, Options>);

/** An object is compared with `Fields` alone, so that the editor offers those, and not the methods of a FormData. */
type VerbBody<Fields, Raw, Body, T> = unknown extends Body
  ? [T] extends [never]
    ? Fields
    : (unknown extends T ? Fields : Held<Fields>) | Raw | undefined
  : [Body] extends [Raw | undefined]
    ? Body
    : [Body] extends [Held<Fields>]
      ? Held<Fields>
      : [AsLiteral<Body>] extends [Held<Fields>]
        ? Body
        : Held<Fields>;

type OffersEvents<Op> = Op extends { responses: infer Responses }
  ? Responses[keyof Responses] extends infer Each
    ? Each extends { content: infer Content }
      ? keyof Content & `text/event-stream${string}`
      : never
    : never
  : never;

/** With `stream: true`, what is plainly awaited is the text of the events. */
type Streaming<S, Body> = 'stream' extends keyof Body
  ? true extends Body['stream' & keyof Body]
    ? [OffersEvents<OperationOf<S>>] extends [never]
      ? S
      : With<S, { streams: Body extends { stream: true } ? true : boolean }>
    : S
  : S;

type Wrote<S, T, Body, Options = unknown> = unknown extends Body
  ? Sent<S, T, Options, unknown, 'json'>
  : [Body] extends [undefined]
    ? Sent<S, T, Options>
    : Sent<Streaming<S, Body>, T, Options, unknown, 'json'>;

/** A `content-type` among the options lets the body be of any media type that is offered. */
type Labelled<Fields, Others, Options> = [Others] extends [Fields]
  ? Fields
  : Fields | ('content-type' extends Lowercase<KeysAt<Options, 'headers'> & string> ? Others : never);

type Writing<S, Place, Fields, Raw, Others> = (<T = never, const Body = unknown>(
  body: VerbBody<Fields, Raw, Body, T>,
) => Wrote<S, NoInfer<T>, Body>) &
  (<T = never>() => Sent<S, NoInfer<T>>) &
  (<T = never, const Body = unknown, Options = unknown>(
    body: VerbBody<Labelled<Fields, Others, Options>, Raw, Body, T>,
    options: VerbOptions<Place, Options>,
  ) => Wrote<S, NoInfer<T>, Body, Options>);

/* eslint-disable @typescript-eslint/no-empty-object-type -- an interface keeps its name in hovers and in declaration files */

/**
 * The `get` or `head` of a generated client. Declaration files name it.
 * @example
 * export const list = shop.orders.get;
 */
export interface ReadVerb<in out S, in out Place> extends Reading<S, Place> {}

/**
 * The `delete` of a generated client. Declaration files name it.
 * @example
 * export const remove = shop.orders(7).delete;
 */
export interface DeleteVerb<in out S, in out Place> extends Deleting<S, Place> {}

/**
 * The `post`, `put` or `patch` of a generated client. Declaration files name it.
 * @example
 * export const create = shop.orders.post;
 */
export interface WriteVerb<in out S, in out Place, in out Fields, in out Raw, in out Others> extends Writing<
  S,
  Place,
  Fields,
  Raw,
  Others
> {}

type RichVerb<S, Name> = Name extends 'get' | 'head'
  ? ReadVerb<S, Brief<S>>
  : Name extends 'delete'
    ? DeleteVerb<S, Brief<S>>
    : WriteVerb<S, Brief<S>, RichFieldsOf<S>, RichRawOf<S>, Exclude<LabelledBodyOf<S>, RichRawOf<S>>>;
