import { stateOf } from '../node/identity.js';
import { createNode } from '../node/proxy.js';
import { rootState, type Client, type State } from '../node/state.js';
import { verbs } from '../plugins/verbs.js';
import { toBase } from '../request/base.js';
import { encodeClientBody, uploadsIn } from '../request/client-body.js';
import { clientOption } from '../request/foreign-options.js';
import { checkTransport } from '../send/choose-transport.js';
import { sendAndChain } from '../send/send.js';
import type { Given } from '../types/inputs.js';
import type { ApiNode } from '../types/node.js';
import type { Awaitable, NodeOptions, Options } from '../types/options.js';
import type { Start } from '../types/state.js';
import { FOR_SERVERS } from '../util/build.js';
import type { Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { hearErrors, type NodeStream } from '../util/streams.js';

const CLIENT: Client = {
  ownsBody: true,
  parses: true,
  option: clientOption,
  check(options) {
    checkTransport(options as NodeOptions & Plain);
    // From this step on, the errors of what it uploads are ours to hear.
    if (FOR_SERVERS) uploadsIn(options).forEach(stream => hearErrors(stream as NodeStream));
  },
  encode: encodeClientBody,
  accept: ({ config: { kind }, schema }) => ((kind ? kind === 'json' : schema) ? 'application/json' : undefined),
  send: sendAndChain,
};

/**
 * An API whose paths all end in an extension, which the code then leaves out.
 * @example
 * const calls = await createApi<paths>(url, { extension: 'json' }).Calls;
 */
export function createApi<Paths = unknown>(
  base: string | URL,
  options: Options & { extension: string },
): ApiNode<Given<Start<Paths>, 'extension', never>>;
/**
 * An API as a tree of awaitable nodes, with parsing, typed errors, a timeout, retries and verbs.
 * `Paths` is the `paths` type of a generated module, or an `Endpoints<…>`.
 * @example
 * const api = createApi('https://api.example.com', { headers: { 'x-app': 'shop' } });
 * const user = await api.users(7);
 */
export function createApi<Paths = unknown>(base: string | URL, options?: Options): ApiNode<Start<Paths>>;
/**
 * The same, with a base that is looked up on each send. `__url` is then a promise.
 * @example
 * const api = createApi(async () => (await loadSettings()).apiUrl);
 */
export function createApi<Paths = unknown>(
  base: () => Awaitable<string | URL>,
  options?: Options,
): ApiNode<Start<Paths, { lazy: true }>>;
export function createApi(base: unknown, options?: Options): unknown {
  return createNode(rootState(CLIENT, toBase(base), options))._USE(verbs());
}

/** The state of a node that reads its own replies, for helpers that need the reply's headers or stream. */
export function clientState(node: unknown, helper: string): State {
  const state = stateOf(node);
  return state.config.client.parses
    ? state
    : misuse(`${helper} needs a createApi node: APIFactory does not read replies`);
}
