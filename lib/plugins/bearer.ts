import { derive, discard, HookReply } from '../reply/hook-reply.js';
import { factsOf, type Facts } from '../request/facts.js';
import type { Awaitable } from '../types/options.js';
import type { ApiRequest, Plugin, Reply, SendHook } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isFunction, isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { omit } from '../util/records.js';
import { A_FUNCTION, checkSettings, type Rules } from '../util/rules.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';
import { Keyring, type Renewal, type TokenSource } from './bearer/keyring.js';
import { forFirstUser, Owner, type SignedIn } from './bearer/owner.js';
import { Pass, type Renewed } from './bearer/pass.js';
import type { Session } from './session.js';
import { joinQueues, leaveQueues, Note, placed, withCredential } from './stages.js';

export type BearerSettings = SignedIn & {
  /** Gives a new token after a 401, or shortly before `expiresIn` has passed. It must fail once the user has signed out. */
  refresh?: (() => Awaitable<Renewal>) | undefined;
};

/** A send whose new token has run out too may try again, but an endpoint that always refuses must not cause a storm. */
const MAX_REPLAYS = 20;
const MAX_OWN_REFRESHES = 2;

/** One try of an attempt: what the `send` hook tells the `hop` hook, and hears back. */
interface Try {
  readonly pass: Pass;
  readonly url: string;
  /** The header as the `send` hook set it. */
  readonly authorization: string | undefined;
  /** True until anything has waited, in which time nobody can have signed out. */
  isCurrent: boolean;
  /** Whether any hop of it has gone on the wire. Known only with `user`. */
  hasLeft: boolean;
}

// On Node.js 20, a spread that then gains a key has a hidden class of its own, which slows every later read.
const authorized = (headers: ApiRequest['headers'], authorization: string | undefined): ApiRequest['headers'] =>
  authorization ? Object.assign({}, headers, { authorization }) : omit(headers, name => name === 'authorization');

const canReplay = (request: ApiRequest, { redirected }: Reply): boolean =>
  !isStream(request.body) && (/^(GET|HEAD)$/.test(request.method) || !(factsOf(request).isHandled ?? redirected));

/** Stops a body that is still coming. Gives the 401 as it is then, in case it turns out to be the outcome. */
function hangUp(reply: Reply): Reply {
  const own = HookReply.untouched(reply);
  discard(reply);
  return own && !own.failure ? reply : derive(reply, { body: null });
}

const rejoin = (request: ApiRequest, pass: Pass): Soon<void> =>
  (joinQueues(request) as Promise<void> | undefined)?.then(() => pass.update());

/** The hooks that send one source's tokens. */
export class TokenHooks {
  readonly #keyring: Keyring;
  readonly #owner = Symbol();
  readonly #try = new Note<Try>();

  constructor(readonly source: TokenSource) {
    this.#keyring = new Keyring(source);
  }

  /** The first call, as a send begins, asks who is signed in. */
  readonly ownerIn = ({ loop }: Facts): Owner => (loop[this.#owner] ??= new Owner(this.source)) as Owner;

  /** Whether the request's `authorization` is one that these hooks gave it. */
  readonly carriesToken = (request: ApiRequest): boolean => {
    const current = this.#try.in(request);
    return !!current && [current.authorization, current.pass.grant.header].includes(request.headers.authorization);
  };

  readonly send: SendHook = async (request, next) => {
    if ('authorization' in request.headers) return next(request);
    const { url, signal } = request;
    const { user, waitFor } = this.source;
    const owner = this.ownerIn(factsOf(request));
    const caller = owner.ask();
    const pass = new Pass(this.#keyring, owner, isPending(caller) ? await caller : caller);
    if (pass.grant.isDue || (waitFor && !pass.grant.token)) {
      leaveQueues(request);
      await abortable(signal, () => pass.renewEarly(request));
      await rejoin(request, pass);
    }
    let current: Try | undefined;
    let refusal: Reply | undefined;
    let renewed: Renewed = 'none';
    try {
      for (let replays = 0, ownRefreshes = 0; ; replays++) {
        const authorization = pass.grant.header;
        current = { pass, url, authorization, isCurrent: true, hasLeft: false };
        let reply: Reply | undefined;
        pass.depart();
        try {
          const sent = next(this.#try.on(request, current, authorized(request.headers, authorization)));
          current.isCurrent = false;
          reply = await sent;
        } finally {
          pass.arrive(!!reply && reply.status !== 401);
        }
        if (!this.source.obtain || reply?.status !== 401 || replays === MAX_REPLAYS) return reply;
        const replaysIt = canReplay(request, reply);
        [refusal, current] = [reply, undefined];
        leaveQueues(request);
        const { grant } = pass;
        // A 401 to a refreshed token is final, unless that token worked for others and has run out since.
        if (renewed === 'refreshed' && !(await abortable(signal, () => grant.hasWorked()))) return reply;
        if (grant.isUnrefreshed && ownRefreshes++ === MAX_OWN_REFRESHES) return reply;
        if (user) await owner.confirm();
        // With one connection to a host, a body that is still coming would block the refresh.
        if (replaysIt) refusal = hangUp(reply);
        renewed = await abortable(signal, () => pass.renew(request));
        if (!replaysIt || renewed === 'none') return refusal;
        await rejoin(request, pass);
      }
    } catch (error) {
      // Once a replay has left, the earlier 401 would hide that the server may have acted on it.
      if (owner.hasGone && refusal && !current?.hasLeft) return refusal;
      throw error;
    }
  };

  /** A request may have waited since it was given its token, in a queue or for a redirect. It takes the newest now. */
  readonly hop: SendHook = (request, next) => {
    const current = this.#try.in(request);
    if (!current) return next(request);
    const { pass, authorization, url } = current;
    const isOurs = request.headers.authorization === authorization && (authorization || request.url === url);
    const withNewest = (): ApiRequest => {
      const { header } = pass.grant;
      return header === authorization ? request : this.#try.on(request, current, authorized(request.headers, header));
    };
    const add = (): Soon<ApiRequest> => (current.isCurrent ? request : whenReady(pass.update(), withNewest));
    return isOurs ? withCredential(request, add, next) : next(request);
  };

  /** The hooks further in may have waited too, so the user is asked once more when nothing else is left to run. */
  readonly guard: SendHook = (request, next) => {
    const current = this.#try.in(request);
    if (!current || !this.source.user) return next(request);
    return whenReady(current.pass.owner.confirm(), () => {
      current.hasLeft = true;
      return next(request);
    });
  };
}

/** A session has the same hooks, with more in front. */
export type Tokens = Pick<TokenHooks, keyof TokenHooks> & {
  /** Waits until it is known whether anybody is signed in. */
  readonly whenKnown?: (request: ApiRequest) => Soon<void>;
};

const BEARER_RULES: Rules = {
  token: ['a string or a function', value => value === null || isString(value) || isFunction(value)],
  refresh: A_FUNCTION,
  user: A_FUNCTION,
};

export function hooksFor(name: string, settings: BearerSettings | Session): Tokens {
  if (isPlain(settings) && '~tokens' in settings) return settings['~tokens'] as Tokens;
  checkSettings(name, settings, BEARER_RULES);
  const { token, user, refresh } = settings;
  if (!token && !refresh) misuse(`${name} needs a token or a refresh function`);
  const given = isString(token) && user && refresh ? forFirstUser(token, { name, user }) : token;
  return new TokenHooks({ name, token: given, user, obtain: refresh && (() => refresh()) });
}

/**
 * Sends a bearer token. On 401 it calls `refresh` once for all of that user's sends, and replays them.
 * Give `user` wherever the user can change, or give a session. `refresh` must not send through this plugin. An explicit `authorization` header wins.
 * @example
 * const api = base._USE(bearer({ token: saved, refresh: () => base.login.post(user)._AS<string>() }));
 */
export function bearer(settings: BearerSettings | Session): Plugin {
  const { ownerIn, send, hop, guard, source } = hooksFor('bearer', settings);
  const { token, user, obtain } = source;
  return placed('added', {
    send,
    ...((obtain ?? user ?? isFunction(token)) && { hop }),
    ...(user && { '~lists': { begin: ownerIn }, '~also': placed('guard', { hop: guard }) }),
  });
}
