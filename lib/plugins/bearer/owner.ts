import type { Awaitable } from '../../types/options.js';
import { abortError } from '../../util/abort.js';
import { isFunction, isNumber, isString } from '../../util/guards.js';
import { kindOf, misuse } from '../../util/misuse.js';
import { noop } from '../../util/noop.js';
import { isPending, whenReady, type Soon } from '../../util/soon.js';

/*
 * Whose send it is. This is the whole rule, and the manual says the same to users.
 *
 * When a send may leave
 * - With `user`, a send belongs to the user who was signed in when it began, or else to the first that it meets.
 *   It leaves, at each hop, only while `user` still gives that one.
 * - Without `user` nobody can be told apart, so a send leaves with whatever token the app has then.
 *
 * Which sends may share a refresh, and the token that it gives
 * - With `user`, those of one user.
 * - Without it, those that had one token. A `token` that is not a function says that the client has only one user.
 * - Any other send is a stranger's. In a page or on a phone there is one person at a time, so strangers share a
 *   refresh while it runs. On a server they share nothing.
 */

export type User = string | number;

type Nobody = null | undefined;

/** How the app says who is signed in. */
export interface SignedIn {
  /** The token, or a function that gives the one that the app has now. */
  token?: string | Nobody | (() => Awaitable<string | Nobody>);
  /** Who is signed in now. A send leaves only while its own user is, and only one user's sends share a refresh. */
  user?: (() => Awaitable<User | Nobody>) | undefined;
}

/** `name` is whose settings they are, for messages. */
export type App = SignedIn & { readonly name: string };

/** What the app says at one moment. */
export interface Caller {
  /** Undefined for nobody, and where there is no `user` to ask. */
  readonly user: User | undefined;
  /** Empty for none. */
  readonly token: string;
}

export const isSameCaller = (a: Caller, b: Caller): boolean => a.user === b.user && a.token === b.token;

/** Many APIs hand out the header's whole value. */
export const bareToken = (token: string): string => token.replace(/^(\s*bearer\s)+/i, '').trim();

const askToken = ({ name, token }: App): Soon<string> =>
  whenReady((isFunction(token) ? token() : token) as Soon<unknown>, given =>
    given == null || isString(given)
      ? bareToken(given ?? '')
      : misuse(`${name}'s token must give a string, not ${kindOf(given)}`),
  );

const askUser = ({ name, user }: App): Soon<User | undefined> =>
  whenReady(user?.() as Soon<unknown>, given => {
    if (given == null || given === '') return undefined;
    // NaN is what a missing id becomes, and would make all visitors one user.
    return isString(given) || (isNumber(given) && !Number.isNaN(given))
      ? given
      : misuse(`${name}'s user must give a string, a number or nothing, not ${kindOf(given)}`);
  });

/** The user is asked last, so that a token that came with a change of user is never taken for the earlier one's. */
export const askCaller = (app: App): Soon<Caller> =>
  whenReady(askToken(app), token => whenReady(askUser(app), user => ({ user, token })));

/** A string that is to be refreshed is one user's token. It is for the first who signs in, and nobody after her. */
export function forFirstUser(token: string, app: App): () => Soon<string> {
  let first: User | undefined;
  return () => whenReady(askUser(app), user => ((first ??= user) === user ? token : ''));
}

export const userGone = (): Error => abortError('The user who began this request is no longer signed in');

/** The user that one send belongs to, through all its attempts. */
export class Owner {
  #user: Soon<User | undefined>;
  #hasGone = false;

  /** A failure of `user` is kept until a token is wanted, which for some sends is never. */
  constructor(private readonly app: App) {
    try {
      this.#user = askUser(app);
    } catch (error) {
      this.#user = Promise.reject(error as Error);
    }
    if (isPending(this.#user)) this.#user.catch(noop);
  }

  /** Whether its user has been seen to sign out, or to give way to another. That is never undone. */
  get hasGone(): boolean {
    return this.#hasGone;
  }

  /** Throws an AbortError if its user has gone. */
  confirm(): Soon<unknown> {
    return whenReady(this.#settled(), () => whenReady(askUser(this.app), user => this.#meet(user)));
  }

  /** What the app says now. Throws an AbortError if that is for another user. */
  ask(): Soon<Caller> {
    return whenReady(this.#settled(), () =>
      // The token that was given just before the first user was met may be somebody else's.
      whenReady(askCaller(this.app), caller => (this.#meet(caller.user) === 'first' ? this.ask() : caller)),
    );
  }

  #settled(): Soon<unknown> {
    return whenReady(this.#user, user => (this.#user = user));
  }

  #meet(user: User | undefined): 'first' | 'same' {
    const isFirst = this.#user === undefined && user !== undefined;
    if (isFirst) this.#user = user;
    this.#hasGone ||= user !== this.#user;
    if (this.#hasGone) throw userGone();
    return isFirst ? 'first' : 'same';
  }
}
