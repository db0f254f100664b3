import { HTTPError, LimitError } from '../errors.js';
import type { State } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import { parseBody } from '../reply/parse.js';
import { hasNoBody, toResponse, toStream } from '../reply/views.js';
import { maxBytesIn } from '../request/client-options.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiNode } from '../types/node.js';
import { abortable } from '../util/abort.js';
import { concat, sizeOf } from '../util/bytes.js';
import { whenReady, type Soon } from '../util/soon.js';
import { attempt } from './attempt.js';
import { runChain, runResultHooks, settle, validate } from './finish.js';
import { nextAttempt, prepare } from './prepare.js';
import { withRetry } from './retry.js';

const MAX_ERROR_BYTES = 2 ** 20;

/** A reply with its body, which is left unread for a streamed result. */
interface Received {
  readonly reply: IncomingReply;
  readonly chunks?: Uint8Array[];
}

function readWhole(reply: IncomingReply): Soon<Received> {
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
async function readErrorBody(reply: IncomingReply): Promise<Received> {
  const limit = Math.min(maxBytesIn(reply.request.options), MAX_ERROR_BYTES);
  const chunks = await reply.read(limit);
  reply.close();
  return { reply, chunks: sizeOf(chunks) > limit ? [concat(chunks).subarray(0, limit)] : chunks };
}

/** One send, up to its schema. The layers, outermost first: retry, send hooks, timeout, redirects, transport. */
async function receive<T>(
  state: State,
  request: HttpRequest,
  use: (value: unknown, reply: IncomingReply) => T | Promise<T>,
): Promise<T> {
  const { kind, plugins } = state.config;
  const accepts = (reply: IncomingReply): boolean => reply.ok || kind === 'result' || kind === 'response';
  const { reply, chunks } = await withRetry<Received>(
    request,
    () => whenReady(nextAttempt(request), next => attempt(next, plugins.send)),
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
export async function sendWith<T>(
  state: State,
  node: ApiNode,
  use: (value: unknown, reply: IncomingReply) => T | Promise<T>,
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
  return sendWith(state, node, (body, reply) => {
    const value = kind === 'stream' ? toStream(reply) : kind === 'response' ? toResponse(reply) : body;
    return chain ? runChain(state, value) : value;
  });
}
