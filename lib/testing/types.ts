import type { AnyNode } from '../index.js';
import type { DocumentedBody, KnownQuery, MethodOf, OperationOf } from '../types/inputs.js';
import type { Result, Results } from '../types/result.js';
import type { Get } from '../types/state.js';

// A mock stands where the server does, so its types are the document's, before any plugin, kind or chain.

type OnWire<Node extends AnyNode, S = Node[' state']> = S extends { api: infer Api; at: infer At }
  ? { api: Api; at: At; method: MethodOf<S> } & Pick<S, keyof S & 'extension'>
  : never;

type IfTyped<Node extends AnyNode, Typed, Otherwise> = [OperationOf<OnWire<Node>>] extends [never] ? Otherwise : Typed;

/** Without a document, `_AS<T>()` says what a success is. */
type Stated<S> = 'kind' extends keyof S ? unknown : Get<S, 'cast', unknown>;

type Outcomes<Node extends AnyNode, Ok extends boolean> = IfTyped<
  Node,
  Extract<Results<OnWire<Node>>, { ok: Ok }>,
  Result<Ok extends true ? Stated<Node[' state']> : unknown>
>;

type BodyAt<Outcome, Status> = Outcome extends { status: infer Codes; body: infer Body }
  ? [Codes & Status] extends [never]
    ? never
    : Body
  : never;

type StatusOf<Outcome> = Outcome extends { status: infer Codes extends number } ? Codes : never;

/** `unknown` would swallow the function beside it, and leave its parameter untyped. */
type Given<Body> = unknown extends Body ? NonNullable<unknown> | null | undefined : Body;

/** What JSON makes of a request's type. */
type AsSent<T> = T extends Date
  ? string
  : T extends bigint
    ? number
    : T extends Blob
      ? never
      : T extends string | number
        ? T
        : { -readonly [Key in keyof T]: AsSent<T[Key]> };

type Texts = string | string[];
type Field = string | File;

/** A request as the server would get it. */
export type Call<Node extends AnyNode = AnyNode> = {
  /** The request's values for the ids of the node's path, in order. */
  readonly params: string[];
  /** A key that is repeated has a list. */
  readonly query: IfTyped<Node, { [Key in keyof KnownQuery<OnWire<Node>>]?: Texts }, unknown> &
    Record<string, Texts | undefined>;
  /** Undefined unless the body is JSON. */
  readonly json: IfTyped<Node, AsSent<DocumentedBody<OnWire<Node>>>, Record<string, unknown>>;
  /** Undefined unless the body is a form. */
  readonly form: Record<string, Field | Field[] | undefined>;
  /** With lower-case names. */
  readonly headers: Record<string, string | undefined>;
  /** The body's bytes, whatever its type. */
  readonly body: Uint8Array;
  /** Like `body` and `url`, it is not enumerable. */
  readonly method: string;
  readonly url: string;
};

export type ReplyHeaders = Readonly<Record<string, string | number | readonly string[]>>;

type Answer<Node extends AnyNode, Body> =
  Given<Body> | Response | ((call: Call<Node>) => Given<Body> | Response | PromiseLike<Given<Body> | Response>);

/**
 * A pattern that waits for its answer.
 * @example
 * const slowly = server.on(shop.orders).delay(100);
 */
export interface MockRule<in out Node extends AnyNode> {
  /** Answers one request, and then stands aside. */
  once(): MockRule<Node>;
  /** Waits this long before it answers. */
  delay(ms: number): MockRule<Node>;
  /** Answers with a body, a Response, or a function that gives one. */
  reply<const Status extends StatusOf<Outcomes<Node, true>> = StatusOf<Outcomes<Node, true>>>(
    body: NoInfer<Answer<Node, BodyAt<Outcomes<Node, true>, Status>>>,
    settings?: { status?: Status | undefined; headers?: ReplyHeaders | undefined },
  ): void;
  /** Answers with no body. */
  reply(this: undefined extends BodyAt<Outcomes<Node, true>, number> ? unknown : 'this reply needs a body'): void;
  /** Answers with a status that is no success. A 5xx may have any text, as from a gateway. */
  fail<const Status extends StatusOf<Outcomes<Node, false>>>(
    status: Status,
    body?: NoInfer<BodyAt<Outcomes<Node, false>, Status> | (`${Status}` extends `5${string}` ? string : never)>,
    settings?: { headers?: ReplyHeaders | undefined },
  ): void;
  /** Breaks the connection, which is a NetworkError. */
  disconnect(): void;
  /** Sends the request on to the node's own transport. */
  passthrough(): void;
}

/** Only where the compiler's library knows of `using`. */
type Disposing = SymbolConstructor extends { dispose: infer Key extends symbol } ? Record<Key, () => void> : unknown;

/**
 * What `mock` gives.
 * @example
 * let server: MockServer;
 */
export type MockServer = Disposing & {
  /** Starts a rule for the requests that are like this node. The newest matching rule wins. */
  on<Node extends AnyNode>(node: Node): MockRule<Node>;
  /** The requests so far that are like this node, or all of them. */
  calls<Node extends AnyNode = AnyNode>(node?: Node): Call<Node>[];
  /** The rules that never matched, in words. */
  unused(): string[];
  /** The errors of sends that had no rule, broke the contract, or whose reply function threw, even if the app caught them. */
  failures(): Error[];
  /** Drops the rules, the calls and the failures. */
  reset(): void;
  /** The body that the document gives a node's reply, or its example of that name. It ignores rules and records no call. */
  sample<Node extends AnyNode>(
    node: Node,
    settings?: { example?: string | undefined },
  ): BodyAt<Outcomes<Node, true>, number>;
  /** Ends the mock. */
  restore(): void;
  /** The same mock, as a fetch function. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>;
};
