import type { Plugins } from '../node/plugins.js';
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
export const forAttempt = (options: Options): Options => ({
  ...options,
  timeout: isNumber(options.timeout) ? options.timeout : undefined,
  streamed: true,
});

/** The client times a hop itself, and its options are only handed to it, as `init` is to a transport. */
export const forHop = ({ method, headers, query, ...rest }: Options): Options => ({
  method,
  headers,
  query,
  timeout: false,
  init: omit(rest, name => name === 'signal'),
});

export const adapted = (hooks: Plugins['send'], view: (options: Options) => Options): { run: SendHook }[] =>
  hooks.map(({ run, isBuiltIn }) => ({
    async run(request, next) {
      if (!isBuiltIn) return run(request, next);
      const { options, context } = request;
      const goOn = (changed: ApiRequest): Promise<Reply> => next({ ...changed, options }).then(asReply);
      return (await run({ ...request, context, options: view(options) }, goOn))['~source'] as Reply;
    },
  }));
