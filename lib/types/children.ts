import type { SeenName } from './camel.js';
import type { Mistake } from './explain.js';
import type { MethodsOf, WithMethod } from './inputs.js';
import type { MethodCall, MethodNames, OfferedNames } from './methods.js';
import type { ApiNode } from './node.js';
import type { AfterHole, AfterName, HttpMethod, ItemOr, MethodsAt, Names } from './paths.js';
import type { Empty, Get, IsRich, MovedTo, OwnKeys, With, Without } from './state.js';
import type { Verb } from './verbs.js';

// A node's properties: its segments, methods and method modifiers, with what an editor shows of them.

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

/** As a key, this pattern stands for the name, and an editor does not offer it. */
type Unlisted<Name extends string> = `${Name}${string}` & `${string}${Name}`;

type AsCall<Path> = Path extends `${string}/${infer Rest extends `${string}/{${string}}`}`
  ? AsCall<Rest>
  : Path extends `${infer Name}/{${infer Placeholder}}`
    ? `${Name}(${Placeholder})`
    : never;

/** The verbs that only the path after a placeholder has. Using one says that the id was forgotten. */
type NeedingId<in out S, in out Api, in out At> = {
  readonly [
    Name in Verb as Name extends MethodsAt<Api, AfterHole<Api, At>> ? Unlisted<Exclude<Name, MethodsOf<S>>> : never
  ]: Mistake<`${Name} needs ${AsCall<AfterHole<Api, At>>}`>;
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
  Numbered<S, Api, At> &
  NeedingId<S, Api, At>;

export type Children<S> = S extends { api: infer Api; at: infer At } ? TypedChildren<S, Api, At> : OpenChildren<S>;

type ModifierName = `_${Uppercase<Exclude<HttpMethod, 'trace' | 'query'>>}`;

/** Names that are keys of `Comments` bring those along. */
type TypedModifiers<in out S, in out Comments, in out Names extends keyof Comments = ModifierName & keyof Comments> = {
  readonly [Name in Names as Name extends `_${Uppercase<MethodsOf<S>>}` ? Name : never]: ApiNode<
    WithMethod<S, Name extends `_${infer Method}` ? Method : never>
  >;
};

export type OpenModifiers<S> = { readonly [Name in ModifierName]: ApiNode<Without<S>> };
