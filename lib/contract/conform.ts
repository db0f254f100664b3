import type { ApiRequest, Plugin, SendHook } from '../index.js';
import { stateOf } from '../node/identity.js';
import type { ReadEvent, ReadReply } from '../node/own-plugin.js';
import type { Contract } from '../openapi/contract-format.js';
import { placed } from '../plugins/stages.js';
import { isJsonType } from '../reply/parse.js';
import { factsOf } from '../request/facts.js';
import { isString } from '../util/guards.js';
import { reportTo } from '../util/report.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { catalogOf } from './catalog.js';
import { describeFault, generalStep, listFaults, shownPath, toPointer, type Faults } from './faults.js';
import { itemFaults, replyFaults, requestFaults, toError, tryJson } from './messages.js';
import { listedReply, type Operations } from './operations.js';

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

/** Whether another operation gave the reply: a write led to a GET, or the document has only the redirect. */
const isFromElsewhere = ({ request, status, log }: ReadReply, operations: Operations): boolean =>
  (!!factsOf(request).isHandled && request.method !== 'GET') ||
  (!!log.redirectedTo && !operations.some(operation => listedReply(operation, status)));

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

  function operationsOf(request: Sent): Operations | undefined {
    const [{ route }, kept = {}] = [factsOf(request), request.context?.send];
    return (kept[OPERATIONS] ??= route && catalog.router.operationAt(route)?.()) as Operations | undefined;
  }

  function settle(
    request: Sent,
    [{ path }]: Operations,
    status: number | undefined,
    faults: Faults,
    value: () => unknown,
  ): void {
    if (!faults.count) return;
    const side = status === undefined ? 'request' : 'reply';
    if (!onDrift) throw toError(request, side, faults, value());
    for (const fault of listFaults(faults, MOST_REMEMBERED)) {
      const key = `${request.method} ${path} ${status} ${toPointer(fault.steps.map(generalStep))}`;
      if (reported.has(key) || reported.size >= MOST_REMEMBERED) continue;
      reported.add(key);
      const [pointer, message] = [toPointer(shownPath(fault)), describeFault(fault)];
      reportTo(() => onDrift({ method: request.method, path, status, side, pointer, message }));
    }
  }

  function inspect(value: unknown, reply: ReadReply, event?: ReadEvent): void {
    const { request, ok, status } = reply;
    const operations = operationsOf(request);
    // Unless it is only reported, a failure stays an HTTPError.
    if (!operations || request.method === 'HEAD' || (!ok && !onDrift) || isFromElsewhere(reply, operations)) return;
    const isItem = ok && request.options.streamed;
    const isUnparsed = /^(text|bytes|blob)$/.test(stateOf(request.context.node).config.kind ?? '');
    if (isUnparsed && ok && !isItem) return;
    const read = { status, type: reply.header('content-type') ?? '', value };
    const faults = isItem
      ? itemFaults(catalog, operations, { ...read, ...event })
      : replyFaults(catalog, operations, read, request.headers.accept);
    settle(request, operations, status, faults, () => value);
  }

  const send: SendHook = (request, next) => {
    const operations = operationsOf(request);
    const { body, headers } = request;
    const type = headers['content-type'];
    const text = isJsonType(type) && isString(body) ? body : undefined;
    if (operations && request.context?.attempt === 1) {
      const faults = requestFaults(catalog, operations, body == null ? undefined : { type, text });
      settle(request, operations, undefined, faults, () => tryJson(text ?? '')?.value);
    }
    return next(request);
  };

  return placed('contract', { '~hooks': { needsBytes: 'conform' }, '~lists': { inspect }, send });
}
