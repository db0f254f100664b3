import { checkHeader } from '../request/headers.js';
import type { Awaitable } from '../types/options.js';
import type { OwnPlugin } from '../types/own-plugin.js';
import type { ApiRequest, Plugin, Reply, SendHook } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isFunction, isString, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { RecentMap } from '../util/recent-map.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';

/** How many tokens' renewals are remembered. A user who is forgotten costs one more refresh. */
const MAX_REMEMBERED = 4000;

/** A send whose new token has run out too may try again, but an endpoint that always refuses must not cause a storm. */
const MAX_REPLAYS = 20;
const MAX_OWN_REFRESHES = 2;

type Token = string | null | undefined;

/** One token, from when it is first sent until it is replaced. All its sends share one refresh, however late they fail. */
class Grant {
  readonly header: string | undefined;
  renewal: Promise<void> | undefined;
  #wasAccepted = false;
  #inFlight = 0;
  readonly #waiting: (() => void)[] = [];

  constructor(readonly token: Token) {
    this.header = token ? (checkHeader('authorization', `Bearer ${token.trim()}`) as string) : undefined;
  }

  enter(): void {
    this.#inFlight++;
  }

  leave(wasAccepted: boolean): void {
    this.#inFlight--;
    this.#wasAccepted ||= wasAccepted;
    if (this.#waiting.length && (this.#wasAccepted || !this.#inFlight)) {
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }

  /** Whether the server took it from any send, which may not be known until those in flight are answered. */
  async hasWorked(): Promise<boolean> {
    if (!this.#wasAccepted && this.#inFlight) await new Promise<void>(resolve => this.#waiting.push(resolve));
    return this.#wasAccepted;
  }
}

/** The sends for which `token` gave one value. Nothing is shared between two users. */
interface User {
  readonly own: Token;
  grant: Grant;
  sends: number;
}

/** One try of a send. */
interface Try {
  readonly user: User;
  readonly request: ApiRequest;
  /** The token that went on the wire. */
  grant: Grant;
  /** `'handled'` when a write was answered with a redirect to its result. */
  redirect?: 'handled' | 'moved';
}

// On Node.js 20, a spread that then gains a key has a hidden class of its own, which slows every later read.
const withGrant = (request: ApiRequest, { header }: Grant): ApiRequest =>
  header ? { ...request, headers: Object.assign({}, request.headers, { authorization: header }) } : request;

/** Some wrapped clients say statusCode. */
const isRefusal = (reply: Reply): boolean =>
  (reply?.status ?? (reply as unknown as Plain | undefined)?.statusCode) === 401;

function canReplay({ request, redirect }: Try, reply: Reply): boolean {
  // Where the library does not see a redirect, it cannot tell whether the write was handled.
  const wasHandled = redirect ? redirect === 'handled' : (reply as Partial<Response>).redirected;
  return !isStream(request.body) && (!wasHandled || request.method === 'GET' || request.method === 'HEAD');
}

/**
 * Sends a bearer token. On 401 it calls `refresh` once for all the sends that had that token, and replays them.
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
  const active = new Map<Token, User>();
  const remembered = new RecentMap<Token, User>(MAX_REMEMBERED);
  /** By the options object, which a send's hops share. */
  const tries = new WeakMap<object, Try>();

  function ownToken(): Soon<Token> {
    return whenReady((typeof token === 'function' ? token() : token) as Soon<Token>, given =>
      given == null || isString(given) ? given : misuse(`bearer's token must give a string, not ${kindOf(given)}`),
    );
  }

  function userFor(own: Token): User {
    const user = active.get(own) ?? remembered.get(own) ?? { own, grant: new Grant(own), sends: 0 };
    // The app has stored the token that it lacked, so from now on having none means being signed out.
    if (own && !user.own && remembered.get(user.own) === user) remembered.delete(user.own);
    if (!user.sends++ && user.own === own) active.set(own, user);
    return user;
  }

  async function renew(user: User): Promise<void> {
    let next: Grant | undefined;
    try {
      const fresh: unknown = await refresh?.();
      if (!isString(fresh) || !fresh) misuse(`bearer's refresh must give the new token, not ${kindOf(fresh)}`);
      next = new Grant(fresh);
      if (user.own || active.get(user.own) === user) remembered.set(user.own, user);
      // If the app stores the new token, the sends that then have it are the same user's.
      remembered.set(fresh, user);
    } finally {
      // Also after a failure, so that later sends get a refresh of their own.
      user.grant = next ?? new Grant(user.grant.token);
    }
  }

  const send: SendHook = async (request, next) => {
    if ('authorization' in request.headers) return next(request);
    const own = ownToken();
    const user = userFor(isPending(own) ? await own : own);
    let ownRefreshes = 0;
    try {
      for (let replays = 0; ; replays++) {
        const current: Try = { user, request: withGrant(request, user.grant), grant: user.grant };
        let reply: Reply | undefined;
        tries.set(request.options, current);
        current.grant.enter();
        try {
          reply = await next(current.request);
        } finally {
          current.grant.leave(!!reply && !isRefusal(reply));
        }
        const { grant } = current;
        if (!refresh || !isRefusal(reply) || replays === MAX_REPLAYS) return reply;
        // A second 401 is final, unless that token worked for others and has run out since.
        if (replays && !(await abortable(request.signal, () => grant.hasWorked()))) return reply;
        if (!grant.renewal && ownRefreshes++ === MAX_OWN_REFRESHES) return reply;
        const replaysIt = canReplay(current, reply);
        // With one connection to a host, an unread body would block the refresh.
        if (replaysIt) (reply.body as Partial<ReadableStream> | null)?.cancel?.().catch(noop);
        await abortable(request.signal, () => (grant.renewal ??= renew(user)));
        if (!replaysIt) return reply;
      }
    } finally {
      tries.delete(request.options);
      if (!--user.sends && active.get(user.own) === user) active.delete(user.own);
    }
  };

  /** A send may have waited in a queue since it was given its token, so it takes the newest one now. */
  const hop: SendHook = (request, next) => {
    const current = tries.get(request.options);
    if (!current) return next(request);
    const { authorization } = current.request.headers;
    const { grant } = current.user;
    const isOurs =
      request.headers.authorization === authorization && (authorization || request.url === current.request.url);
    if (isOurs && grant !== current.grant) {
      current.grant.leave(false);
      current.grant = grant;
      grant.enter();
    }
    const sent = next(isOurs && grant.header !== authorization ? withGrant(request, grant) : request);
    if (request.method === 'GET') return sent;
    return sent.then(reply => {
      const status = reply?.status;
      const isHandled = status === 303 || (status < 303 && request.method === 'POST');
      if (status > 300 && status < 400) current.redirect = isHandled ? 'handled' : 'moved';
      return reply;
    });
  };

  const plugin: OwnPlugin = { send, ...(refresh && { hop }), '~trusted': true };
  return plugin;
}
