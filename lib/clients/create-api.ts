import { createNode, stateOf } from '../node/proxy.js';
import { rootState, type Client, type State } from '../node/state.js';
import { verbs } from '../plugins/verbs.js';
import { toBase } from '../request/base.js';
import { encodeBody, FORM_TYPE, type Encoded } from '../request/body.js';
import { clientRule } from '../request/client-options.js';
import { refuseBodyOnGet } from '../send/attempt.js';
import { checkTransport } from '../send/choose-transport.js';
import { sendAndChain } from '../send/send.js';
import type { ApiNode } from '../types/node.js';
import type { Awaitable, NodeOptions, Options } from '../types/options.js';
import type { Start } from '../types/state.js';
import { isBlob, isParams, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';

/** Gives each body the type that fetch would, so that every transport sends the same. */
function encode(options: NodeOptions): Encoded {
  const { body, type } = encodeBody(options);
  if (body === undefined) return {};
  refuseBodyOnGet(options.method, body);
  if (isParams(body)) return { body: body.toString(), type: FORM_TYPE };
  return { body, type: type ?? (isString(body) ? 'text/plain;charset=UTF-8' : isBlob(body) ? body.type : undefined) };
}

const CLIENT: Client = {
  ownsBody: true,
  parses: true,
  rule: clientRule,
  check: checkTransport,
  encode,
  send: sendAndChain,
};

/**
 * An API as a tree of awaitable nodes, with parsing, typed errors, a timeout, retries and verbs.
 * `Paths` is the `paths` type that openapi-typescript writes, or an `Endpoints<…>`.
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
