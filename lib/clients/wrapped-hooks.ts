import type { ApiRequest, Reply, SendHook } from '../types/plugin.js';
import { copy } from '../util/copy.js';
import { isFunction, isNumber, type Plain } from '../util/guards.js';
import { omit } from '../util/records.js';

// Users' hooks get what a wrapped client takes and gives. Ours get a Reply, and options that mean what ours mean.

type Options = ApiRequest['options'];

/** `status` is undefined where the client gave none. */
export function asReply(given: unknown): Reply {
  const source = Object(given) as Reply & Plain;
  const { url, headers, redirected } = source;
  const status = [source.status, source.statusCode].find(isNumber) as number;
  return {
    status,
    statusText: '',
    ok: !(status < 200 || status > 299),
    url,
    headers,
    redirected,
    get body() {
      return source.body;
    },
    '~source': given,
  };
}

/** A Response clones itself, and data is copied. */
export function copyReply({ '~source': given }: Reply): Reply {
  const { clone } = Object(given) as Plain;
  return asReply(isFunction(clone) ? clone.call(given) : copy(given));
}

/** The caller gets the reply unread. A `timeout` that is no number is of the client's own shape. */
const forAttempt = (options: Options): Options => ({
  ...options,
  timeout: isNumber(options.timeout) ? options.timeout : undefined,
  streamed: true,
});

/** The client times a hop itself, and its options are only handed to it, as `init` is to a transport. */
const forHop = ({ method, headers, query, ...rest }: Options): Options => ({
  method,
  headers,
  query,
  timeout: false,
  init: omit(rest, name => name === 'signal'),
});

export const adapt =
  (hook: SendHook, name: 'send' | 'hop'): SendHook =>
  async (request, next) => {
    const { options, context } = request;
    const seen = { ...request, context, options: name === 'send' ? forAttempt(options) : forHop(options) };
    return (await hook(seen, changed => next({ ...changed, options }).then(asReply)))['~source'] as Reply;
  };
