import type { NodeOptions, RetryOptions } from '../types/options.js';
import type { ApiRequest, Reply, SendHook } from '../types/plugin.js';
import type { Kind } from '../types/result.js';
import type { Soon } from '../util/soon.js';

/** A reply whose body has come, and is yet to be parsed. */
interface ReadBody {
  readonly status: number;
  readonly size: number;
  readonly hasNoBody: boolean;
  peek(): readonly Uint8Array[];
  header(name: string): string | null;
}

/** Where a node leads below its base, and with what. Paths are encoded. */
export interface Route {
  /** As the code wrote it, with each id as one segment, and with a link's path in front. It decides the operation. */
  readonly written: string;
  /** A link that the node has followed, which is sent as it is. Outside the base there is no operation. */
  readonly link?: { readonly pairs: readonly string[]; readonly isOutside: boolean } | undefined;
  /** The node's own segments as they are sent. */
  readonly path: string;
  readonly options: NodeOptions;
  /** Where the document says that a count of pages or rows starts, by `query page` or `json page`. */
  readonly starts?: Readonly<Record<string, number>> | undefined;
  /** How the document says that a success is read, whatever its content type. */
  readonly reads?: ((reply: ReadBody) => Kind | '' | undefined) | undefined;
}

/** The headers, in lower case, and the query keys that a document's security schemes name. */
export interface Declared {
  readonly headers: readonly string[];
  readonly query: readonly string[];
}

/** What a send works out once. Each has one place that sets it, and every layer reads it from here. */
export interface Facts {
  /** From `prepare`: the base's origin and path, for which a base that is a function has been called. */
  base?: string;
  /** From `prepare`: the body's data, before it is encoded. */
  data?: unknown;
  /** From `prepare`. */
  route?: Route;
  /** From `prepare`: the transport of the mock that the send began under, so that a late retry cannot reach the network. */
  readonly mock?: unknown;
  /** From `prepare`: the names that are credentials, whatever they are. */
  readonly declared?: Declared | undefined;
  /** For a plugin's state. The pages of one loop share it, and so do the connections of one event stream. */
  readonly loop: Record<symbol, unknown>;
  /** Each form that the request has taken, through hooks and redirects. Errors mask the secrets of them all. */
  readonly requests: Set<Omit<ApiRequest, 'signal'>>;
  /** From `withRetry`: the settings by which this attempt may be followed by another. Undefined for the last. */
  retry?: RetryOptions | undefined;
  /** From whoever follows redirects, and undefined before the first: the server may have acted, as it redirected to a result. */
  isHandled?: boolean | undefined;
  /** From client credentials: a token request's failure, which counts as the attempt's own and may be retried. */
  setback?: { readonly error: unknown; readonly wait: number | undefined };
  /** From `progress`: the upload may be moving unseen, so silence before the reply is not idleness. */
  hidesUpload?: boolean;
  /** From `httpCache`: whether it may answer this attempt with no request. */
  mayAnswer?: (request: ApiRequest) => Soon<boolean>;
  /** From a client whose replies are of its own kind: how a built-in hook gets them, and how to copy one. */
  adapt?: (hook: SendHook, name: 'send' | 'hop') => SendHook;
  copyReply?: (reply: Reply) => Reply;
}

export const FACTS = /* @__PURE__ */ Symbol.for('awaitpoint.facts');

/** A plugin's hook that is called by hand, with a copy of the request, finds nothing known. */
export const factsOf = ({ context }: Pick<ApiRequest, 'context'>): Facts =>
  (context?.[FACTS] as Facts | undefined) ?? { loop: {}, requests: new Set() };

/** In the context of a request that borrows another client's way of connecting: that client's URL. */
export const LENT_BY = /* @__PURE__ */ Symbol.for('awaitpoint.lentBy');
