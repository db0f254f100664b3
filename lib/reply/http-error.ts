import { HTTPError, withoutQuery } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { FOR_SERVERS } from '../util/build.js';
import { isList, isObject, isString, type Plain } from '../util/guards.js';
import type { IncomingReply } from './incoming.js';
import { masker } from './secrets.js';

const LONGEST_REASON = 200;

/** Where APIs put the reason, the most exact first. */
const REASON_KEYS = [
  'detail',
  'message',
  'Message',
  'error_description',
  'errorMessage',
  'msg',
  'reason',
  'error',
  'errors',
  'title',
];

function reasonIn(body: unknown, depth = 0): string | undefined {
  if (isString(body)) return body.trim() || undefined;
  if (!isObject(body) || depth > 3) return undefined;
  for (const key of isList(body) ? [0] : REASON_KEYS) {
    const reason = reasonIn((body as Plain)[key], depth + 1);
    if (reason) return reason;
  }
  return undefined;
}

/** The server's own words: one short line, without the request's secrets. A page of markup or broken JSON is no reason. */
function reasonFor(reply: IncomingReply, body: unknown): string {
  const reason = reasonIn(body);
  if (!reason || reason === reply.statusText || (isString(body) && (reply.failure || /^[<{[]/.test(reason)))) return '';
  const line = masker(
    [reply.request, ...reply.log.requests],
    true,
  )(reason)
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();
  return `: ${line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON - 1)}…` : line}`;
}

/** `parsed` is the body as the server sent it, and `body` is what the result hooks made of it. */
export function toHttpError(request: HttpRequest, reply: IncomingReply, parsed?: unknown, body?: unknown): HTTPError {
  const error = new HTTPError(
    request,
    reply,
    body,
    reply.failure?.reason ? { cause: reply.failure.reason } : undefined,
  );
  const { redirectedTo, withheld } = reply.log;
  error.message += reasonFor(reply, parsed);
  if (redirectedTo) {
    error.message += ` (redirected to ${withoutQuery(redirectedTo)}${withheld ? ', so credentials were withheld' : ''})`;
  }
  if (FOR_SERVERS && reply.status === 407) error.message += ': put the user and password in the proxy option';
  return error;
}
