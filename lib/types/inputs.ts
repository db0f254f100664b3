import type { Seen } from './camel.js';
import type { FactoryOptions } from './factory.js';
import type { Body, Options, QueryInput, RawBody } from './options.js';
import type { HttpMethod, MethodsAt, Operation } from './paths.js';
import type { Empty, Get, With, Without } from './state.js';

// What a typed node takes, and whether it has been given all that it needs.

export type MethodOf<S> = Get<S, 'method', 'get'>;

export type OperationOf<S, Method = MethodOf<S>> = S extends { api: infer Api; at: infer At }
  ? Operation<Api, At, Method>
  : never;

export type MethodsOf<S> = S extends { api: infer Api; at: infer At } ? MethodsAt<Api, At> : HttpMethod;

/** Until a method is chosen, a query or body may be meant for any that the path has. */
type Candidates<S> = OperationOf<S, Get<S, 'method', HttpMethod>>;

type QueryIn<Op> = Op extends { parameters: { query?: infer Query } }
  ? unknown extends Query
    ? never
    : NonNullable<Query>
  : never;

type KeysIn<T> = T extends unknown ? keyof T : never;

/** The root, and a place with no operation, take any query: it is meant for what lies below. */
type TakesAnyQuery<S> = S extends { at: '' } ? true : [Candidates<S>] extends [never] ? true : false;

type OrReadonly<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

type Loose<Query> = Query extends unknown ? { [Key in keyof Query]?: OrReadonly<Query[Key]> | undefined } : never;

type KnownQuery<S> = Seen<S, QueryIn<Candidates<S>>>;

/** Learns the keys that an argument has. One that is not `Known` must equal the message, which then shows in the error. */
type Keys<Given extends PropertyKey, Known, Problem extends string> = {
  [Key in Given]?: Key extends Known ? unknown : `${Key & string} ${Problem}`;
};

export type QueryOf<S, Given extends PropertyKey> = 'api' extends keyof S
  ? TakesAnyQuery<S> extends true
    ? QueryInput & Keys<Given, PropertyKey, ''>
    : ([KnownQuery<S>] extends [never] ? object : Loose<KnownQuery<S>>) &
        Keys<Given, KeysIn<KnownQuery<S>>, `is not in the query of ${Get<S, 'at'> & string}`>
  : QueryInput;

type ContentIn<Op> = Op extends { requestBody?: infer Request } ? ContentOf<Request> : never;

export type ContentOf<Message> = Message extends { content: infer Content } ? Content : never;

type Media<Content, Pattern> = Content extends unknown ? Content[Extract<keyof Content, Pattern>] : never;

export type JsonMedia = `${string}${'/' | '+'}json${'' | `;${string}`}` | '*/*';
type UrlEncodedMedia = `application/x-www-form-urlencoded${string}`;
type MultipartMedia = `multipart/form-data${string}`;

/** openapi-typescript writes a file as a string. */
type WithFiles<T> = string extends T ? T | Blob : T extends object ? { [Key in keyof T]: WithFiles<T[Key]> } : T;

type JsonIn<S, Content> = Seen<S, Media<Content, JsonMedia>>;
type FormIn<S, Content> = Seen<S, Media<Content, UrlEncodedMedia> | WithFiles<Media<Content, MultipartMedia>>>;

type RawIn<Type> = Type extends JsonMedia
  ? Type extends '*/*'
    ? Body
    : never
  : Type extends UrlEncodedMedia
    ? URLSearchParams
    : Type extends MultipartMedia
      ? FormData
      : Body;

type OrProblem<T, Problem> = [T] extends [never] ? Problem : T;

type TypedOptions<S, Content = ContentIn<Candidates<S>>> = Omit<
  Options,
  'method' | 'query' | 'json' | 'form' | 'body'
> & {
  json?: OrProblem<JsonIn<S, Content>, 'this request takes no json'> | undefined;
  form?: OrProblem<FormIn<S, Content>, 'this request takes no form'> | undefined;
  body?: OrProblem<RawIn<KeysIn<Content>>, 'this request takes no raw body'> | undefined;
};

/** The first argument of `post`, `put` and `patch`, where a string is JSON. */
export type VerbBodyOf<S, Content = ContentIn<OperationOf<S>>> = 'api' extends keyof S
  ? OrProblem<JsonIn<S, Content> | Extract<RawIn<KeysIn<Content>>, RawBody>, 'this request takes no body'>
  : unknown;

export type MethodName<S> = 'api' extends keyof S ? MethodsOf<S> | Uppercase<MethodsOf<S>> : string;

export type WithMethod<S, Method> = 'api' extends keyof S
  ? [Method] extends [never]
    ? Without<S>
    : With<S, { method: Lowercase<Method & string> }>
  : Without<S>;

export type OpenOptions<S> = S extends { wraps: infer Fn }
  ? FactoryOptions<Fn, 'oneObject' extends keyof S ? true : false>
  : Options;

export type OptionsOf<S, Key extends PropertyKey, QueryKey extends PropertyKey, Method = never> = 'api' extends keyof S
  ? TypedOptions<WithMethod<S, Method>> & {
      method?: Method;
      query?: QueryOf<WithMethod<S, Method>, QueryKey> | undefined;
    } & Keys<Key, keyof Options, 'is not an option: write { query } or { json }'>
  : OpenOptions<S>;

/** Only keys that something may require are noted, so that adding a filter leaves a node's type as it was. */
type Noted<S, QueryKey> = [QueryKey] extends [never]
  ? never
  : TakesAnyQuery<S> extends true
    ? QueryKey
    : QueryKey & MissingQuery<S, Candidates<S>>;

type Notes<S, Key, QueryKey> = ([QueryKey] extends [never] ? unknown : { query: QueryKey | Get<S, 'query'> }) &
  ([Key & ('json' | 'form' | 'body')] extends [never] ? unknown : { body: true });

/** Notes the options and the query keys that a step gave. */
export type Given<S, Key, QueryKey> = 'api' extends keyof S
  ? unknown extends Notes<S, Key, Noted<S, QueryKey>>
    ? Without<S>
    : With<S, Notes<S, Key, Noted<S, QueryKey>>>
  : Without<S>;

type RequiredKeys<T> = { [Key in keyof T]-?: Empty extends Pick<T, Key> ? never : Key }[keyof T];

type MissingQuery<S, Op> = Op extends { parameters: { query: infer Query } }
  ? Exclude<RequiredKeys<Seen<S, Query>>, Get<S, 'query'>>
  : never;

type Lacks<S, Op, Request extends string> = [Op] extends [never]
  ? `${Request} is not in the API`
  : | ([Op] extends [{ requestBody: unknown }] ? ('body' extends keyof S ? never : `${Request} needs a body`) : never)
    | `${Request} needs the query key ${MissingQuery<S, Op> & string}`;

/** Why a node cannot be sent yet, in words, or never. */
export type Unready<S> = S extends { at: infer At extends string }
  ? Lacks<S, OperationOf<S>, `${Uppercase<MethodOf<S> & string>} ${At}`>
  : never;
