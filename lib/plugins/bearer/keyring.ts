import type { Awaitable } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { isFunction, isPlain, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { RecentMap } from '../../util/recent-map.js';
import { enforce, isAmount } from '../../util/rules.js';
import { whenReady, type Soon } from '../../util/soon.js';
import { Grant } from './grant.js';

/** A user takes two of these, and one who is forgotten costs one more refresh. */
const MAX_REMEMBERED = 4000;

type Token = string | null | undefined;

/** A new token, with the seconds that it lasts where that is known. */
export type Renewal = string | { token: string; expiresIn: number | undefined };

export type BearerSettings = {
  /** The token, or a function that says who is signed in now. */
  token?: Token | (() => Awaitable<Token>);
  /** Gives a new token after a 401, or shortly before `expiresIn` has passed. It must fail once the user has signed out. */
  refresh?: (() => Awaitable<Renewal>) | undefined;
};

/** Where tokens come from. */
export interface TokenSource {
  readonly token?: BearerSettings['token'];
  readonly obtain?: ((request: ApiRequest) => Awaitable<Renewal>) | undefined;
  /** Whether a send with no token gets one first, instead of waiting for a 401. */
  readonly obtainsFirst?: boolean;
}

function grantFrom(renewal: unknown): Grant {
  const isTimed = isPlain(renewal) && 'expiresIn' in renewal;
  const { token, expiresIn } = isTimed ? renewal : { token: renewal, expiresIn: undefined };
  if (!isString(token) || !token) {
    misuse(`bearer's refresh must give the new token or { token, expiresIn }, not ${kindOf(token)}`);
  }
  enforce(['a number of seconds', isAmount], "bearer's expiresIn", expiresIn);
  return new Grant(token, ((expiresIn as number | undefined) ?? Infinity) * 1000);
}

/** The grant for each answer of the app's `token`. Two answers share nothing. */
export class Keyring {
  readonly #grants = new RecentMap<string, Grant>(MAX_REMEMBERED);

  constructor(private readonly source: TokenSource) {}

  /** The app's answer, which is empty when nobody is signed in. */
  ask(): Soon<string> {
    const { token } = this.source;
    return whenReady((isFunction(token) ? token() : token) as Soon<Token>, given =>
      given == null || isString(given)
        ? (given ?? '')
        : misuse(`bearer's token must give a string, not ${kindOf(given)}`),
    );
  }

  /** A function's empty answer is the same before a sign-in and after a sign-out, so no token is kept for it. */
  remembers(answer: string): boolean {
    return !!answer || !isFunction(this.source.token);
  }

  grantFor(answer: string): Grant {
    const known = this.#grants.get(answer);
    if (known && !known.isSpent) return known;
    // After a failure, later sends have the same token and a refresh of their own.
    const grant = known?.state === 'failed' ? new Grant(known.token, known.timeLeft) : new Grant(answer);
    if (this.source.obtain) this.#grants.set(answer, grant);
    return grant;
  }

  /** Refreshes the grant that `answer` had. */
  renew(answer: string, grant: Grant, request: ApiRequest): Promise<Grant> {
    return grant.refresh(async () => {
      const next = grantFrom(await this.source.obtain?.(request));
      const isStillAnswer = (await this.ask()) === answer;
      if (isStillAnswer && this.remembers(answer)) this.#grants.set(answer, next);
      // For when the app stores it.
      this.#grants.set(next.token, next);
      return next;
    });
  }
}
