import type { KeysIn } from './explain.js';
import type { AnyNode, ApiNode } from './node.js';
import type { BodyOf, QueryOf } from './parts.js';
import type { ItemOf } from './result.js';

/**
 * What `paginate` gives to `next`.
 * @example
 * const next = ({ body, node }: Page<{ cursor?: string }>) => body.cursor && node._QUERY({ cursor: body.cursor });
 */
export interface Page<Body = unknown, Node = ApiNode> {
  /** After the chain. */
  readonly body: Body;
  /** The reply's headers. */
  readonly headers: Headers;
  /** The node that fetched this page. */
  readonly node: Node;
}

type Onward = AnyNode | string | URL | false | 0 | null | undefined | void;

/** Any text, where the type says nothing. */
type KeyOf<Data> = unknown extends Data ? string : KeysIn<Data> & string;

type RecordsIn<Data> = unknown extends Data ? Data : Exclude<Extract<Data, object>, string | readonly unknown[] | Date>;

type RecordKeys<Data, Key = KeysIn<Data>> = Key extends unknown
  ? [RecordsIn<ValueAt<Data, Key>>] extends [never]
    ? never
    : Key
  : never;

type IsSeveral<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? false : true) : never;

/** How far paths are spelt out: through one object that holds several others, and six levels in all. Below that, any key is taken. */
type Reach = readonly [forks: readonly unknown[], levels: readonly unknown[]];
type FullReach = [[1], [1, 2, 3, 4, 5]];

type Below<Data, Left extends Reach, Lists, IsFork> = [Data] extends [never]
  ? never
  : Left extends readonly [infer Forks extends readonly unknown[], readonly [unknown, ...infer Levels]]
    ? true extends IsFork
      ? Forks extends readonly [unknown, ...infer Fewer]
        ? PathOf<Data, [Fewer, Levels], Lists>
        : string
      : PathOf<Data, [Forks, Levels], Lists>
    : string;

type IsWanted<Value, Lists> = Lists extends false
  ? true
  : unknown extends Value
    ? true
    : [Value] extends [never]
      ? false
      : Value extends readonly unknown[]
        ? true
        : false;

/** The keys of some data, and the dotted paths below them. With `Lists`, only those that hold a list. */
type PathOf<
  Data,
  Left extends Reach,
  Lists = false,
  IsFork = IsSeveral<RecordKeys<Data>>,
  Key extends string = KeyOf<Data>,
> = string extends Key
  ? string
  : Key extends unknown
    ? | (true extends IsWanted<ValueAt<Data, Key>, Lists> ? Key : never)
      | `${Key}.${Below<RecordsIn<ValueAt<Data, Key>>, Left, Lists, IsFork>}`
    : never;

type ValueAt<Data, Key> = unknown extends Data
  ? unknown
  : Key extends KeysIn<Data>
    ? Data extends unknown
      ? Key extends keyof Data
        ? unknown extends Data[Key]
          ? unknown
          : NonNullable<Data[Key]>
        : never
      : never
    : Key extends `${infer Head}.${infer Rest}`
      ? Head extends KeysIn<Data>
        ? ValueAt<ValueAt<Data, Head>, Rest>
        : never
      : never;

/** The keys and paths of a body that hold a list. */
export type ListKey<Body> = PathOf<Body, FullReach, true> & string;

/** With no key, the body is the list. */
export type ItemAt<Body, Key> = [Key] extends [never] ? ItemOf<Body> : ItemOf<ValueAt<Body, Key>>;

/*
 * A condition on `Awaited<Node>` would refuse a node that is a type parameter. So the body is inferred apart, under a
 * constraint that only a body which is surely no list can meet. For any other, the compiler takes the constraint.
 */

export type NoList = (object & { readonly [Symbol.iterator]?: never }) | string | number | boolean | null | undefined;

export type BodyIs<Body> = { then(done: (body: Body) => never): unknown } | AnyNode;

export type WithList<Body, Key> = NoList extends Body
  ? unknown
  : [] extends Body
    ? unknown
    : [Key] extends [never]
      ? { readonly problem: 'this body is no list: name its list with items' }
      : unknown;

type Reader<Body> = PathOf<Body, FullReach> | ((body: Body) => unknown);

type ByKey<Body, Key> = {
  /** The key that counts pages, on from the node's own value, the document's default, or 1. */
  page?: Key | undefined;
  /** The key that counts items, on from the node's own value, the document's default, or 0. */
  offset?: Key | undefined;
  /** Where a page has the next one's cursor, and the key that takes it. */
  cursor?: { from: Reader<Body>; to: Key } | undefined;
};

/** An object's field is written as `page[number]`, or as plain `page` where the object is spread. */
type InnerKeys<Query, Key = KeysIn<Query>> = Key extends string
  ? KeyOf<RecordsIn<ValueAt<Query, Key>>> extends infer Inner extends string
    ? string extends Inner
      ? `${Key}[${string}]`
      : Inner | `${Key}[${Inner}]`
    : never
  : never;

type QueryKeyOf<Query> = [Query[keyof Query]] extends [never] ? never : KeyOf<Query> | InnerKeys<Query>;

export type Paging<Node extends AnyNode, Body = Awaited<Node>> = {
  /** Gives, synchronously, the next node, a link or nothing. Default the reply's `Link: rel="next"`. */
  next?: ((page: Page<Body, Node>) => Onward) | undefined;
  /** Paging ends where this is `false`, `null`, `undefined` or `''`. */
  more?: Reader<Body> | undefined;
  /** Follows a link with the first request's method and body. */
  resend?: boolean | undefined;
  /** A further page is a LimitError. Default 10,000. */
  maxPages?: number | undefined;
} & (
  | (ByKey<Body, PathOf<BodyOf<Node>, FullReach>> & { /** The key goes in the JSON body. */ in: 'json' })
  // An error about a wrong key is by the last member.
  | (ByKey<Body, QueryKeyOf<QueryOf<Node>>> & { in?: 'query' | undefined })
);
