import type { SeenName } from './camel.js';
import type { Given, MethodName, MethodsOf, OpenOptions, OptionsOf, QueryOf, WithMethod } from './inputs.js';
import type { MethodNames, Params } from './methods.js';
import type { ApiNode } from './node.js';
import type { Segment } from './options.js';
import type { AfterData, AfterHole, AfterName, Below, DataAt, Names, ParamAt, Placeholders } from './paths.js';
import type { Empty, Get, MovedTo, OwnKeys, With, Without } from './state.js';

// The steps that add segments: names, calls and `_PATH`.

/** As on any function, since compilers write calls this way. With other arguments these are segments. */
type FunctionMembers<S> = {
  readonly [Name in 'name' | 'length' | 'arguments' | 'caller' | 'prototype' | 'call' | 'apply' | 'bind']: ApiNode<S>;
};

type OpenChildren<S, Child = Without<S, OwnKeys>> = FunctionMembers<Child> & {
  readonly [name: string]: ApiNode<Child>;
} & {
  readonly [Name in MethodNames<S>]: ApiNode<With<Child, { shadowed: true }>>;
};

/** These properties are not segments. A call reaches them: `api('then')`. */
type Reserved =
  | 'then'
  | 'catch'
  | 'finally'
  | 'constructor'
  | 'toString'
  | 'toJSON'
  | 'valueOf'
  | 'nodeType'
  | 'null'
  | 'undefined'
  | `__${string}`;

type TypedChildren<S, Api, At> = {
  readonly [Name in Names<Api, At> as Exclude<SeenName<S, Name>, Reserved>]: ApiNode<
    MovedTo<S, AfterName<Api, At, Name>, SeenName<S, Name> extends MethodNames<S> ? { shadowed: true } : Empty>
  >;
} & ([AfterHole<Api, At>] extends [never]
  ? unknown
  : { readonly [id: number]: ApiNode<MovedTo<S, AfterHole<Api, At>>> });

export type Children<S> = S extends { api: infer Api; at: infer At } ? TypedChildren<S, Api, At> : OpenChildren<S>;

type OpenCalls<S> = {
  (options?: OpenOptions<S>): ApiNode<S>;
  (...segments: Segment[]): ApiNode<Without<S, OwnKeys>>;
  (...args: [Segment, ...Segment[], OpenOptions<S>]): ApiNode<Without<S, OwnKeys>>;
};

type Takes<S> = S extends { api: infer Api; at: infer At extends string }
  ? [DataAt<Api, At> | Names<Api, At>] extends [never]
    ? `${At} has no segment below it`
    : DataAt<Api, At> | Names<Api, At>
  : never;

type To<S, Data> = S extends { api: infer Api; at: infer At } ? MovedTo<S, AfterData<Api, At, Data>> : never;

type Configured<S, Key, QueryKey, Method> = ApiNode<Given<WithMethod<S, Method>, Key, QueryKey>>;

type TypedCalls<S> = {
  (): ApiNode<S>;
  <A extends Takes<S>>(a: A): ApiNode<To<S, A>>;
  <Key extends PropertyKey = never, QueryKey extends PropertyKey = never, Method extends MethodName<S> = never>(
    options: object & OptionsOf<S, Key, QueryKey, Method>,
  ): Configured<S, Key, QueryKey, Method>;
  <A extends Takes<S>, B extends Takes<To<S, A>>>(a: A, b: B): ApiNode<To<To<S, A>, B>>;
  <
    A extends Takes<S>,
    Key extends PropertyKey = never,
    QueryKey extends PropertyKey = never,
    Method extends string = never,
  >(
    a: A,
    options: object & OptionsOf<To<S, A>, Key, QueryKey, Method> & { method?: MethodName<To<S, A>> },
  ): Configured<To<S, A>, Key, QueryKey, Method>;
  <A extends Takes<S>, B extends Takes<To<S, A>>, C extends Takes<To<To<S, A>, B>>>(
    a: A,
    b: B,
    c: C,
  ): ApiNode<To<To<To<S, A>, B>, C>>;
  <
    A extends Takes<S>,
    B extends Takes<To<S, A>>,
    Key extends PropertyKey = never,
    QueryKey extends PropertyKey = never,
    Method extends string = never,
  >(
    a: A,
    b: B,
    options: object & OptionsOf<To<To<S, A>, B>, Key, QueryKey, Method> & { method?: MethodName<To<To<S, A>, B>> },
  ): Configured<To<To<S, A>, B>, Key, QueryKey, Method>;
  <
    A extends Takes<S>,
    B extends Takes<To<S, A>>,
    C extends Takes<To<To<S, A>, B>>,
    D extends Takes<To<To<To<S, A>, B>, C>>,
  >(
    a: A,
    b: B,
    c: C,
    d: D,
  ): ApiNode<To<To<To<To<S, A>, B>, C>, D>>;
};

export type Calls<S> = 'shadowed' extends keyof S ? unknown : 'api' extends keyof S ? TypedCalls<S> : OpenCalls<S>;

export type MethodModifiers<S> = {
  readonly [Method in Exclude<MethodsOf<S>, 'trace' | 'query'> as `_${Uppercase<Method>}`]: ApiNode<
    WithMethod<S, Method>
  >;
};

type Unslashed<Template> = Template extends `/${infer Rest}` ? Rest : Template;

type Along<S, Api, At, Template> = MovedTo<
  S,
  At extends string
    ? `/${Unslashed<Template> & string}` extends Below<Api, At>
      ? `${At}/${Unslashed<Template> & string}`
      : never
    : never
>;

type PathArguments<
  S,
  Name extends string,
  Key extends PropertyKey,
  Given = { [Each in Name]: ParamAt<Get<S, 'api'>, Get<S, 'at'>, Each> } & PathQuery<S, Name, Key>,
> = [Name] extends [never] ? [params?: Given] : [params: Given];

type PathQuery<S, Name, Key extends PropertyKey> = QueryOf<S, Exclude<Key, Name>> & { [Each in Key]?: unknown };

export type PathStep<S> = S extends { api: infer Api; at: infer At }
  ? <Template extends Below<Api, At> | Unslashed<Below<Api, At>>, Key extends PropertyKey = never>(
      template: Template,
      ...params: PathArguments<Along<S, Api, At, Template>, Placeholders<Template>, Key>
    ) => ApiNode<Given<Along<S, Api, At, Template>, never, Exclude<Key, Placeholders<Template>>>>
  : <Template extends string>(
      template: Template,
      ...params: [Placeholders<Template>] extends [never] ? [params?: object] : [params: Params<Placeholders<Template>>]
    ) => ApiNode<Without<S, OwnKeys>>;
