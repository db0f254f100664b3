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

const MOST_FIELDS = 3;

/** What is wrong with each field: a list of `{ loc, msg }` as from FastAPI, or messages by field as from Django and ASP.NET. */
function fieldsIn(faults: unknown, path = ''): string[] {
  if (!isObject(faults) || path.length > LONGEST_REASON) return path && isString(faults) ? [`${path}: ${faults}`] : [];
  const { loc, msg } = faults as Plain;
  if (isList(loc)) return fieldsIn(msg, loc.join('.').replace(/^body(\.|$)/, ''));
  if (isList(faults) && faults.every(isString)) return fieldsIn(faults[0], path);
  return Object.entries(faults).flatMap(([key, value]) =>
    isObject(value) ? fieldsIn(value, path ? `${path}.${key}` : isList(faults) ? '' : key) : [],
  );
}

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
  const { detail, errors } = Object(body) as Plain;
  const general = reasonIn(body);
  const fields = fieldsIn(isObject(detail) ? detail : (errors ?? (!general && reply.status < 500 && body)));
  const named = fields.slice(0, MOST_FIELDS).join('; ');
  const reason = general && !named.includes(general) ? [general, named].filter(Boolean).join(' ') : named;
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
  const reason = reasonFor(reply, parsed) || undefined;
  Object.defineProperty(error, 'reason', { value: reason, writable: true, configurable: true });
  if (reason) error.message += `: ${reason}`;
  if (redirectedTo) {
    error.message += ` (redirected to ${withoutQuery(redirectedTo)}${withheld ? ', so credentials were withheld' : ''})`;
  }
  if (FOR_SERVERS && reply.status === 407) error.message += ': put the user and password in the proxy option';
  return error;
}
