import type { Awaitable } from '../types/options.js';
import type { Plugin, Reply } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isFunction, isString, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';

type Token = string | null | undefined;

/** The time between two refreshes. All the sends that start in it share its one refresh, however late they fail. */
interface Period {
  /** What the last refresh gave. It stands in for `token` as long as that still gives `replaces`. */
  readonly renewed?: { readonly token: string; readonly replaces: Token } | undefined;
  refreshing?: Promise<void>;
}

/**
 * Sends a bearer token. On 401 it calls `refresh` once for all sends in flight, and replays each once.
 * `refresh` must not send through this plugin. An explicit `authorization` header wins.
 * @example
 * const api = base._USE(bearer({ token: saved, refresh: () => base.login.post(user)._AS<string>() }));
 */
export function bearer(settings: {
  token?: Token | (() => Awaitable<Token>);
  refresh?: (() => Awaitable<string>) | undefined;
}): Plugin {
  checkSettings('bearer', settings, {
    token: ['a string or a function', value => value === null || isString(value) || isFunction(value)],
    refresh: A_FUNCTION,
  });
  const { token, refresh } = settings;
  if (!token && !refresh) misuse('bearer needs a token or a refresh function');
  let current: Period = {};

  async function ownToken(): Promise<Token> {
    const given = typeof token === 'function' ? await token() : token;
    return given == null || isString(given) ? given : misuse(`bearer's token must give a string, not ${kindOf(given)}`);
  }

  async function renew(replaces: Token): Promise<void> {
    let { renewed } = current;
    try {
      const fresh: unknown = await refresh?.();
      renewed = {
        token:
          isString(fresh) && fresh ? fresh : misuse(`bearer's refresh must give the new token, not ${kindOf(fresh)}`),
        replaces,
      };
    } finally {
      // Also after a failure, so that later sends get a refresh of their own.
      current = { renewed };
    }
  }

  return {
    async send(request, next) {
      if ('authorization' in request.headers) return next(request);
      const sendWith = (value: Token): Promise<Reply> =>
        next(
          value ? { ...request, headers: { ...request.headers, authorization: `Bearer ${value.trim()}` } } : request,
        );
      const period = current;
      const own = await ownToken();
      const reply = await sendWith(period.renewed && period.renewed.replaces === own ? period.renewed.token : own);
      // Some wrapped clients say statusCode.
      if (!refresh || (reply?.status ?? (reply as unknown as Plain | undefined)?.statusCode) !== 401) return reply;
      const canReplay = !isStream(request.body);
      // With one connection to a host, an unread body would block the refresh.
      if (canReplay) (reply.body as Partial<ReadableStream> | null)?.cancel?.().catch(noop);
      await abortable(request.signal, () => (period.refreshing ??= renew(own)));
      return canReplay ? sendWith(current.renewed?.token) : reply;
    },
  };
}
