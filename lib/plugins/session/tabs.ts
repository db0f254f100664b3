import { noop } from '../../util/noop.js';
import { inNode } from '../../util/platform.js';
import { Grant } from '../bearer/grant.js';

/** A sign-in or, with no token, a sign-out. `at` orders those that cross between tabs. */
type News = { readonly at: number; readonly token?: string | undefined; readonly timeLeft?: number | undefined };

const CLOCK_SLACK = 1000;

export interface Tabs {
  /** Runs while no other tab does. The browser frees the lock of a tab that closes. */
  inTurn<T>(signal: AbortSignal, run: () => Promise<T>): Promise<T>;
  /** `at` is when the cause of the change began. */
  tell(grant: Grant | undefined, at: number): void;
}

/** The origin's other tabs of this name. Undefined where the tab stands alone, as every session on a server does. */
export function joinTabs(name: string | undefined, hear: (grant: Grant | undefined) => void): Tabs | undefined {
  const locks =
    name && 'document' in globalThis && !inNode() && globalThis.BroadcastChannel && globalThis.navigator?.locks;
  if (!locks) return undefined;
  const key = `awaitpoint ${name}`;
  const channel = new BroadcastChannel(key);
  let latest = 0;
  channel.addEventListener('message', ({ data: { at, token, timeLeft } }: MessageEvent<News>) => {
    // Unless the clock has been put back, it crossed a later one.
    if (at <= latest && latest < Date.now() + CLOCK_SLACK) return;
    latest = at;
    hear(token ? new Grant(token, timeLeft) : undefined);
  });
  return {
    async inTurn(signal, run) {
      let outcome: ReturnType<typeof run> | undefined;
      // A sandboxed frame has locks, and is denied them.
      await locks.request(key, { signal }, () => (outcome = run())).catch(noop);
      return outcome ?? run();
    },
    tell(grant, at) {
      // The fraction settles a tie.
      latest = Math.max(at, latest + 1) + Math.random();
      channel.postMessage({ at: latest, token: grant?.token, timeLeft: grant?.timeLeft } satisfies News);
    },
  };
}
