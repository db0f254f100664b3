import { takesUris } from '../../request/form.js';
import type { Awaitable } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { isFunction, isPlain, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { inBrowser, inNode } from '../../util/platform.js';
import { RecentMap } from '../../util/recent-map.js';
import { enforce, isAmount } from '../../util/rules.js';
import { sleep } from '../../util/timers.js';
import { Grant } from './grant.js';
import { askCaller, bareToken, type App, type Caller, type User } from './owner.js';

/** A user takes two of these, and one who is forgotten costs one more refresh. */
const MAX_REMEMBERED = 4000;

/** A refresh that has run for this many ms may never end, so it no longer keeps others from starting theirs. */
const STALLED_AFTER = 30_000;

interface Running<Result> {
  readonly outcome: Promise<Result>;
  readonly stallsAt: number;
}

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

/** A page or a phone. */
const hasOnePerson = (): boolean => takesUris() || (inBrowser() && !inNode());

/** The grant for each caller, shared as far as the rule in owner.ts allows. */
export class Keyring {
  readonly #grants = new RecentMap<string, Grant>(MAX_REMEMBERED);
  /** One user may hold several tokens, and still has one refresh at a time. */
  readonly #byUser = new Map<User, Running<Grant>>();
  /** Those of strangers on a server, the oldest first. */
  readonly #ofStrangers = new Set<Running<unknown>>();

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
      // For when the app stores it.
      this.#grants.set(this.#keyOf({ ...caller, token: next.token }), next);
      const now = await askCaller(this.source);
      if (caller.user !== undefined && now.user !== caller.user) return undefined;
      if (now.user !== caller.user) this.#grants.set(this.#keyOf({ ...now, token: next.token }), next);
      // Another visit of the same user may still hold the old token.
      const isHeir = caller.user !== undefined || now.token === caller.token || now.token === next.token;
      if (isHeir && !this.isStranger(caller)) this.#grants.set(this.#keyOf(caller), next);
      return next;
    });
    if (this.sharesNothing(caller)) {
      const running = { outcome: refresh.outcome, stallsAt: Date.now() + STALLED_AFTER };
      const forget = (): boolean => this.#ofStrangers.delete(running);
      this.#ofStrangers.add(running);
      refresh.outcome.then(forget, forget);
    }
    return this.source.waitFor?.(request, refresh.waitAs(request)) ?? refresh.outcome;
  }

  /** Whether a refresh gave this token, or may be about to: a stranger's stores its token before it returns it. */
  accountsFor(caller: Caller): boolean {
    return this.grantFor(caller).isRenewal || !!this.#firstStranger;
  }

  /**
   * Waits for a stranger's refresh that is running on a server, and never takes its outcome. If the program has a
   * single user, that refresh stores her token, and her other sends then need none.
   */
  afterStranger(signal: AbortSignal): Promise<unknown> | undefined {
    const first = this.#firstStranger;
    return first && sleep(first.stallsAt - Date.now(), signal, first.outcome);
  }

  get #firstStranger(): Running<unknown> | undefined {
    for (const running of this.#ofStrangers) {
      if (Date.now() < running.stallsAt) return running;
      this.#ofStrangers.delete(running);
    }
    return undefined;
  }

  #keyOf({ user, token }: Caller): string {
    return this.source.user ? JSON.stringify([user, token]) : token;
  }

  #obtain({ user }: Caller, request: ApiRequest, signal: AbortSignal): Promise<Grant> {
    const call = async (): Promise<Grant> => grantFrom(this.source.name, await this.source.obtain?.(request, signal));
    if (user === undefined) return call();
    const joined = this.#byUser.get(user);
    if (joined && Date.now() < joined.stallsAt) return joined.outcome;
    const outcome: Promise<Grant> = call().finally(() => {
      if (this.#byUser.get(user)?.outcome === outcome) this.#byUser.delete(user);
    });
    this.#byUser.set(user, { outcome, stallsAt: Date.now() + STALLED_AFTER });
    return outcome;
  }
}
