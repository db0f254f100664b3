import { LimitError, NetworkError } from '../errors.js';
import type { IncomingReply } from '../reply/incoming.js';
import { isHttp, parseUrl } from '../request/base.js';
import type { HttpRequest } from '../request/request.js';
import { omit } from '../util/records.js';
import { whenReady, type Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';

const MAX_REDIRECTS = 20;

/** All that another origin is sent. A list of secrets to drop would miss each API's own. */
const HARMLESS = /^(accept(-encoding|-language)?|user-agent|range|content-.*)$/;

/** A header holds bytes, one a character. A URL in it that is not ASCII is those bytes, escaped. */
export const escapeBytes = (link: string): string =>
  link.replace(/[\x80-\xff]/g, byte => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

/** The Fetch standard's rules for the request that a redirect asks for. */
function redirected(first: HttpRequest, last: HttpRequest, status: number, location: string): HttpRequest {
  const refuse = (why: string): never => {
    throw new NetworkError(first, `was redirected, but ${why}`);
  };
  const target = parseUrl(escapeBytes(location), last.url);
  if (last.options.redirect === 'error') refuse("redirect is 'error'");
  if (!isHttp(target) || target.username || target.password) return refuse('not to a plain http(s) URL');
  if (status !== 303 && isStream(last.body)) refuse('a stream body cannot be sent again');
  const becomesGet = status === 303 ? last.method !== 'HEAD' : status < 303 && last.method === 'POST';
  const leaves = target.origin !== new URL(last.url).origin;
  target.hash = '';
  return {
    ...last,
    ...(becomesGet && { method: 'GET', body: undefined }),
    url: target.href,
    headers: omit(
      last.headers,
      name => (leaves && !HARMLESS.test(name)) || (becomesGet && name.startsWith('content-')),
    ),
  };
}

export const withRedirects = (
  first: HttpRequest,
  next: (request: HttpRequest) => Soon<IncomingReply>,
  request = first,
  count = 0,
): Soon<IncomingReply> =>
  whenReady(next(request), reply => {
    const { status } = reply;
    const location = status > 300 && [301, 302, 303, 307, 308].includes(status) ? reply.header('location') : null;
    if (location === null || first.options.redirect === 'manual') return reply;
    reply.close();
    if (count === MAX_REDIRECTS) throw new LimitError(first, `was redirected more than ${MAX_REDIRECTS} times`);
    return withRedirects(first, next, redirected(first, request, status, location), count + 1);
  });
