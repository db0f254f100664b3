import type { HTTPError } from '../errors.js';
import type { DocumentedBody, KnownQuery, OperationOf, WithMethod, MethodOf } from './inputs.js';
import type { AnyNode } from './node.js';
import type { Result, Results } from './result.js';

// The types of a node's request and errors, for code around the call.

type Settled<Node extends AnyNode, S = Node[' state']> = WithMethod<S, MethodOf<S>>;

type IfTyped<S, Typed, Otherwise> = [OperationOf<S>] extends [never] ? Otherwise : Typed;

/**
 * The type of a node's request body.
 * @example
 * const draft: BodyOf<typeof shop.orders._POST> = { sku: 'a1' };
 */
export type BodyOf<Node extends AnyNode> = IfTyped<Settled<Node>, DocumentedBody<Settled<Node>>, unknown>;

/** The same with the server's own keys, whatever `camelCase` makes of them. */
export type WireBodyOf<Node extends AnyNode> = IfTyped<
  Settled<Node>,
  DocumentedBody<Omit<Settled<Node>, 'camel'>>,
  unknown
>;

/**
 * The type of a node's query.
 * @example
 * const filter: QueryOf<typeof shop.orders> = { status: 'open' };
 */
export type QueryOf<Node extends AnyNode> = IfTyped<
  Settled<Node>,
  [KnownQuery<Settled<Node>>] extends [never] ? Record<string, never> : KnownQuery<Settled<Node>>,
  Record<string, unknown>
>;

/** Each outcome that is a success, or each that is not, with its status and body. */
export type OutcomesOf<Node extends AnyNode, Ok extends boolean> = IfTyped<
  Settled<Node>,
  Extract<Results<Settled<Node>>, { ok: Ok }>,
  Result
>;

type AsError<Outcome, Status> = Outcome extends { status: infer Codes; body: infer Body }
  ? [Codes & Status] extends [never]
    ? never
    : HTTPError & { readonly status: Codes & Status; readonly body: Body }
  : never;

/**
 * The HTTP errors of a node, as a union that `status` narrows.
 * @example
 * const onError = (error: ErrorOf<typeof shop.orders._POST>) => error.status === 422 && error.body;
 */
export type ErrorOf<Node extends AnyNode, Status = unknown> = AsError<OutcomesOf<Node, false>, Status>;
