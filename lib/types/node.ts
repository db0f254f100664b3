import type { Children, OpenModifiers } from './children.js';
import type { Given, HeadersOf, MethodName, QueryInputOf, Unready, WithMethod } from './inputs.js';
import type { Using } from './methods.js';
import type { HeadersInput, HeaderValue, Loosely, NodeOptions, Segment } from './options.js';
import type { Plugin, SendHook } from './plugin.js';
import type { Kind, ResultOf } from './result.js';
import type { OutputOf, Schema } from './schema.js';
import type { Cast, Empty, Opened, OwnKeys, With, Without } from './state.js';
import type { Calls, PathStep } from './steps.js';
import type { ExplainedVerbBody } from './verbs.js';

/**
 * A frozen, awaitable reference to a request. A property or a call gives a new node, and each await sends.
 * `S` is what the compiler knows of it: leave it to inference, and name a typed node with `typeof`.
 * @example
 * const adminOf = (api: ApiNode) => api.admin._HEADERS({ 'x-role': 'admin' });
 */
export type ApiNode<S = Empty> = ('api' extends keyof S ? TypedMembers<S> : Members<S> & OpenModifiers<S>) &
  Children<S> &
  Calls<S>;

/**
 * For the result of a generic step. To explain any error about a node, the compiler looks into the
 * results of its calls while their arguments are still unknown, and in a typed tree that never ends.
 */
export type NodeOnceKnown<S> = [S] extends [never] ? unknown : ApiNode<S>;

type Members<S> = Awaiting<S> & Modifiers<S> & Facts<S>;

// Two typed nodes are compared by their states alone (`in out`). Member by member, that would walk the whole API.

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there for its `in out`
interface TypedMembers<in out S> extends Members<S> {}

/**
 * Any node, typed or open, for a parameter that takes them all.
 * @example
 * const log = async (node: AnyNode) => console.log(await toCurl(node));
 */
export interface AnyNode extends PromiseLike<unknown> {
  /** What the compiler knows of the node. Not for use at run time. */
  readonly ' state': unknown;
  readonly [state: `~state${string}`]: unknown;
  /** The HTTP method. */
  readonly __method: string;
}

/** A node that lacks something has the reason as its `this`, so that awaiting it fails with those words. */
type Ready<S> = [Unready<S>] extends [never] ? unknown : Unready<S>;

/** Typed nodes of two copies of the package differ at once. Member by member, that comparison would never end. */
declare class Copy {
  private readonly fromOneCopyOfAwaitpoint: never;
}

// An editor does not offer a name that starts with a space.
type Awaiting<S> = {
  /** Ends a comparison with a different typed node at once. Not for use at run time. */
  readonly ' exact': 'api' extends keyof S ? (state: S, copy: Copy) => S : undefined;
  /** What the compiler knows of the node. Not for use at run time. */
  readonly ' state': S;
  /** `Node['~state']` is the same. As a pattern, it is not among the completions either. */
  readonly [state: `~state${string}`]: S;
  /** Explains a wrong body. Not for use at run time. */
  readonly ' wrong': S extends { wrong: [infer State, infer Body] } ? ExplainedVerbBody<State, Body> : undefined;
  /** The name that a library's declaration files may have for it. */
  readonly [wrong: `~wrong${string}`]: S extends { wrong: [infer State, infer Body] }
    ? ExplainedVerbBody<State, Body>
    : undefined;
  /** Keeps a node that lacks something from passing for a Promise. */
  readonly [Symbol.toStringTag]: [Unready<S>] extends [never] ? string : { problem: Unready<S> };
  /** Sends the request. Each call sends again. */
  then<A = ResultOf<S>, B = never>(
    this: Ready<S>,
    onFulfilled?: ((value: ResultOf<S>) => A | PromiseLike<A>) | null,
    onRejected?: Loosely<[reason: unknown], B | PromiseLike<B>> | null,
  ): Promise<A | B>;
  /** Sends the request. Each call sends again. */
  catch<B = never>(
    this: Ready<S>,
    onRejected?: Loosely<[reason: unknown], B | PromiseLike<B>> | null,
  ): Promise<ResultOf<S> | B>;
  /** Sends the request. Each call sends again. */
  finally(this: Ready<S>, onFinally?: (() => void) | null): Promise<ResultOf<S>>;
  /** The URL, or the path while the base is a function. */
  toString(): string;
  /** The method and the URL without its query, and a digest of any query or body. */
  toJSON(): string;
};

type Chained<S, Value> = NodeOnceKnown<With<S, { chained: Awaited<Value> }>>;
type Next<From, To> = (value: Awaited<From>) => To;

/** Behind an index, so that nothing is inferred from where the result goes. That too would search every type here. */
type Plugged<S, Plugins> = [ApiNode<Using<Without<S>, Plugins>>][[Plugins] extends [unknown] ? 0 : never];

type Modifiers<S> = {
  /**
   * Sets the method.
   * @example
   * await api.cache._METHOD('PURGE');
   */
  _METHOD<Name extends MethodName<S>>(name: Name): NodeOnceKnown<WithMethod<S, Name>>;
  /**
   * Merges headers. `undefined` removes one, and a function is called on each attempt.
   * @example
   * api._HEADERS({ authorization: async () => `Bearer ${await token()}` });
   */
  readonly _HEADERS: 'needs' extends keyof S
    ? <Name extends PropertyKey = never>(
        headers: HeadersOf<S, Name> | undefined,
      ) => NodeOnceKnown<Given<S, never, never, Name>>
    : (headers: HeadersInput | undefined) => ApiNode<Without<S>>;
  /**
   * Merges the query. `undefined` removes a key.
   * @example
   * await api.issues._QUERY({ state: 'open', labels: ['bug', 'ui'] });
   */
  _QUERY<Key extends PropertyKey = never>(query: QueryInputOf<S, Key> | undefined): NodeOnceKnown<Given<S, never, Key>>;
  /**
   * Appends several segments. Placeholders are data, and left-over params go to the query.
   * @example
   * await repo._PATH('compare/{base}...{head}', { base: 'main', head: 'next' });
   */
  readonly _PATH: PathStep<S>;
  /**
   * Goes to a link that the API returned, as a GET. Another origin throws.
   * @example
   * await api._URL(user.reposUrl);
   */
  _URL(link: string | URL): ApiNode<Opened<S>>;
  /**
   * Says that the result has type `T`. Nothing changes at run time.
   * @example
   * await api.users(7)._AS<User>();
   */
  _AS<T = unknown>(): ApiNode<Cast<S, T>>;
  /**
   * Says how the reply is read, here and below.
   * @example
   * await api.logo._AS('bytes');
   */
  _AS<As extends ('wraps' extends keyof S ? never : Kind)>(kind: As): ApiNode<With<S, { kind: As }, OwnKeys>>;
  /**
   * Validates this endpoint's result with a Standard Schema.
   * @example
   * await api.users(7)._AS(z.object({ name: z.string() }));
   */
  _AS<As extends Schema>(schema: As): ApiNode<With<S, { schema: OutputOf<As> }, OwnKeys | 'kind'>>;
  /**
   * Appends result transforms, sync or async. Children inherit them.
   * @example
   * await api.users._AS<User[]>()._CHAIN(users => users.map(user => user.name));
   */
  _CHAIN<A>(a: (value: ResultOf<S>) => A): Chained<S, A>;
  _CHAIN<A, B>(a: (value: ResultOf<S>) => A, b: Next<A, B>): Chained<S, B>;
  _CHAIN<A, B, C>(a: (value: ResultOf<S>) => A, b: Next<A, B>, c: Next<B, C>): Chained<S, C>;
  _CHAIN<A, B, C, D>(a: (value: ResultOf<S>) => A, b: Next<A, B>, c: Next<B, C>, d: Next<C, D>): Chained<S, D>;
  _CHAIN<A, B, C, D, E>(
    a: (value: ResultOf<S>) => A,
    b: Next<A, B>,
    c: Next<B, C>,
    d: Next<C, D>,
    e: Next<D, E>,
  ): Chained<S, E>;
  _CHAIN(...transforms: ((value: unknown) => unknown)[]): Chained<S, unknown>;
  /**
   * Adds plugins, here and below. A bare function is a `send` hook.
   * @example
   * api._USE(camelCase(), rateLimit({ perSecond: 10 }));
   */
  // Overloads are compared with their type parameters erased. Without this one, comparing the nodes of two copies of the
  // package would follow an unknown list of plugins through every type here.
  _USE(): ApiNode<Without<S>>;
  _USE<const Plugins extends readonly (Plugin | SendHook)[]>(...plugins: Plugins): Plugged<S, Plugins>;
  /**
   * Changes the options through an immer draft. Give the body's type to edit it.
   * @example
   * create._EDIT<{ tags: string[] }>(options => { options.json.tags.push('new'); });
   */
  _EDIT<Json = unknown>(recipe: (options: Draft<S, Json>) => unknown): ApiNode<Given<S, 'json', string, string>>;
};

type Draft<S, Json> = OptionsHeld<S> & { json: Json };

type OptionsHeld<S> = 'wraps' extends keyof S
  ? Pick<NodeOptions, 'method' | 'headers' | 'query'> & Record<string, unknown>
  : NodeOptions;

type Facts<S> = {
  /** The whole URL. A promise when the base is a function. */
  readonly __url: 'lazy' extends keyof S ? Promise<string> : string;
  /** The HTTP method, in upper case. */
  readonly __method: string;
  /** A copy of the headers, with lower-case names. */
  readonly __headers: Record<string, HeaderValue>;
  /** A copy of the options. */
  readonly __options: OptionsHeld<S>;
  /** The path below the base, as sent. */
  readonly __path: string;
  /** Every segment below the base, decoded. */
  readonly __segments: string[];
  /** The data segments, as given. */
  readonly __params: Segment[];
  /** The same options and plugins at the base: a GET with no body, and the base's query alone. */
  readonly __root: ApiNode<
    'api' extends keyof S ? With<S, { at: '' }, OwnKeys | 'method' | 'query' | 'body'> : Without<S, OwnKeys>
  >;
};
