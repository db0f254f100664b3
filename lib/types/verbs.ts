import type { Given, LabelledBodyOf, OperationOf, OptionsOf, QueryInputOf, RichFieldsOf, RichRawOf } from './inputs.js';
import type { NodeOnceKnown } from './node.js';
import type { Cast, Get, With } from './state.js';
import type { Result } from './result.js';

/*
 * The verbs of a module of version 2, which are made to be read in an editor. Their bodies have names, so the compiler's
 * own errors are brief. No two overloads take as many arguments, so an error is about one alone. And each parameter's
 * type is an alias that stays one, so a signature shows its name and not its insides.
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

type VerbOptions<Place, Options> = Learning<Options> &
  NoInfer<OptionsOf<StateIn<Place>, keyof Options, KeysAt<Options, 'query'>, never, KeysAt<Options, 'headers'>>>;

type VerbQuery<Place, Keys extends PropertyKey> = object & Exclude<QueryInputOf<StateIn<Place>, Keys>, string>;

/** An explicit `T` switches inference off, so the arguments are then taken on trust. */
type Next<S, T, Options = unknown, Key = never, QueryKey = never> = NodeOnceKnown<
  [T] extends [never]
    ? Given<S, keyof Options | Key, KeysAt<Options, 'query'> | QueryKey, KeysAt<Options, 'headers'>>
    : Cast<Given<S, 'json', string, string>, S extends { kind: 'result' } ? Result<T> : T>
>;

interface Read<in out S, in out Place> {
  <T = never, Keys extends PropertyKey = never>(
    query?: VerbQuery<Place, Keys> | null,
  ): Next<S, NoInfer<T>, unknown, never, Keys>;
  <T = never, Keys extends PropertyKey = never, Options = unknown>(
    query: VerbQuery<Place, Keys> | null | undefined,
    options: VerbOptions<Place, Options> | undefined,
  ): Next<S, NoInfer<T>, Options, never, Keys>;
}

interface Remove<in out S, in out Place> {
  <T = never>(): Next<S, NoInfer<T>>;
  <T = never, Options = unknown>(options: VerbOptions<Place, Options> | undefined): Next<S, NoInfer<T>, Options>;
}

/** An object is compared with `Fields` alone, so that the editor offers those, and not the methods of a FormData. */
type VerbBody<Fields, Raw, Body, T> = unknown extends Body
  ? [T] extends [never]
    ? Fields
    : Fields | Raw | undefined
  : [Body] extends [Raw | undefined]
    ? Body
    : Fields;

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
  ? Next<S, T, Options, 'json'>
  : [Body] extends [undefined]
    ? Next<S, T, Options>
    : Next<Streaming<S, Body>, T, Options, 'json'>;

/** A `content-type` among the options lets the body be of any media type that is offered. */
type Labelled<Fields, Others, Options> = [Others] extends [Fields]
  ? Fields
  : Fields | ('content-type' extends Lowercase<KeysAt<Options, 'headers'> & string> ? Others : never);

interface Write<in out S, in out Place, in out Fields, in out Raw, in out Others> {
  <T = never, const Body = unknown>(body: VerbBody<Fields, Raw, Body, T>): Wrote<S, NoInfer<T>, Body>;
  <T = never>(): Next<S, NoInfer<T>>;
  <T = never, const Body = unknown, Options = unknown>(
    body: VerbBody<Labelled<Fields, Others, Options>, Raw, Body, T>,
    options: VerbOptions<Place, Options> | undefined,
  ): Wrote<S, NoInfer<T>, Body, Options>;
}

export type RichVerb<S, Name> = Name extends 'get' | 'head'
  ? Read<S, Brief<S>>
  : Name extends 'delete'
    ? Remove<S, Brief<S>>
    : Write<S, Brief<S>, RichFieldsOf<S>, RichRawOf<S>, Exclude<LabelledBodyOf<S>, RichRawOf<S>>>;
