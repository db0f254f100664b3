import { NetworkError } from '../errors.js';
import type { IncomingReply } from '../reply/incoming.js';
import type { HttpRequest } from '../request/request.js';
import type { RetryOptions } from '../types/options.js';
import type { Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';
import { sleep } from '../util/timers.js';
import { settledErrors } from './finish.js';

const METHODS = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'QUERY'];
const STATUSES = [408, 429, 500, 502, 503, 504];

const backOff = (attempt: number): number => 250 * 2 ** (attempt - 1) * (1 - Math.random() / 4);

/** NaN for nonsense. Date.parse alone would find a date in "-1" or "soon 5". */
function parseRetryAfter(header: string): number {
  if (/^\d+(\.\d+)?$/.test(header)) return +header * 1000;
  // The asctime form ends with the year and names no zone, but is GMT like the others.
  return /\d\d:\d\d:\d\d/.test(header)
    ? Math.max(Date.parse(header.replace(/ \d{4}$/, '$& GMT')) - Date.now(), 0)
    : NaN;
}

/** The ms to wait after a failed attempt, or undefined when it was the last. No `reply` means a network failure. */
function waitAfter(
  { method, body, options: { retry } }: HttpRequest,
  attempt: number,
  reply?: IncomingReply,
): number | undefined {
  const policy: RetryOptions = typeof retry === 'object' ? retry : { limit: retry === false ? 0 : retry };
  const { limit = 2, methods = METHODS, statuses = STATUSES, maxDelay = 60_000, delay = backOff } = policy;
  if (attempt > limit || isStream(body) || (reply && !statuses.includes(reply.status))) return undefined;
  if (!methods.some(name => name.toUpperCase() === method)) return undefined;
  const asked = parseRetryAfter(reply?.header('retry-after') ?? '');
  return asked > maxDelay ? undefined : asked >= 0 ? asked : Math.min(delay(attempt) || 0, maxDelay);
}

/** `read` is inside the loop, because a body that is cut short is a network failure too. */
export async function withRetry<T>(
  request: HttpRequest,
  next: () => Soon<IncomingReply>,
  read: (reply: IncomingReply) => Soon<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    let reply: IncomingReply | undefined;
    let wait: number | undefined;
    try {
      reply = await next();
      // A 2xx is looked at only when the caller may have listed it, as for polling on 202.
      if (!reply.ok || typeof request.options.retry === 'object') wait = waitAfter(request, attempt, reply);
      if (wait === undefined) return await read(reply);
      reply.close();
    } catch (error) {
      reply?.close();
      if (error instanceof NetworkError && !settledErrors.has(error)) wait = waitAfter(request, attempt);
      if (wait === undefined) throw error;
    }
    await sleep(wait, request.signal);
  }
}
