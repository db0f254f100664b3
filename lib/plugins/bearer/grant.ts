import { checkHeader } from '../../request/headers.js';
import { Refresh } from './refresh.js';

/** A token is renewed when a quarter of its life is left, and at most this many ms early. */
const LONGEST_MARGIN = 30_000;

/** It gives nothing when its user went while it ran, since the token may then be the next user's. */
export type GrantRefresh = Refresh<Grant | undefined>;

/**
 * One token, or the lack of one, from when it is first sent until it is replaced. It is refreshed at most once,
 * so all the sends that had it share that refresh and its outcome, however late they fail.
 */
export class Grant {
  readonly header: string | undefined;
  #refresh: GrantRefresh | undefined;
  readonly #renewAt: number;
  readonly #expiresAt: number;
  #wasAccepted = false;
  #inFlight = 0;
  readonly #waiting: (() => void)[] = [];

  /** `token` is empty for none, and `lifetime` is in ms. `isRenewal` when a refresh has just given it. */
  constructor(
    readonly token: string,
    lifetime = Infinity,
    readonly isRenewal = false,
  ) {
    // The wall clock, since the other one may stop while a phone sleeps.
    this.#expiresAt = Date.now() + lifetime;
    this.#renewAt = this.#expiresAt - Math.min(lifetime / 4, LONGEST_MARGIN);
    this.header = token ? (checkHeader('authorization', `Bearer ${token}`) as string) : undefined;
  }

  /** Whether its refresh is over, so that new sends need another grant. */
  get isSpent(): boolean {
    return this.#refresh?.state === 'over';
  }

  /** The grant that its refresh gave. */
  get heir(): Grant | undefined {
    return this.#refresh?.result;
  }

  /** Whether it is about to run out. */
  get isDue(): boolean {
    return this.#renewAt < Infinity && Date.now() >= this.#renewAt;
  }

  /** The ms until it runs out. */
  get timeLeft(): number {
    return this.#expiresAt - Date.now();
  }

  get isUnrefreshed(): boolean {
    return (this.#refresh?.state ?? 'abandoned') === 'abandoned';
  }

  /** Only the first call runs `obtain`, unless all who waited for that have given up. */
  refresh(obtain: (signal: AbortSignal) => Promise<Grant | undefined>): GrantRefresh {
    if (!this.#refresh || this.isUnrefreshed) this.#refresh = new Refresh(obtain);
    return this.#refresh;
  }

  /** Whether `token` is this one, or came from refreshing it. */
  leadsTo(token: string): boolean {
    return this.token === token || !!this.heir?.leadsTo(token);
  }

  enter(): void {
    this.#inFlight++;
  }

  leave(wasAccepted: boolean): void {
    this.#inFlight--;
    this.#wasAccepted ||= wasAccepted;
    if (this.#waiting.length && (this.#wasAccepted || !this.#inFlight)) {
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }

  /** Whether the server took it from any send, which may not be known until those in flight are answered. */
  async hasWorked(): Promise<boolean> {
    if (!this.#wasAccepted && this.#inFlight) await new Promise<void>(resolve => this.#waiting.push(resolve));
    return this.#wasAccepted;
  }
}
