import { locate } from '../../request/base.js';
import { factsOf } from '../../request/facts.js';
import type { ApiRequest, NextHook } from '../../types/plugin.js';
import { abortable } from '../../util/abort.js';
import { TokenHooks, type Tokens } from '../bearer.js';
import { userGone } from '../bearer/owner.js';
import { joinQueues, leaveQueues } from '../stages.js';
import type { Machine } from './machine.js';

/** The refresh may need the very slot that the send holds. */
async function waitFor(request: ApiRequest, work: () => Promise<unknown>): Promise<void> {
  leaveQueues(request);
  await abortable(request.signal, work);
  await joinQueues(request);
}

/** `bearer`'s own hooks, with a wait in front for a session that is unknown or whose token is about to run out. */
export function hooksOf(machine: Machine, refresh: (() => Promise<void>) | undefined, signOut: () => void): Tokens {
  const NEXT_USER = Symbol();
  const token = (): string => machine.standing.grant?.token ?? '';
  const obtain = refresh && (() => refresh().then(token));
  const hooks = new TokenHooks({
    name: 'A session',
    token,
    user: () => machine.standing.user,
    get obtain() {
      return machine.standing.grant && obtain;
    },
  });

  async function prepare(request: ApiRequest): Promise<void> {
    const { state, grant } = machine.standing;
    if (!refresh || (state !== 'unknown' && !grant?.isDue)) return;
    const unlessStillGood = (error: unknown): void => {
      if (!grant || grant.timeLeft <= 0) throw error;
    };
    await waitFor(request, () => refresh().catch(unlessStillGood));
  }

  /** A send that began with nobody is the next user's, even if she came and went while it was in a queue. */
  function refuseIfMissed(request: ApiRequest): void {
    const next = factsOf(request).loop[NEXT_USER] as number | undefined;
    if (next && machine.users >= next && machine.standing.user !== next) throw userGone();
  }

  /** With no refresh, a 401 to her token ends the user. A browser drops the token on its way to another origin. */
  const watched =
    (next: NextHook): NextHook =>
    async request => {
      const { standing } = machine;
      const reply = await next(request);
      const isNear = !reply.redirected || locate(reply.url)?.origin === locate(request.url)?.origin;
      const isHers = standing.grant && request.headers.authorization === standing.grant.header && isNear;
      if (reply.status === 401 && isHers && standing === machine.standing) signOut();
      return reply;
    };

  return {
    ...hooks,
    ownerIn(facts) {
      facts.loop[NEXT_USER] ??= machine.standing.grant ? 0 : machine.users + 1;
      return hooks.ownerIn(facts);
    },
    async send(request, next) {
      if ('authorization' in request.headers) return next(request);
      await prepare(request);
      refuseIfMissed(request);
      return hooks.send(request, next);
    },
    guard: (request, next) =>
      hooks.guard(request, sent => {
        if (hooks.carriesToken(sent)) refuseIfMissed(sent);
        return refresh ? next(sent) : watched(next)(sent);
      }),
    whenKnown: request => (machine.standing.state === 'unknown' ? prepare(request) : undefined),
  };
}
