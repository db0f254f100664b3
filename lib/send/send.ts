import type { HTTPError } from '../errors.js';
import { createNode } from '../node/proxy.js';
import { reconfigure, type State } from '../node/state.js';
import { toHttpError } from '../reply/http-error.js';
import type { IncomingReply } from '../reply/incoming.js';
import { parseBody } from '../reply/parse.js';
import { awaitWholeBody, peekErrorBody } from '../reply/read.js';
import { checkKind, toResponse, toStream } from '../reply/views.js';
import { factsOf, type Facts } from '../request/facts.js';
import type { HttpRequest } from '../request/request.js';
import type { ApiNode } from '../types/node.js';
import type { BodyStream } from '../types/options.js';
import { abortable } from '../util/abort.js';
import { FOR_SERVERS } from '../util/build.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { closeStream } from '../util/streams.js';
import { attempt } from './attempt.js';
import { startDeadline, type Deadline } from './deadline.js';
import { runErrorHooks, settle } from './failure.js';
import { inspect, runChain, runResultHooks, validate } from './finish.js';
import { nextAttempt, prepare, unsent } from './prepare.js';
import { withRetry } from './retry.js';
import { claimUploads } from './uploads.js';

/*
 * One send, from start to finish. The layers, outermost first:
 *
 *   total timeout > prepare > retry > send hooks > redirects > hop hooks > attempt and idle timeouts > transport
 *
 * attempt.ts has those inside retry. The reply comes back through parsing, result hooks, the schema and the chain.
 */

type Use<T> = (value: unknown, reply: IncomingReply) => Soon<T>;

/** How far a send has come, for whoever ends it. */
interface Progress {
  /** That of the latest attempt, or the prepared one. */
  request?: HttpRequest;
  reply?: IncomingReply;
}

async function readError(state: State, request: HttpRequest, reply: IncomingReply): Promise<HTTPError> {
  const parsed = await parseBody(reply, await peekErrorBody(reply), state.config.kind === 'json' ? 'json' : undefined);
  inspect(state, parsed, reply);
  return toHttpError(request, reply, parsed, await runResultHooks(state, parsed, reply));
}

/** From the prepared request to the value before the chain. */
async function receive<T>(state: State, request: HttpRequest, progress: Progress, use: Use<T>): Promise<T> {
  const { kind, plugins } = state.config;
  const { streamed } = request.options;
  const accepts = (reply: IncomingReply): boolean => reply.ok || kind === 'result' || kind === 'response';
  // `retry.when` and the caller get the same error.
  let lastError: { reply: IncomingReply; error: Promise<HTTPError> } | undefined;
  const errorOf = (reply: IncomingReply): Promise<HTTPError> => {
    if (lastError?.reply !== reply) lastError = { reply, error: readError(state, request, reply) };
    return lastError.error;
  };
  const reply = await withRetry(
    request,
    number => whenReady(nextAttempt(request, number), next => attempt((progress.request = next), plugins)),
    reply => (accepts(reply) && !streamed ? awaitWholeBody(reply) : undefined),
    errorOf,
  );
  progress.reply = reply;
  try {
    if (!accepts(reply)) throw await errorOf(reply);
    if (streamed) return await use(undefined, reply);
    // A generated client may know better than the content type.
    const documented = reply.ok && (!kind || kind === 'result') && factsOf(request).route?.reads?.(reply);
    let value = parseBody(reply, reply.take(), documented || kind);
    if (request.options.parseJson) value = await value;
    inspect(state, value, reply);
    if (plugins.result.length) value = await runResultHooks(state, value, reply);
    const { ok, status, url } = reply;
    if (kind === 'result') value = { ok, status, headers: reply.headers, url, body: value };
    const used = use(state.schema ? await validate(state, value, request) : value, reply);
    return isPending(used) ? await used : used;
  } catch (error) {
    reply.close();
    throw error;
  }
}

/**
 * Sends, and gives the value before the chain to `use`. For a streamed kind there is no value, only the open reply.
 * A helper's `loop` is for all its sends.
 */
export async function sendWith<T>(state: State, node: ApiNode, use: Use<T>, loop?: Facts['loop']): Promise<T> {
  const { kind, options, plugins } = state.config;
  const streamed = kind === 'stream' || kind === 'response';
  const uploads: BodyStream[] = [];
  const progress: Progress = {};
  let deadline = startDeadline(options);
  try {
    if (FOR_SERVERS) claimUploads(options, uploads);
    // A helper that reads the stream itself makes none for its caller.
    if (kind && !(loop && streamed)) checkKind(kind);
    const preparing = abortable(deadline?.signal ?? options.signal, () =>
      prepare(state, node, streamed ? { streamed } : undefined, loop),
    );
    const request = (progress.request = await preparing);
    if (plugins.request.length) {
      if (FOR_SERVERS) claimUploads(request.options, uploads);
      deadline = startDeadline(request.options, deadline);
    }
    const limited = (progress.request = deadline ? { ...request, signal: deadline.signal } : request);
    return await abortable(limited.signal, () => receive(state, limited, progress, use));
  } catch (error) {
    progress.reply?.close(error);
    const request = progress.request ?? { ...unsent(state, node), signal: deadline?.signal };
    settle(error, request);
    throw plugins.error.length ? await runErrorHooks(state, error, request) : error;
  } finally {
    if (deadline || uploads.length) finishWith(progress, deadline, uploads);
  }
}

/** A streamed result outlives its send, and so do its deadline and its upload. */
function finishWith({ reply, request }: Progress, deadline: Deadline | undefined, uploads: BodyStream[]): void {
  const finish = (): void => {
    deadline?.stop();
    if (FOR_SERVERS) uploads.forEach(closeStream);
    if (request && deadline?.signal.aborted) settle(deadline.signal.reason, request);
  };
  if (reply) reply.whenDone(finish);
  else finish();
}

export function sendAndChain(state: State, node: ApiNode): Promise<unknown> {
  const { kind, chain } = state.config;
  return sendWith(state, node, (body, reply) => {
    let value = body;
    if (kind === 'stream') value = toStream(reply);
    if (kind === 'response') value = toResponse(reply);
    return chain ? runChain(state, value) : value;
  });
}

/** Sends, and resolves at the headers of a 2xx. The caller must close the reply. */
export function openStream(state: State, loop: Facts['loop'] = {}): Promise<IncomingReply> {
  const streamed = reconfigure(state, { kind: 'stream' });
  return sendWith(streamed, createNode(streamed), (_value, reply) => reply, loop);
}

/** What a loop throws for a failure after its send, as in a stream's body. The hooks get a `timeout.total` of their own. */
export async function failLoop(
  state: State,
  error: unknown,
  request = unsent(state, createNode(state)),
): Promise<unknown> {
  settle(error, request);
  const deadline = request.signal?.aborted ? undefined : startDeadline(request.options);
  return runErrorHooks(state, error, { ...request, signal: deadline?.signal }).finally(() => deadline?.stop());
}
