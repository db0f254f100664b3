import type { Awaitable } from '../types/options.js';
import { abortable } from '../util/abort.js';
import { isString, type Plain } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import { A_FUNCTION, checkSettings, enforce, isAmount } from '../util/rules.js';
import { Grant } from './bearer/grant.js';
import { bareToken } from './bearer/owner.js';
import { hooksOf } from './session/hooks.js';
import { Machine, type SessionState } from './session/machine.js';
import { joinTabs } from './session/tabs.js';

/** A token, or a reply that has one and perhaps the seconds that it lasts. */
type Credentials = string | { readonly token: string; readonly expiresIn?: number | null | undefined };

type SessionSettings = {
  /** Gives a new token, through a client that does not use this session. A 400, 401 or 403 signs the user out. */
  refresh?: ((context: { signal: AbortSignal }) => Awaitable<Credentials>) | undefined;
  /** The origin's tabs with this name refresh one at a time, and share sign-ins and sign-outs. */
  tabs?: string | undefined;
};

/** What `bearer`, or a token scheme of `security`, takes in place of its settings. No method needs `this`. */
export type Session = {
  /** `'unknown'` until the first refresh, sign-in or sign-out. */
  readonly state: () => SessionState;
  /** Refreshes once if the state is unknown, as the first send does, and gives the state. */
  readonly restore: () => Promise<SessionState>;
  /** Ends the user before, at once. It sends nothing. */
  readonly signIn: (credentials: Credentials) => void;
  /** Ends the user at once, and nothing refreshes until a sign-in. It sends nothing. */
  readonly signOut: () => void;
  /** Calls back after each sign-in, sign-out or change of state. It gives a function that stops that. */
  readonly subscribe: (listener: () => unknown) => () => void;
  readonly '~tokens': unknown;
};

function grantFrom(source: string, given: unknown): Grant {
  const { token, expiresIn } = isString(given) ? { token: given, expiresIn: undefined } : (Object(given) as Plain);
  if (!isString(token) || !bareToken(token)) {
    misuse(`${source} needs a token, or an object with one as token, but the token is ${kindOf(token)}`);
  }
  enforce(['a number of seconds', isAmount], `${source}'s expiresIn`, expiresIn ?? undefined);
  return new Grant(bareToken(token), ((expiresIn as number | undefined) ?? Infinity) * 1000);
}

const isRefusal = (error: unknown): boolean => [400, 401, 403].includes((error as Plain | undefined)?.status as number);

/**
 * One user's sign-in, for `bearer` or `security`. It keeps the token in memory alone.
 * @example
 * const session = createSession({ refresh: ({ signal }) => open.refresh.post(undefined, { signal }), tabs: 'shop' });
 * const shop = open._USE(bearer(session));
 */
export function createSession(settings: SessionSettings = {}): Session {
  checkSettings('createSession', settings, {
    refresh: A_FUNCTION,
    tabs: ['a name', value => isString(value) && value],
  });
  const { refresh } = settings;
  const machine = new Machine({ state: refresh ? 'unknown' : 'signed out' });
  const tabs = joinTabs(settings.tabs, grant => machine.change(grant));
  /** The refresh of each standing that has one running. */
  const running = new WeakMap<AbortSignal, Promise<void>>();

  function announce(grant?: Grant, at = Date.now()): void {
    // First, since a listener may change the state again.
    tabs?.tell(grant, at);
    machine.change(grant);
  }

  /** It ends at once, and changes nothing, when a sign-in or a sign-out comes first. */
  async function runRefresh(signal: AbortSignal): Promise<void> {
    const startedAt = Date.now();
    const call = (): Promise<unknown> => abortable(signal, async () => await refresh?.({ signal }));
    try {
      const given = await (tabs?.inTurn(signal, call) ?? call());
      if (!signal.aborted) machine.renew(grantFrom("A session's refresh", given));
    } catch (error) {
      if (signal.aborted) return;
      if (!isRefusal(error)) throw error;
      // A new tab that finds nobody knows nothing of the others' users.
      if (machine.standing.grant) announce(undefined, startedAt);
      else machine.change(undefined);
    } finally {
      running.delete(signal);
    }
  }

  function refreshOnce(): Promise<void> {
    const { signal } = machine;
    const outcome = running.get(signal) ?? runRefresh(signal);
    running.set(signal, outcome);
    return outcome;
  }

  const signOut = (): void => announce();

  return {
    state: () => machine.standing.state,
    async restore() {
      if (machine.standing.state === 'unknown') await refreshOnce();
      return machine.standing.state;
    },
    signIn: credentials => announce(grantFrom('signIn', credentials)),
    signOut,
    subscribe(listener) {
      enforce(A_FUNCTION, "subscribe's listener", listener ?? null);
      return machine.subscribe(listener);
    },
    '~tokens': hooksOf(machine, refresh && refreshOnce, signOut),
  };
}
