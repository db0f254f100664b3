import { LimitError, NetworkError } from '../errors.js';
import type { AttemptLog } from '../reply/attempt-log.js';
import type { IncomingReply } from '../reply/incoming.js';
import { permanent } from '../reply/network-error.js';
import { hrefOf, isHttp, NO_LOCATION, parseUrl } from '../request/base.js';
import { mayBeSecret } from '../request/credentials.js';
import { factsOf } from '../request/facts.js';
import { escapeBytes } from '../request/headers.js';
import type { HttpRequest } from '../request/request.js';
import { trimSlash } from '../request/url.js';
import { omit } from '../util/records.js';
import { whenReady, type Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';

const MAX_REDIRECTS = 20;

const REDIRECTS = [301, 302, 303, 307, 308];

function refuse(first: HttpRequest, why: string): never {
  throw permanent(new NetworkError(first, `was redirected, but ${why}`));
}

/**
 * A redirect that only corrects the address means that the POST was not handled. Following it with a GET
 * would look like success. Gives the advice for such a one.
 */
function correctionIn(status: number, from: URL, to: URL): string | undefined {
  if (trimSlash(from.pathname) !== trimSlash(to.pathname)) return undefined;
  if (from.origin === to.origin) {
    return from.pathname === to.pathname ? undefined : `set trailingSlash: ${to.pathname.endsWith('/')}`;
  }
  return status === 301 || from.protocol !== to.protocol ? `use the base ${to.origin}` : undefined;
}

/** The Fetch standard's rules for the request that a redirect asks for. */
function redirected(first: HttpRequest, last: HttpRequest, status: number, location: string): HttpRequest {
  const from = parseUrl(last.url, NO_LOCATION) as URL;
  const target = parseUrl(escapeBytes(location), from);
  if (!isHttp(target) || target.username || target.password) refuse(first, 'not to a plain http(s) URL');
  const losesPost = status < 303 && last.method === 'POST';
  const advice = losesPost && correctionIn(status, from, target);
  if (advice) refuse(first, `a ${status} would turn the POST into a GET: ${advice}`);
  if (status !== 303 && isStream(last.body)) refuse(first, 'a stream body cannot be sent again');
  const becomesGet = losesPost || (status === 303 && last.method !== 'HEAD');
  const facts = factsOf(last);
  facts.isHandled ||= becomesGet;
  // A list of secrets to drop would miss each API's own.
  const isDropped = (name: string): boolean =>
    (target.origin !== from.origin && mayBeSecret(name, facts.declared)) ||
    (becomesGet && /^(content-|transfer-encoding|expect$)/.test(name));
  return {
    ...last,
    ...(becomesGet && { method: 'GET', body: undefined }),
    url: hrefOf(target).replace(/#.*/s, ''),
    headers: omit(last.headers, isDropped),
  };
}

const countPrivate = ({ headers }: HttpRequest): number =>
  Object.keys(headers).filter(name => mayBeSecret(name)).length;

/** In a browser no redirect is seen here: fetch has followed it, or has given a status of 0 for it. */
export function withRedirects(
  first: HttpRequest,
  log: AttemptLog,
  next: (request: HttpRequest) => Soon<IncomingReply>,
  request = first,
  count = 0,
): Soon<IncomingReply> {
  if (count) factsOf(request).requests.add(request);
  log.redirectedTo = count ? request.url : undefined;
  log.withheld = count > 0 && countPrivate(request) < countPrivate(first);
  return whenReady(next(request), reply => {
    const { status } = reply;
    const { redirect } = first.options;
    const location = REDIRECTS.includes(status) ? reply.header('location') : null;
    if (redirect === 'error' && (location !== null || !status)) {
      reply.close();
      refuse(first, "redirect is 'error'");
    }
    if (location === null || redirect === 'manual') return reply;
    reply.close();
    if (count === MAX_REDIRECTS) throw new LimitError(first, `was redirected more than ${MAX_REDIRECTS} times`);
    return withRedirects(first, log, next, redirected(first, request, status, location), count + 1);
  });
}
