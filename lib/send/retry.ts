import { HTTPError, NetworkError, TimeoutError } from '../errors.js';
import { toHttpError } from '../reply/http-error.js';
import type { IncomingReply } from '../reply/incoming.js';
import { askedWait } from '../reply/retry-after.js';
import { factsOf } from '../request/facts.js';
import type { HttpRequest } from '../request/request.js';
import type { RetryOptions } from '../types/options.js';
import type { Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';
import { sleep } from '../util/timers.js';
import { isSettled } from './failure.js';

const METHODS = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'QUERY'];
const STATUSES = [408, 429, 500, 502, 503, 504];

type Failure = HTTPError | NetworkError | TimeoutError;

const backOff = (attempt: number): number => 250 * 2 ** (attempt - 1) * (1 - Math.random() / 4);

/** The retry settings, unless a rule that `when` cannot lift makes this attempt the last. */
function policyFor({ method, body, options: { retry } }: HttpRequest, attempt: number): RetryOptions | undefined {
  const policy: RetryOptions = typeof retry === 'object' ? retry : { limit: retry === false ? 0 : retry };
  const { limit = 2, methods = METHODS } = policy;
  const mayRepeat = attempt <= limit && !isStream(body) && methods.some(name => name.toUpperCase() === method);
  return mayRepeat ? policy : undefined;
}

const policyNow = (request: HttpRequest): RetryOptions | undefined =>
  request.signal?.aborted ? undefined : factsOf(request).retry;

/** The ms to wait before the next attempt, or undefined for none. `isUsual` is whether such a failure is retried by default. */
async function decide(
  { when, onRetry, delay = backOff, maxDelay = 60_000 }: RetryOptions,
  attempt: number,
  error: Failure,
  isUsual: boolean,
  asked?: number,
): Promise<number | undefined> {
  error.attempts = attempt;
  if ((asked ?? 0) > maxDelay || !((await when?.(error, attempt)) ?? isUsual)) return undefined;
  const wait = asked ?? Math.min((await Promise.resolve(delay(attempt, error))) || 0, maxDelay);
  await onRetry?.({ error, attempt, wait });
  return wait;
}

async function waitAfterReply(
  request: HttpRequest,
  attempt: number,
  reply: IncomingReply,
  readError: (reply: IncomingReply) => Promise<HTTPError>,
): Promise<number | undefined> {
  const policy = policyNow(request);
  const isListed = (policy?.statuses ?? STATUSES).includes(reply.status);
  // That is how a cache says that it has nothing, and it would say so again.
  const isMiss =
    reply.status === 504 && /only-if-cached/.test(`${request.options.cache} ${reply.request.headers['cache-control']}`);
  if (!policy || isMiss || !(isListed || (policy.when && !reply.ok))) return undefined;
  // A body may stall, so it is read only for a callback that takes the error.
  const needsBody = policy.when ?? policy.onRetry ?? (policy.delay?.length ?? 0) > 1;
  const error = needsBody ? await readError(reply) : toHttpError(request, reply);
  return decide(policy, attempt, error, isListed, askedWait(reply));
}

function waitAfterError(request: HttpRequest, attempt: number, error: unknown): Soon<number | undefined> {
  const policy = policyNow(request);
  const { setback } = factsOf(request);
  const isSetback = !!setback && setback.error === error;
  if (policy && isSetback && error instanceof HTTPError) {
    return decide(policy, attempt, error, (policy.statuses ?? STATUSES).includes(error.status), setback.wait);
  }
  const isFailure = error instanceof NetworkError || error instanceof TimeoutError;
  if (!policy || !isFailure || (isSettled(error) && !isSetback)) return undefined;
  return decide(policy, attempt, error, error instanceof NetworkError && !error.permanent);
}

/** `read` is inside the loop, because a body that is cut short is a network failure too. */
export async function withRetry(
  request: HttpRequest,
  next: (attempt: number) => Soon<IncomingReply>,
  read: (reply: IncomingReply) => Soon<void>,
  readError: (reply: IncomingReply) => Promise<HTTPError>,
): Promise<IncomingReply> {
  const { retry } = request.options;
  const facts = factsOf(request);
  for (let attempt = 1; ; attempt++) {
    facts.retry = policyFor(request, attempt);
    facts.isHandled = undefined;
    let reply: IncomingReply | undefined;
    let wait: number | undefined;
    try {
      reply = await next(attempt);
      // A 2xx is looked at only when the caller may have listed it, as for polling on 202.
      if (!reply.ok || (typeof retry === 'object' && retry.statuses)) {
        wait = await waitAfterReply(request, attempt, reply, readError);
      }
      if (wait === undefined) {
        const reading = read(reply);
        if (reading) await reading;
        return reply;
      }
      reply.close();
    } catch (error) {
      reply?.close();
      wait = await waitAfterError(request, attempt, error);
      if (wait === undefined) throw error;
    }
    await sleep(wait, request.signal);
  }
}
