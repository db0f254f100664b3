import type { SeenName } from './camel.js';
import type { ExplainedBody } from './explain.js';
import type {
  BodyOptionsOf,
  Given,
  HeadersOf,
  KnownQuery,
  MethodName,
  MethodsOf,
  OpenOptions,
  OptionsOf,
  OtherOptions,
  QueryInputOf,
  WithMethod,
} from './inputs.js';
import type { MethodCall, MethodNames, OfferedNames, Params, Verb } from './methods.js';
import type { ApiNode, NodeOnceKnown } from './node.js';
import type { Id } from './options.js';
import type {
  AfterData,
  AfterHole,
  AfterName,
  Below,
  DataAt,
  Holes,
  HttpMethod,
  ItemOr,
  Names,
  ParamAt,
  Placeholders,
} from './paths.js';
import type { Empty, Flat, Get, IsRich, MovedTo, OwnKeys, With, Without } from './state.js';

// The steps that add segments: names, calls and `_PATH`.

/** Segments, which the compiler would otherwise take for a function's own properties. */
type FunctionMembers<S> = {
  readonly [Name in 'name' | 'length' | 'arguments' | 'caller' | 'prototype' | 'call' | 'apply' | 'bind']: ApiNode<S>;
};

// An interface, since the compiler drops a type literal that refers to itself in an index signature.
interface AnyName<S> {
  readonly [name: string]: ApiNode<S>;
}

type OpenChildren<S, Child = Without<S, OwnKeys>> = FunctionMembers<Child> &
  AnyName<Child> & {
    readonly [Name in MethodNames<S>]: ApiNode<With<Child, { called: MethodCall<S, Name> }>>;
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

/** An intersection with the documentation would take a member's type apart, and lose its name. `NoInfer` holds it together. */
type Whole<Rich, Member> = Rich extends true ? NoInfer<Member> : Member;

type Child<S, Api, At, Name extends string> = Whole<
  IsRich<Api>,
  ApiNode<
    MovedTo<
      S,
      AfterName<Api, At, Name>,
      SeenName<S, Name> extends MethodNames<S> ? { called: MethodCall<S, SeenName<S, Name>> } : Empty
    >
  >
>;

/** Names that are keys of `Comments` bring those along. */
type Named<in out S, in out Api, in out At, in out Comments, in out Keys extends keyof Comments> = {
  readonly [Name in Keys as Name extends Reserved ? never : Name]: Child<S, Api, At, Name & string>;
};

type Renamed<in out S, in out Api, in out At> = {
  readonly [Name in Names<Api, At> as Exclude<SeenName<S, Name>, Reserved>]: Child<S, Api, At, Name>;
};

/*
 * The compiler makes every child's type when it looks at a documented node, but opens only the one that is used. An `as`
 * clause waits until then, so these list more names than there are, and narrow them there.
 */

type Methods<in out S, in out Api, in out At> = {
  readonly [
    Name in (Verb | keyof Get<S, 'methods', Empty>) & string as Name extends OfferedNames<S>
      ? Exclude<Name, SeenName<S, Names<Api, At>>>
      : never
  ]: MethodCall<S, Name>;
};

type Numbered<in out S, in out Api, in out At> = {
  readonly [Id in number as [AfterHole<Api, At>] extends [never] ? never : Id]: ApiNode<MovedTo<S, AfterHole<Api, At>>>;
};

type All<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer Both) => void
  ? Both
  : never;

type TreeOf<Api> = [Api] extends [{ '~tree': infer Tree }] ? Tree : Empty;

type DocumentedAt<Api, At> = All<ItemOr<TreeOf<Api>, At, never>>;

type Only<Members, Names> = { readonly [Name in keyof Members as Extract<Name, Names>]: Members[Name] };

/** Members that add only their comments and their definitions. A plugin may have renamed some. */
type Documentation<S, Api, At, Members = DocumentedAt<Api, At>> = 'camel' extends keyof S
  ? IsRich<Api> extends true
    ? Only<Members, SeenName<S, Names<Api, At>> | MethodNames<S>>
    : unknown
  : Members;

type CommentsAt<Api, At> = Get<DocumentedAt<Api, At>, 'prototype', Empty> & Record<string, unknown>;

type TypedChildren<S, Api, At, Comments extends Record<string, unknown> = CommentsAt<Api, At>> = Documentation<
  S,
  Api,
  At
> &
  TypedModifiers<S, Comments> &
  ('camel' extends keyof S ? Renamed<S, Api, At> : Named<S, Api, At, Comments, Names<Api, At>>) &
  Methods<S, Api, At> &
  ('also' extends keyof S ? Omit<Renamed<S, Api, NonNullable<S['also' & keyof S]>>, Names<Api, At>> : unknown) &
  Numbered<S, Api, At>;

export type Children<S> = S extends { api: infer Api; at: infer At } ? TypedChildren<S, Api, At> : OpenChildren<S>;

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

/** Shows a placeholder's name in an error. No value has this type. */
type ValueOf<Placeholder> = {
  readonly '~placeholder': Placeholder;
};

type ExplainedSegment<S> = S extends { api: infer Api; at: infer At }
  ? [Holes<Api, At>] extends [never]
    ? Takes<S>
    : string extends DataAt<Api, At>
      ? string | ValueOf<Holes<Api, At>>
      : DataAt<Api, At> | `a value for ${Holes<Api, At>}`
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
    : First extends Record<string, unknown>
      ? [object & ExplainedOptions<S, First>]
      : [ExplainedSegment<S>, ...unknown[]]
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
  /** A wrong call gets the first overload's type, and this one causes no second error. */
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
  /** See explain.ts. */
  <const Args extends readonly unknown[]>(...args: ExplainedCall<S, Args>): never;
};

type ExplainedCall<S, Args> = [Args] extends [never] ? Args : 0 extends 1 & Args ? [never] : Explained<S, Args>;

export type Calls<S> = 'called' extends keyof S
  ? S['called' & keyof S]
  : 'api' extends keyof S
    ? TypedCalls<S>
    : OpenCalls<S>;

type ModifierName = `_${Uppercase<Exclude<HttpMethod, 'trace' | 'query'>>}`;

/** Names that are keys of `Comments` bring those along. */
type TypedModifiers<in out S, in out Comments, in out Names extends keyof Comments = ModifierName & keyof Comments> = {
  readonly [Name in Names as Name extends `_${Uppercase<MethodsOf<S>>}` ? Name : never]: ApiNode<
    WithMethod<S, Name extends `_${infer Method}` ? Method : never>
  >;
};

export type OpenModifiers<S> = { readonly [Name in ModifierName]: ApiNode<Without<S>> };

type Unslashed<Template> = Template extends `/${infer Rest}` ? Rest : Template;

type Joined<Api, At, Rest> = At extends string
  ? Rest extends Below<Api, At>
    ? `${At}${Rest & string}`
    : never
  : never;

type Along<S, Template> = [S, Template] extends [{ api: infer Api; at: infer At }, unknown]
  ? MovedTo<S, Joined<Api, At, `/${Unslashed<Template> & string}`>>
  : unknown;

type ParamsAt<S, Name, Key extends PropertyKey> = {
  [Each in Name & string]: ParamAt<Get<S, 'api'>, Get<S, 'at'>, Each>;
} & QueryInputOf<S, Exclude<Key, Name>>;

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
