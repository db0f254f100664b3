import type { ExplainedBody, KeysIn, ValueFor } from './explain.js';
import type {
  BodyOptionsOf,
  Given,
  HeadersOf,
  KnownQuery,
  MethodName,
  OpenOptions,
  OptionsOf,
  OtherOptions,
  QueryInputOf,
  WithMethod,
} from './inputs.js';
import type { Params } from './methods.js';
import type { ApiNode, NodeOnceKnown } from './node.js';
import type { Id, JsonId } from './options.js';
import type { AfterData, AfterHole, Below, DataAt, Holes, Names, ParamAt, Placeholders } from './paths.js';
import type { Empty, Flat, Get, IsRich, MovedTo, OwnKeys, Without } from './state.js';

// The steps that take arguments: calls and `_PATH`.

type OpenCalls<S> = {
  (options?: OpenOptions<S>): ApiNode<S>;
  (...segments: Id[]): ApiNode<Without<S, OwnKeys>>;
  (...args: [Id, ...Id[], OpenOptions<S>]): ApiNode<Without<S, OwnKeys>>;
};

type Takes<S> = S extends { api: infer Api; at: infer At extends string }
  ? [DataAt<Api, At> | Names<Api, At>] extends [never]
    ? `${At} has no segment below it`
    : DataAt<Api, At> | Names<Api, At>
  : never;

/** The `unknown` is never the answer. It is what the compiler assumes until `Data` is known, and keeps it out of the tree. */
type To<S, Data> = [S, Data] extends [{ api: infer Api; at: infer At }, unknown]
  ? [Data] extends [Names<Api, At> & DataAt<Api, At>]
    ? Flat<MovedTo<S, AfterData<Api, At, Data>> & { also?: AfterHole<Api, At> }>
    : MovedTo<S, AfterData<Api, At, Data>>
  : unknown;

type Configured<S, Key, QueryKey, Method, Header> = NodeOnceKnown<Given<WithMethod<S, Method>, Key, QueryKey, Header>>;

/** A bigint, and an object such as an ObjectId, stand in for a number and a string. An error need not list them. */
type Plainly<Value> = [Exclude<Value, bigint | JsonId>] extends [never] ? Value : Exclude<Value, bigint | JsonId>;

type ExplainedSegment<S> = S extends { api: infer Api; at: infer At }
  ? [Holes<Api, At>] extends [never]
    ? never
    : ValueFor<Holes<Api, At>, Plainly<DataAt<Api, At>>>
  : never;

/** What the first wrong argument should be, if that is a placeholder's value. */
type WrongSegment<S, Args> = Args extends readonly [infer First, ...infer Rest]
  ? [First] extends [Takes<S>]
    ? WrongSegment<To<S, First>, Rest>
    : [First] extends [Record<string, unknown>]
      ? never
      : ExplainedSegment<S>
  : never;

type ExplainedOptions<S, Got, Method = Get<Got, 'method'>> = Omit<
  OptionsOf<S, keyof Got, never, [Method] extends [MethodName<S>] ? Method : MethodName<S>>,
  'json' | 'form' | 'query'
> & { query?: QueryInputOf<WithMethod<S, Method>, keyof Get<Got, 'query', Empty>, never> } & {
  // A module of version 2 has names for its bodies, so the compiler's own errors are brief, and give hints.
  [Key in keyof Got & ('json' | 'form')]: IsRich<Get<S, 'api'>> extends true
    ? Exclude<BodyOptionsOf<WithMethod<S, Method>>[Key], undefined>
    : ExplainedBody<Exclude<BodyOptionsOf<WithMethod<S, Method>>[Key], undefined>, Got[Key]>;
};

/** The arguments up to the first wrong one, and in its place what it should be. */
type Explained<S, Args> = Args extends readonly [infer First, ...infer Rest]
  ? [First] extends [Takes<S>]
    ? [First, ...Explained<To<S, First>, Rest>]
    : [First] extends [Record<string, unknown>]
      ? [object & ExplainedOptions<S, First>]
      : [Takes<S>, ...unknown[]]
  : [];

/** What an editor completes options from, until they are right. */
interface Hints<in out S> extends OtherOptions {
  method: MethodName<S>;
  query: KnownQuery<S>;
  headers: HeadersOf<S, never>;
  json: BodyOptionsOf<S>['json'];
  form: BodyOptionsOf<S>['form'];
  body: unknown;
}

type TypedCalls<in out S> = {
  // A wrong call gets the first overload's type, and this one causes no second error. An editor would show a doc comment.
  (this: never, options: Hints<S>, ...rest: never[]): any; // eslint-disable-line @typescript-eslint/no-explicit-any
  (): ApiNode<S>;
  <A extends Takes<S>>(a: A): NodeOnceKnown<To<S, A>>;
  <
    Key extends PropertyKey = never,
    QueryKey extends PropertyKey = never,
    Method extends MethodName<S> = never,
    Header extends PropertyKey = never,
  >(
    options: object & OptionsOf<S, Key, QueryKey, Method, Header>,
  ): Configured<S, Key, QueryKey, Method, Header>;
  <A extends Takes<S>, B extends Takes<To<S, A>>>(a: A, b: B): NodeOnceKnown<To<To<S, A>, B>>;
  <
    A extends Takes<S>,
    Key extends PropertyKey = never,
    QueryKey extends PropertyKey = never,
    Method extends MethodName<To<S, A>> = never,
    Header extends PropertyKey = never,
  >(
    a: A,
    options: object & OptionsOf<To<S, A>, Key, QueryKey, Method, Header>,
  ): Configured<To<S, A>, Key, QueryKey, Method, Header>;
  <A extends Takes<S>, B extends Takes<To<S, A>>, C extends Takes<To<To<S, A>, B>>>(
    a: A,
    b: B,
    c: C,
  ): NodeOnceKnown<To<To<To<S, A>, B>, C>>;
  <
    A extends Takes<S>,
    B extends Takes<To<S, A>>,
    Key extends PropertyKey = never,
    QueryKey extends PropertyKey = never,
    Method extends MethodName<To<To<S, A>, B>> = never,
    Header extends PropertyKey = never,
  >(
    a: A,
    b: B,
    options: object & OptionsOf<To<To<S, A>, B>, Key, QueryKey, Method, Header>,
  ): Configured<To<To<S, A>, B>, Key, QueryKey, Method, Header>;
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
  ): NodeOnceKnown<To<To<To<To<S, A>, B>, C>, D>>;
  // See explain.ts.
  <const Args extends readonly unknown[]>(...args: ExplainedCall<S, Args>): never;
};

type ExplainedCall<S, Args> = [Args] extends [never]
  ? Args
  : 0 extends 1 & Args
    ? [never]
    : [WrongSegment<S, Args>] extends [never]
      ? Explained<S, Args>
      : WrongSegment<S, Args>;

export type Calls<S> = 'called' extends keyof S
  ? S['called' & keyof S]
  : 'api' extends keyof S
    ? TypedCalls<S>
    : OpenCalls<S>;

type Unslashed<Template> = Template extends `/${infer Rest}` ? Rest : Template;

type Joined<Api, At, Rest> = At extends string
  ? Rest extends Below<Api, At>
    ? `${At}${Rest & string}`
    : never
  : never;

type Along<S, Template> = [S, Template] extends [{ api: infer Api; at: infer At }, unknown]
  ? MovedTo<S, Joined<Api, At, `/${Unslashed<Template> & string}`>>
  : unknown;

/** A name that the query has too fills the placeholder. */
type ParamsAt<S, Name, Key extends PropertyKey, Query = QueryInputOf<S, Exclude<Key, Name>>> = {
  [Each in Name & string]: ParamAt<Get<S, 'api'>, Get<S, 'at'>, Each>;
} & ([Name & KeysIn<KnownQuery<S>>] extends [never] ? Query : Omit<Query, Name & string>);

/** The first answer is for the compiler, which tries `string` before it knows the template. */
type PathParams<S, Template, Key extends PropertyKey> = Template extends unknown
  ? string extends Template
    ? object
    : ParamsAt<Along<S, Template>, Placeholders<Template>, Key>
  : never;

/**
 * The known templates are offered to the editor in the parameter, and not as the constraint:
 * the compiler would work the whole signature out for each of them.
 */
type TypedPathStep<S, Known> = {
  <Template extends string>(
    template: Template extends Known
      ? [Placeholders<Template>] extends [never]
        ? Template
        : `${Template} needs params`
      : Known,
  ): NodeOnceKnown<Along<S, Template>>;
  <Template extends string, Key extends PropertyKey = never>(
    template: Template extends Known ? Template : Known,
    params: { [Each in Key]?: unknown } & NoInfer<PathParams<S, Template, Key>>,
  ): NodeOnceKnown<Given<Along<S, Template>, never, Exclude<Key, Placeholders<Template>>>>;
};

export type PathStep<S> = S extends { api: infer Api; at: infer At }
  ? TypedPathStep<S, Below<Api, At> | Unslashed<Below<Api, At>>>
  : <Template extends string>(
      template: Template,
      ...params: [Placeholders<Template>] extends [never] ? [params?: object] : [params: Params<Placeholders<Template>>]
    ) => ApiNode<Without<S, OwnKeys>>;
