import { HTTPError, LimitError } from '../errors.js';
import type { State } from '../node/state.js';
import { maxBytesIn } from '../request/client-options.js';
import { whenReady, type Soon } from '../request/soon.js';
import { abortable } from '../sending/abort.js';
import { runChain, runResultHooks, settle, validate } from '../sending/finish.js';
import { nextAttempt, prepare, type Prepared } from '../sending/prepare.js';
import type { ApiNode } from '../types/node.js';
import { attempt } from './attempt.js';
import type { Incoming } from './incoming.js';
import { parseBody } from './parse.js';
import { hasNoBody, toResponse, toStream } from './reply.js';
import { withRetry } from './retry.js';
import { concat, sizeOf } from './text.js';

const MAX_ERROR_BYTES = 2 ** 20;

/** A reply with its body, which is left unread for a streamed result. */
interface Received {
  readonly reply: Incoming;
  readonly chunks?: Uint8Array[];
}

function readWhole(reply: Incoming): Soon<Received> {
  const limit = maxBytesIn(reply.request.options);
  const announcesMore =
    !reply.done &&
    Number(reply.header('content-length')) > limit &&
    !hasNoBody(reply) &&
    !reply.header('content-encoding');
  return whenReady(announcesMore ? [] : reply.read(limit), chunks => {
    if (announcesMore || sizeOf(chunks) > limit) {
      throw new LimitError(reply.request, `sent more than maxBytes (${limit}): raise it, or use _AS('stream')`);
    }
    if (reply.failure) throw reply.failure.reason;
    return { reply, chunks };
  });
}

/** The status is the news, so a body that is too long, cut short or stalled only shortens what the error holds. */
async function readErrorBody(reply: Incoming): Promise<Received> {
  const limit = Math.min(maxBytesIn(reply.request.options), MAX_ERROR_BYTES);
  const chunks = await reply.read(limit);
  reply.close();
  return { reply, chunks: sizeOf(chunks) > limit ? [concat(chunks).subarray(0, limit)] : chunks };
}

/** One send, up to its schema. The layers, outermost first: retry, send hooks, timeout, redirects, transport. */
async function receive<T>(
  state: State,
  request: Prepared,
  use: (value: unknown, reply: Incoming) => T | Promise<T>,
): Promise<T> {
  const { kind, plugins } = state.config;
  const accepts = (reply: Incoming): boolean => reply.ok || kind === 'result' || kind === 'response';
  const { reply, chunks } = await withRetry<Received>(
    request,
    () => whenReady(nextAttempt(request), outgoing => attempt(outgoing, plugins.send)),
    reply => (!accepts(reply) ? readErrorBody(reply) : request.options.streamed ? { reply } : readWhole(reply)),
  );
  try {
    if (!chunks) return await use(undefined, reply);
    let value = parseBody(reply, chunks, accepts(reply) || kind === 'json' ? kind : undefined, !reply.ok);
    if (plugins.result.length) value = await runResultHooks(state, value, reply);
    if (!accepts(reply)) {
      throw new HTTPError(request, reply, value, reply.failure?.reason ? { cause: reply.failure.reason } : undefined);
    }
    const { ok, status, url } = reply;
    if (kind === 'result') value = { ok, status, headers: reply.headers, url, body: value };
    return await use(state.schema ? await validate(state, value, request) : value, reply);
  } catch (error) {
    reply.close();
    throw error;
  }
}

/** Sends, and gives the value before the chain to `use`. For a streamed kind there is no value, only the open reply. */
export async function exchange<T>(
  state: State,
  node: ApiNode,
  use: (value: unknown, reply: Incoming) => T | Promise<T>,
): Promise<T> {
  const { kind, options } = state.config;
  const request = await abortable(options.signal, () =>
    prepare(state, node, kind === 'stream' || kind === 'response' ? { streamed: true } : undefined),
  );
  try {
    return await abortable(request.options.signal, () => receive(state, request, use));
  } catch (error) {
    throw settle(error, request);
  }
}

export function sendAndChain(state: State, node: ApiNode): Promise<unknown> {
  const { kind, chain } = state.config;
  return exchange(state, node, (body, reply) => {
    const value = kind === 'stream' ? toStream(reply) : kind === 'response' ? toResponse(reply) : body;
    return chain ? runChain(state, value) : value;
  });
}
