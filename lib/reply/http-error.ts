import { HTTPError, withoutQuery } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { FOR_SERVERS } from '../util/build.js';
import { isList, isObject, isString, type Plain } from '../util/guards.js';
import { faultsIn, fieldsIn, REASON_KEYS, withIssuesParsed } from './field-errors.js';
import type { IncomingReply } from './incoming.js';
import { masker } from './secrets.js';

const LONGEST_REASON = 200;

const MOST_FIELDS = 3;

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
  const general = reasonIn(body) ?? '';
  const list = isList(body) ? body : (faultsIn(Object(body) as Plain) ?? (!general && reply.status < 500 && body));
  const named = (isObject(list) ? fieldsIn(list) : []).slice(0, MOST_FIELDS).join('; ');
  const addsNothing = named.includes(general) || (named && /^(bad request|unprocessable \w+)$/i.test(general));
  const reason = addsNothing ? named : `${general} ${named}`.trim();
  if (!reason || reason === reply.statusText || (isString(body) && (reply.failure || /^[<{[]/.test(reason)))) return '';
  const line = masker(
    reply.request,
    true,
  )(reason)
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();
  return line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON - 1)}…` : line;
}

/** `parsed` is the body as the server sent it, and `body` is what the result hooks made of it. */
export function toHttpError(request: HttpRequest, reply: IncomingReply, parsed?: unknown, body?: unknown): HTTPError {
  const cause = reply.failure?.reason;
  const error = new HTTPError(request, reply, body, cause ? { cause } : undefined);
  const { redirectedTo, withheld } = reply.log;
  const reason = reasonFor(reply, withIssuesParsed(parsed)) || undefined;
  Object.defineProperty(error, 'reason', { value: reason, writable: true, configurable: true });
  if (reason) error.message += `: ${reason}`;
  if (redirectedTo) {
    error.message += ` (redirected to ${withoutQuery(redirectedTo)}${withheld ? ', so credentials were withheld' : ''})`;
  }
  if (FOR_SERVERS && reply.status === 407) error.message += ': put the user and password in the proxy option';
  return error;
}
