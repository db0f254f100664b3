import type { Held } from './held.js';
import type { Id, JsonId, Segment } from './options.js';
import type { Get, IsRich } from './state.js';

// The tree is worked out one level at a time, and only along the paths that the code takes.

export type HttpMethod = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace' | 'query';

type FirstOf<Rest> = Rest extends `/${infer First}/${string}` ? First : Rest extends `/${infer Last}` ? Last : never;

/**
 * Groups paths by their first segment, each with what follows it. The compiler remembers each grouping,
 * but not its `keyof`, which would go through every path again.
 */
type Level<Rests> = {
  [Rest in Rests & string as FirstOf<Rest>]: Rest extends `/${string}/${infer More}` ? `/${More}` : never;
};

type After<Rests, First extends string> = Level<Rests> extends Record<First, infer More> ? More : never;

type Descend<Rests, At> = At extends `/${infer First}/${infer More}`
  ? Descend<After<Rests, First>, `/${More}`>
  : At extends `/${infer Last}`
    ? After<Rests, Last>
    : Rests;

/** The compiler remembers the result of a conditional type, where it would gather `keyof Api` at every use. */
type PathsOf<Api> = [Api] extends [unknown] ? keyof Api : never;

/** What follows `At` in each path below it. */
export type Below<Api, At> = Descend<PathsOf<Api>, At>;

export type Extension = '.json' | '.xml';

/** `Calls.json` is also `Calls`, with the option `extension`. */
type WithStems<Name> = Name extends `${infer Stem}${Extension}` ? Name | Stem : Extract<Name, string>;

/** A generated module lists the segments below each place, which spares the compiler the grouping. */
type Segments<Api, At> = At extends unknown
  ? WithStems<[Api] extends [{ '~segments': infer Listed }] ? ItemOr<Listed, At, never> : FirstOf<Below<Api, At>>>
  : never;

export type Names<Api, At> = Exclude<Segments<Api, At>, '' | `${string}{${string}`>;

export type Holes<Api, At> = Exclude<Extract<Segments<Api, At>, `{${string}}`>, `${string}}${string}}`>;

export type AfterName<Api, At, Name extends string> = At extends string
  ? Name extends Segments<Api, At>
    ? `${At}/${Name}`
    : never
  : never;

export type AfterHole<Api, At> = At extends string ? `${At}/${Holes<Api, At>}` : never;

/** A literal that is also a name is that name, as on the server: `users('me')` is `/users/me`. */
export type AfterData<Api, At, Data> = Data extends Segment
  ? `${Data}` extends Names<Api, At>
    ? AfterName<Api, At, `${Data}`>
    : AfterHole<Api, At>
  : Data extends JsonId
    ? AfterHole<Api, At>
    : Data extends boolean | readonly unknown[]
      ? AfterHole<Api, At>
      : never;

export type ItemOr<Api, Path, Otherwise, Paths extends keyof Api = PathsOf<Api>> = Path extends Paths
  ? Api[Path]
  : Otherwise;

/** A path that ends in a slash answers for the same path without one, and needs `trailingSlash`. */
type ItemAt<Api, At, Paths extends keyof Api = PathsOf<Api>> = At extends Paths
  ? Api[At]
  : At extends string
    ? ItemOr<Api, `${At}/`, ItemOr<Api, `${At}.json`, ItemOr<Api, `${At}.xml`, never>>>
    : never;

/** The paths among `At` that need no extension. */
export type WithoutStems<Api, At> = At extends PathsOf<Api> ? At : `${At & string}/` extends PathsOf<Api> ? At : never;

type OperationIn<Item, Method> = Item extends unknown
  ? Method extends keyof Item
    ? Exclude<Item[Method], undefined>
    : never
  : never;

export type Operation<Api, At, Method> = OperationIn<ItemAt<Api, At>, Method>;

type Offered<Item, Method> = Method extends keyof Item ? (Item[Method] extends undefined ? never : Method) : never;

type MethodsIn<Item> = Item extends unknown ? Offered<Item, keyof Item & HttpMethod> | Get<Item, '~methods'> : never;

export type MethodsAt<Api, At> = MethodsIn<ItemAt<Api, At>>;

type Declared<Owner, Name> = Owner extends { parameters: { path: infer Params } }
  ? Name extends keyof Params
    ? Params[Name]
    : never
  : never;

/** Only operations say what a placeholder takes, so it looks at the nearest ones at or below `At`. */
type Nearest<Api, At, Name> = At extends string
  ? [MethodsAt<Api, At>] extends [never]
    ? Nearest<Api, `${At}/${Exclude<Segments<Api, At>, ''>}`, Name>
    : Declared<Operation<Api, At, MethodsAt<Api, At>>, Name>
  : never;

type AsSegment<Value> = [Extract<Value, Segment>] extends [never]
  ? Id
  : Extract<Value, Segment> | (number extends Value ? bigint : never) | (string extends Value ? JsonId : never);

type AsList<Value> = Value extends readonly (infer Item)[] ? readonly Item[] : Extract<Value, boolean>;

type Filling<Api, Value> = AsSegment<Value> | (IsRich<Api> extends true ? AsList<Value> : never);

/** In `_PATH`, where an object is no options. */
export type ParamAt<Api, At, Name, Value = Nearest<Api, At, Name>> =
  | Filling<Api, Value>
  | (IsRich<Api> extends true ? Held<Exclude<Extract<Value, object>, string | Date | readonly unknown[]>> : never);

type HoleValue<Api, At, Hole> = Hole extends `{${infer Name}}`
  ? Filling<Api, Nearest<Api, `${At & string}/${Hole}`, Name>>
  : never;

/** What may fill the placeholder that follows `At`. */
export type DataAt<Api, At> = At extends unknown ? HoleValue<Api, At, Holes<Api, At>> : never;

export type Placeholders<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** A path with its placeholders' names removed, for comparing. */
export type Shape<Path> = Path extends `${infer Before}{${string}}${infer After}` ? `${Before}{}${Shape<After>}` : Path;
