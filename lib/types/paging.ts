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

/** The keys of a body that hold a list. */
export type ListKey<Body> = unknown extends Body
  ? string
  : Body extends unknown
    ? {
        [Key in keyof Body]-?: unknown extends Body[Key]
          ? Key
          : NonNullable<Body[Key]> extends readonly unknown[]
            ? Key
            : never;
      }[keyof Body] &
        string
    : never;

/** With no key, the body is the list. */
export type ItemAt<Body, Key> = [Key] extends [never]
  ? ItemOf<Body>
  : unknown extends Body
    ? unknown
    : Body extends unknown
      ? Key extends keyof Body
        ? ItemOf<NonNullable<Body[Key]>>
        : never
      : never;

type Reader<Body> = KeyOf<Body> | ((body: Body) => unknown);

type ByKey<Body, Key> = {
  /** The key that counts pages, on from the node's own value or 1. */
  page?: Key | undefined;
  /** The key that counts items, on from the node's own value or 0. */
  offset?: Key | undefined;
  /** Where a page has the next one's cursor, and the key that takes it. */
  cursor?: { from: Reader<Body>; to: Key } | undefined;
};

type QueryKeyOf<Query> = [Query[keyof Query]] extends [never] ? never : KeyOf<Query>;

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
  | (ByKey<Body, QueryKeyOf<QueryOf<Node>>> & { in?: 'query' | undefined })
  | (ByKey<Body, KeyOf<BodyOf<Node>>> & { /** The key goes in the JSON body. */ in: 'json' })
);
