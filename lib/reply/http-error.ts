import { HTTPError, withoutQuery } from '../errors.js';
import type { HttpRequest } from '../request/request.js';
import { FOR_SERVERS } from '../util/build.js';
import { isList, isObject, isPlain, isString, type Plain } from '../util/guards.js';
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
  'defaultMessage',
  'msg',
  'reason',
  'error',
  'errors',
  'title',
];

const MOST_FIELDS = 3;

/** Where they put what is wrong with each field, in the body or in its `error`. The second kind counts only as a list. */
const FAULT_KEYS = ['detail', 'fieldErrors', 'errors'];
const LIST_KEYS = ['issues', 'violations', 'invalid-params', 'details', 'message'];

/** What an item of such a list calls its field. */
const FIELD_KEY = /^(field|loc|name|param|pointer|property\w*|\w*path)$/i;

const joined = (path: string, key: string): string => (path && key ? `${path}.${key}` : path + key);

/** An item's field, as a text or as a list of steps. FastAPI starts it with `body`, and JSON:API has it in `source`. */
function fieldOf(item: Plain): string {
  const [key, steps = []] =
    Object.entries({ ...item, ...(Object(item.source) as Plain) }).find(([name]) => FIELD_KEY.test(name)) ?? [];
  const text = [steps].flat().some(isObject) ? '' : [steps].flat().join('.');
  return text.replace(key === 'loc' ? /^body(\.|$)/ : /^#?\//, '');
}

/** What is wrong with each field: a list of items that have a field and a reason, or messages by field. */
function fieldsIn(faults: unknown, path = '', depth = 0): string[] {
  if (isString(faults)) return [path ? `${path}: ${faults}` : faults];
  if (!isObject(faults) || depth > 20) return [];
  const below = (value: unknown, key = ''): string[] => fieldsIn(value, joined(path, key), depth + 1);
  if (!isList(faults))
    return Object.entries(faults).flatMap(([key, value]) => (isObject(value) ? below(value, key) : []));
  if (path && isString(faults[0])) return below(faults[0]);
  return faults.flatMap(item => {
    if (!isPlain(item)) return below(item);
    // The last two are class-validator's.
    const reason =
      REASON_KEYS.map(key => item[key]).find(isString) ?? Object.values(item.constraints ?? {})[0] ?? item.children;
    return reason ? below(reason, fieldOf(item)) : below(item);
  });
}

function listIn(body: Plain): unknown {
  const owner = { ...(isPlain(body.error) && body.error), ...body };
  const found = FAULT_KEYS.map(key => owner[key]).find(isObject) ?? LIST_KEYS.map(key => owner[key]).find(isList);
  return (found as Plain | undefined)?.fieldErrors ?? found;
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
  const general = reasonIn(body) ?? '';
  const list = isList(body) ? body : (listIn(Object(body) as Plain) ?? (!general && reply.status < 500 && body));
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
  const reason = reasonFor(reply, parsed) || undefined;
  Object.defineProperty(error, 'reason', { value: reason, writable: true, configurable: true });
  if (reason) error.message += `: ${reason}`;
  if (redirectedTo) {
    error.message += ` (redirected to ${withoutQuery(redirectedTo)}${withheld ? ', so credentials were withheld' : ''})`;
  }
  if (FOR_SERVERS && reply.status === 407) error.message += ': put the user and password in the proxy option';
  return error;
}
