import type { Awaitable } from '../../types/options.js';
import { isFunction, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { RecentMap } from '../../util/recent-map.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { Grant } from './grant.js';

/** A user takes two of these, and one who is forgotten costs one more refresh. */
const MAX_REMEMBERED = 4000;

type Token = string | null | undefined;

export type BearerSettings = {
  /** The token, or a function that says who is signed in now. */
  token?: Token | (() => Awaitable<Token>);
  /** Gives a new token after a 401. It must fail once the user has signed out. */
  refresh?: (() => Awaitable<string>) | undefined;
};

/** The grant for each answer of the app's `token`. Two answers share nothing. */
export class Keyring {
  readonly #grants = new RecentMap<string, Grant>(MAX_REMEMBERED);

  constructor(private readonly settings: BearerSettings) {}

  /** The app's answer, which is empty when nobody is signed in. */
  ask(): Soon<string> {
    const { token } = this.settings;
    return whenReady((isFunction(token) ? token() : token) as Soon<Token>, given =>
      given == null || isString(given)
        ? (given ?? '')
        : misuse(`bearer's token must give a string, not ${kindOf(given)}`),
    );
  }

  /** A function's empty answer is the same before a sign-in and after a sign-out, so no token is kept for it. */
  remembers(answer: string): boolean {
    return !!answer || !isFunction(this.settings.token);
  }

  grantFor(answer: string): Grant {
    const known = this.#grants.get(answer);
    if (known && !known.isSpent) return known;
    // After a failure, later sends have the same token and a refresh of their own.
    const grant = new Grant(known?.state === 'failed' ? known.token : answer);
    if (this.settings.refresh) this.#grants.set(answer, grant);
    return grant;
  }

  /** Refreshes the grant that `answer` had. */
  renew(answer: string, grant: Grant): Promise<Grant> {
    return grant.refresh(async () => {
      const { refresh } = this.settings;
      const fresh: unknown = await refresh?.();
      if (!isString(fresh) || !fresh) misuse(`bearer's refresh must give the new token, not ${kindOf(fresh)}`);
      const next = new Grant(fresh);
      const isStillAnswer = (await this.ask()) === answer;
      if (isStillAnswer && this.remembers(answer)) this.#grants.set(answer, next);
      // For when the app stores it.
      this.#grants.set(fresh, next);
      return next;
    });
  }
}
