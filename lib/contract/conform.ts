import type { ApiRequest, Plugin } from '../index.js';
import { stateOf } from '../node/identity.js';
import type { Contract } from '../openapi/contract-format.js';
import type { IncomingReply } from '../reply/incoming.js';
import type { OwnPlugin, ResultHook } from '../types/own-plugin.js';
import { misuse } from '../util/misuse.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { catalogOf, type Operations } from './catalog.js';
import type { Faults } from './faults.js';
import { isJsonType, itemFaults, replyFaults, requestFaults, toError, tryJson } from './messages.js';

/** One place where a request or a reply differs from the document. */
type Drift = {
  readonly method: string;
  /** The path's template. */
  readonly path: string;
  /** Undefined for a request. */
  readonly status: number | undefined;
  readonly side: 'request' | 'reply';
  /** A JSON Pointer into the body, with `*` for a key of a map. */
  readonly pointer: string;
  readonly message: string;
};

type Sent = Pick<ApiRequest, 'method' | 'url' | 'context'>;

/** A recursive schema has no end of places. */
const MOST_REMEMBERED = 10_000;

/**
 * Checks JSON requests and replies against the API's document, and changes no data. With `onDrift`, each mismatch is
 * reported once and the send goes on. Without it, a mismatch is a ValidationError.
 * @example
 * const watched = shop._USE(conform(contract, { onDrift: drift => logger.warn(drift) }));
 */
export function conform(
  contract: Contract,
  settings: { onDrift?: ((drift: Drift) => unknown) | undefined } = {},
): Plugin {
  const catalog = catalogOf(contract, 'conform');
  checkSettings('conform', settings, { onDrift: A_FUNCTION });
  const { onDrift } = settings;
  const reported = new Set<string>();
  const OPERATIONS = Symbol();

  function operationsOf({ method, context }: Sent): Operations | undefined {
    if (!context) return undefined;
    if (!(OPERATIONS in context.send)) context.send[OPERATIONS] = catalog.of(method, context.node);
    return context.send[OPERATIONS] as Operations | undefined;
  }

  function settle(
    request: Sent,
    [{ path }]: Operations,
    status: number | undefined,
    faults: Faults,
    value: () => unknown,
  ): void {
    if (!faults.length) return;
    const side = status === undefined ? 'request' : 'reply';
    if (!onDrift) throw toError(request, side, faults, value());
    for (const { place, pointer, message } of faults) {
      const key = `${request.method} ${path} ${status} ${place}`;
      if (reported.has(key) || reported.size >= MOST_REMEMBERED) continue;
      reported.add(key);
      // A logger that is slow or broken must not change what becomes of the send.
      new Promise(resolve => resolve(onDrift({ method: request.method, path, status, side, pointer, message }))).catch(
        (error: unknown) => console.error(error),
      );
    }
  }

  function checkReply(value: unknown, reply: IncomingReply, isText = false): void {
    const { request, ok, status } = reply;
    const operations = operationsOf(request);
    // Unless it is only reported, a failure stays an HTTPError.
    if (!operations || request.method === 'HEAD' || (!ok && !onDrift)) return;
    const isItem = ok && request.options.streamed;
    const isUnparsed = /^(text|bytes|blob)$/.test(stateOf(request.context.node).config.kind ?? '');
    if (isUnparsed && ok && !isItem) return;
    const faults = isItem
      ? itemFaults(catalog, operations, status, value, isText)
      : replyFaults(catalog, operations, {
          status,
          type: reply.header('content-type'),
          asked: request.headers.accept,
          value,
        });
    settle(request, operations, status, faults, () => value);
  }

  const result: ResultHook = (value, _outcome, reply) => {
    checkReply(value, reply as IncomingReply);
    return value;
  };

  const plugin: OwnPlugin = {
    // It sees a request after other plugins have written it, and a reply before they read it.
    last: true,
    '~stage': {
      name: 'contract',
      arrange: lists => ({
        result: [...lists.result].sort(
          (a, b) => Number(b.stage?.name === 'contract') - Number(a.stage?.name === 'contract'),
        ),
      }),
    },
    '~hooks': { eventText: (text, reply) => checkReply(text, reply, true) },
    result,
    send(request, next) {
      if (request.options.wrapped) misuse('conform needs a createApi node: APIFactory does not read replies');
      const operations = operationsOf(request);
      const { body, headers } = request;
      const text = isJsonType(headers['content-type']) ? body : undefined;
      if (operations && request.context?.attempt === 1) {
        const faults = requestFaults(catalog, operations, body != null, text);
        settle(request, operations, undefined, faults, () => tryJson(text as string)?.value);
      }
      return next(request);
    },
  };
  return plugin;
}
