import type { Id, JsonId, Segment } from './options.js';
import type { Get } from './state.js';

// The tree is worked out one level at a time, and only along the paths that the code takes.

export type HttpMethod = 'get' | 'put' | 'post' | 'delete' | 'options' | 'head' | 'patch' | 'trace' | 'query';

/** Groups paths by their first segment, each with what follows it. The compiler remembers each grouping. */
type Level<Rests> = {
  [
    Rest in Rests & string as Rest extends `/${infer First}/${string}`
      ? First
      : Rest extends `/${infer Last}`
        ? Last
        : never
  ]: Rest extends `/${string}/${infer More}` ? `/${More}` : never;
};

type Descend<Rests, At> = At extends `/${infer First}/${infer More}`
  ? Descend<Get<Level<Rests>, First>, `/${More}`>
  : At extends `/${infer Last}`
    ? Get<Level<Rests>, Last>
    : Rests;

/** What follows `At` in each path below it. */
export type Below<Api, At> = Descend<keyof Api, At>;

export type Extension = '.json' | '.xml';

/** `Calls.json` is also `Calls`, with the option `extension`. */
type WithStems<Name> = Name extends `${infer Stem}${Extension}` ? Name | Stem : Name;

type Segments<Api, At> = At extends unknown ? WithStems<keyof Level<Below<Api, At>>> & string : never;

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
    : never;

/** A path that ends in a slash answers for the same path without one, and needs `trailingSlash`. */
type ItemAt<Api, At> = At extends keyof Api
  ? Api[At]
  : At extends string
    ? Get<Api, `${At}/`, Get<Api, `${At}.json`, Get<Api, `${At}.xml`>>>
    : never;

/** The paths among `At` that need no extension. */
export type WithoutStems<Api, At> = At extends keyof Api ? At : `${At & string}/` extends keyof Api ? At : never;

type OperationIn<Item, Method> = Item extends unknown
  ? Method extends keyof Item
    ? Exclude<Item[Method], undefined>
    : never
  : never;

export type Operation<Api, At, Method> = OperationIn<ItemAt<Api, At>, Method>;

type Offered<Item, Method> = Method extends unknown
  ? [OperationIn<Item, Method>] extends [never]
    ? never
    : Method
  : never;

export type MethodsAt<Api, At> = Offered<ItemAt<Api, At>, HttpMethod>;

type Declared<Owner, Name> = Owner extends { parameters: { path: infer Params } }
  ? Name extends keyof Params
    ? Params[Name]
    : never
  : never;

/** Only operations say what a placeholder takes, so it looks at the nearest ones at or below `At`. */
type Nearest<Api, At, Name> = At extends string
  ? [MethodsAt<Api, At>] extends [never]
    ? Nearest<Api, `${At}/${Exclude<Segments<Api, At>, ''>}`, Name>
    : Declared<Operation<Api, At, HttpMethod>, Name>
  : never;

type AsSegment<Value> = [Extract<Value, Segment>] extends [never]
  ? Id
  : Extract<Value, Segment> | (number extends Value ? bigint : never) | (string extends Value ? JsonId : never);

export type ParamAt<Api, At, Name> = AsSegment<Nearest<Api, At, Name>>;

type HoleValue<Api, At, Hole> = Hole extends `{${infer Name}}` ? ParamAt<Api, `${At & string}/${Hole}`, Name> : never;

/** What may fill the placeholder that follows `At`. */
export type DataAt<Api, At> = At extends unknown ? HoleValue<Api, At, Holes<Api, At>> : never;

export type Placeholders<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** A path with its placeholders' names removed, for comparing. */
export type Shape<Path> = Path extends `${infer Before}{${string}}${infer After}` ? `${Before}{}${Shape<After>}` : Path;
