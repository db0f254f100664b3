import { takesUris } from '../../request/form.js';
import type { Awaitable } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { FOR_SERVERS } from '../../util/build.js';
import { isFunction, isPlain, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { inBrowser } from '../../util/platform.js';
import { RecentMap } from '../../util/recent-map.js';
import { enforce, isAmount } from '../../util/rules.js';
import { startTimer } from '../../util/timers.js';
import { Grant } from './grant.js';
import { askCaller, bareToken, isSameCaller, type App, type Caller, type User } from './owner.js';

/** A user takes two of these, and one who is forgotten costs one more refresh. */
const MAX_REMEMBERED = 4000;

/** How long one stranger's refresh may keep the others from theirs, in ms. */
const LONGEST_HEAD_START = 30_000;

/** A new token, with the seconds that it lasts where that is known. */
export type Renewal = string | { token: string; expiresIn: number | undefined };

/** Where tokens come from. */
export interface TokenSource extends App {
  readonly obtain?: ((request: ApiRequest, signal: AbortSignal) => Awaitable<Renewal>) | undefined;
  /** Set when `obtain` is a request of our own. A send then gets a token before any 401, and waits for it like this. */
  readonly waitFor?: (request: ApiRequest, wait: Promise<Grant | undefined>) => Promise<Grant | undefined>;
}

function grantFrom(name: string, renewal: unknown): Grant {
  const isTimed = isPlain(renewal) && 'expiresIn' in renewal;
  const { token, expiresIn } = isTimed ? renewal : { token: renewal, expiresIn: undefined };
  if (!isString(token) || !bareToken(token)) {
    misuse(`${name}'s refresh must give the new token or { token, expiresIn }, not ${kindOf(token)}`);
  }
  enforce(['a number of seconds', isAmount], `${name}'s expiresIn`, expiresIn);
  return new Grant(bareToken(token), ((expiresIn as number | undefined) ?? Infinity) * 1000, true);
}

/** A page or a phone. A server that renders pages may have a `document` too, and is still a server. */
const hasOnePerson = (): boolean =>
  takesUris() || (inBrowser() && !(FOR_SERVERS && globalThis.process?.versions?.node));

/** The grant for each caller, shared as far as the rule in owner.ts allows. */
export class Keyring {
  readonly #grants = new RecentMap<string, Grant>(MAX_REMEMBERED);
  /** One user may hold several tokens, and still has one refresh at a time. */
  readonly #obtaining = new Map<User, Promise<Grant>>();
  /**
   * Settles when the stranger's refresh that is running on a server does. If the program has a single user, that
   * refresh stores her token, and the others need none. They wait to see, and never take its outcome.
   */
  headStart: Promise<void> | undefined;

  constructor(readonly source: TokenSource) {}

  isStranger({ user, token }: Caller): boolean {
    return this.source.user ? user === undefined : !token && isFunction(this.source.token);
  }

  sharesNothing(caller: Caller): boolean {
    return this.isStranger(caller) && !hasOnePerson();
  }

  grantFor(caller: Caller): Grant {
    if (this.sharesNothing(caller)) return new Grant(caller.token);
    const key = this.#keyOf(caller);
    const known = this.#grants.get(key);
    if (known && !known.isSpent) return known;
    // After a failure, later sends have the same token and a refresh of their own.
    const grant = known && !known.heir ? new Grant(known.token, known.timeLeft) : new Grant(caller.token);
    if (this.source.obtain) this.#grants.set(key, grant);
    return grant;
  }

  /** Refreshes the grant that `caller` had. Undefined when the user changed meanwhile. */
  renew(caller: Caller, grant: Grant, request: ApiRequest): Promise<Grant | undefined> {
    const refresh = grant.refresh(async signal => {
      const next = await this.#obtain(caller, request, signal);
      const now = await askCaller(this.source);
      if (caller.user !== undefined && now.user !== caller.user) return undefined;
      if (isSameCaller(now, caller) && !this.isStranger(caller)) this.#grants.set(this.#keyOf(caller), next);
      // For when the app stores it.
      this.#grants.set(this.#keyOf({ user: now.user, token: next.token }), next);
      return next;
    });
    if (this.sharesNothing(caller)) this.headStart ??= this.#headStartOf(refresh.outcome);
    return this.source.waitFor?.(request, refresh.waitAs(request)) ?? refresh.outcome;
  }

  #keyOf({ user, token }: Caller): string {
    return this.source.user ? JSON.stringify([user, token]) : token;
  }

  #obtain({ user }: Caller, request: ApiRequest, signal: AbortSignal): Promise<Grant> {
    const call = async (): Promise<Grant> => grantFrom(this.source.name, await this.source.obtain?.(request, signal));
    if (user === undefined) return call();
    const running = this.#obtaining.get(user) ?? call().finally(() => this.#obtaining.delete(user));
    this.#obtaining.set(user, running);
    return running;
  }

  #headStartOf(outcome: Promise<unknown>): Promise<void> {
    return new Promise<void>(resolve => {
      const timer = startTimer(LONGEST_HEAD_START, resolve);
      void outcome.catch(noop).then(() => resolve(clearTimeout(timer)));
    }).then(() => (this.headStart = undefined));
  }
}
