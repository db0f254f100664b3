import type { MethodsOf } from './inputs.js';
import type { Id } from './options.js';
import type { Placeholders, Shape } from './paths.js';
import type { Plugin } from './plugin.js';
import type { Empty, Flat, Get, Opened, With, Without } from './state.js';
import type { Done, Verb, VerbOf } from './verbs.js';

// The methods that plugins add. In a state each is a verb, a `{ route }` or a `{ run, at }`.

export type VerbTable = { [Name in Verb]: Name };

/** A plugin of ours, with what it changes in a node's type. `~types` does not exist at run time. */
export type TypedPlugin<Changes> = Plugin & { readonly '~types'?: Changes };

export type StandardRoutes = {
  get: 'GET {id}';
  put: 'PUT {id}';
  patch: 'PATCH {id}';
  delete: 'DELETE {id}';
  option: 'OPTIONS {id}';
  cget: 'GET';
  load: 'GET';
  send: 'GET';
  post: 'POST';
  save: 'POST';
  new: 'POST';
  edit: 'POST';
  remove: 'POST';
};

type MethodIn<Route> = Route extends `${infer Method} ${string}`
  ? Uppercase<Method>
  : Route extends Uppercase<Verb> | 'OPTIONS'
    ? Route
    : never;

/** A bare template keeps the standard route's method. */
type FullRoute<Route, Name> = string extends Route
  ? string
  : [MethodIn<Route>] extends [never]
    ? `${MethodIn<Get<StandardRoutes, Name & string, 'GET'>>} ${Route & string}`
    : Route;

export type RouteMethods<Table> = Flat<{
  [Name in keyof StandardRoutes | keyof Table]: {
    route: FullRoute<Get<Table, Name & string, Get<StandardRoutes, Name & string>>, Name>;
  };
}>;

type OwnMethods<P, Earlier> = P extends { methods: infer Methods }
  ? {
      [Name in keyof Methods]: P extends { at: infer At }
        ? { run: Methods[Name]; at: At; elsewhere: Get<Earlier, Name & string> }
        : { run: Methods[Name] };
    }
  : Empty;

type ChangesOf<P, S> = '~types' extends keyof P
  ? NonNullable<P['~types']>
  : P extends { methods: unknown }
    ? { methods: OwnMethods<P, TableOf<S>> }
    : Empty;

type Apply<S, Changes> = Changes extends { methods: infer Methods }
  ? With<S, { methods: With<Get<S, 'methods', Empty>, Methods> }>
  : Changes extends { camel: unknown }
    ? 'api' extends keyof S
      ? With<S, Changes>
      : S
    : S;

export type Using<S, Plugins> = Plugins extends readonly [infer First, ...infer Rest]
  ? Using<Apply<S, ChangesOf<First, S>>, Rest>
  : S;

/** `createApi` has the verbs without their showing in the state. */
type TableOf<S> = 'wraps' extends keyof S
  ? Get<S, 'methods', Empty>
  : 'methods' extends keyof S
    ? With<VerbTable, S['methods' & keyof S]>
    : VerbTable;

/** An open node does not know its path, so there a method with `at` is offered everywhere. */
type Here<S, Spec> = Spec extends { at: infer Template extends string; elsewhere: infer Elsewhere }
  ? S extends { at: infer At }
    ? Shape<Template extends `/${string}` ? Template : `/${Template}`> extends Shape<At>
      ? Spec
      : Here<S, Elsewhere>
    : Spec
  : Spec;

type Active<S, Table, Name = keyof Table> = Name extends keyof Table
  ? [Here<S, Table[Name]>] extends [never]
    ? never
    : Name
  : never;

/** The names whose call is not a step. */
export type MethodNames<S> = 'methods' extends keyof S ? Active<S, TableOf<S>> : keyof TableOf<S>;

/** The second member lets a literal have more keys, which go to the query. */
export type Params<Name extends string> = Record<Name, Id> | (Record<Name, Id> & Record<string, unknown>);

type RouteArguments<Route> = string extends Route
  ? [paramsOrBody?: unknown, bodyOrParams?: unknown]
  : [Placeholders<Route>] extends [never]
    ? MethodIn<Route> extends 'POST' | 'PUT' | 'PATCH'
      ? [body?: unknown, params?: object]
      : [params?: object, body?: unknown]
    : [params: Params<Placeholders<Route>>, body?: unknown];

type Signature<S, Spec> = Spec extends Verb
  ? VerbOf<S, Spec>
  : Spec extends { route: infer Route }
    ? <T = never>(...args: RouteArguments<Route>) => Done<Opened<S>, NoInfer<T>, never, never>
    : Spec extends { run: (node: never, ...args: infer Args) => infer Returned }
      ? (...args: Args) => Returned
      : never;

type Offered<S, Spec> = Spec extends Verb ? Extract<Spec, MethodsOf<S>> : Spec;

type SpecOf<S, Name> = Offered<S, Here<S, Get<TableOf<S>, Name & string>>>;

/** The methods that can be called here: on a typed node, a verb only where the path has that method. */
export type OfferedNames<S> = [keyof S & ('methods' | 'wraps')] extends [never]
  ? Verb & MethodsOf<S>
  : WithSpecs<S, MethodNames<S>>;

type WithSpecs<S, Name> = Name extends unknown ? ([SpecOf<S, Name>] extends [never] ? never : Name) : never;

/** `unknown`, which cannot be called, for a verb that the path lacks. */
export type MethodCall<S, Name> = [SpecOf<S, Name>] extends [never] ? unknown : Signature<Without<S>, SpecOf<S, Name>>;
