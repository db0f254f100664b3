import { locate } from '../../request/base.js';
import type { ApiRequest, NextHook } from '../../types/plugin.js';
import { abortable } from '../../util/abort.js';
import { TokenHooks, type Tokens } from '../bearer.js';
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

  /** With no refresh, a 401 ends the user. One from another origin was not to her token. */
  const watched =
    (next: NextHook): NextHook =>
    async request => {
      const { standing } = machine;
      const reply = await next(request);
      const isOurs = !reply.redirected || locate(reply.url)?.origin === locate(request.url)?.origin;
      if (reply.status === 401 && isOurs && standing.grant && standing === machine.standing) signOut();
      return reply;
    };

  return {
    ...hooks,
    async send(request, next) {
      if ('authorization' in request.headers) return next(request);
      await prepare(request);
      return hooks.send(request, refresh ? next : watched(next));
    },
    whenKnown: request => (machine.standing.state === 'unknown' ? prepare(request) : undefined),
  };
}
