import { checkHeader } from '../../request/headers.js';

/*
 *   no token ─┐                  ┌─▶ replaced
 *             ├─▶ refreshing ────┤
 *   held ─────┘                  └─▶ failed
 *
 * It never goes back. So all the sends that had one grant share one refresh and its outcome, however late they fail.
 */
type State =
  | { readonly name: 'no token' | 'held' }
  | { readonly name: 'refreshing' | 'failed'; readonly outcome: Promise<Grant> }
  | { readonly name: 'replaced'; readonly outcome: Promise<Grant>; readonly by: Grant };

/** A token is renewed when a quarter of its life is left, and at most this many ms early. */
const LONGEST_MARGIN = 30_000;

/** One token, or the lack of one, from when it is first sent until it is replaced. */
export class Grant {
  readonly header: string | undefined;
  #state: State;
  readonly #renewAt: number;
  readonly #expiresAt: number;
  #wasAccepted = false;
  #inFlight = 0;
  readonly #waiting: (() => void)[] = [];

  /** `token` is empty for none, and `lifetime` is in ms. */
  constructor(
    readonly token: string,
    lifetime = Infinity,
  ) {
    // The wall clock, since the other one may stop while a phone sleeps.
    this.#expiresAt = Date.now() + lifetime;
    this.#renewAt = this.#expiresAt - Math.min(lifetime / 4, LONGEST_MARGIN);
    this.header = token ? (checkHeader('authorization', `Bearer ${token.trim()}`) as string) : undefined;
    this.#state = { name: token ? 'held' : 'no token' };
  }

  get state(): State['name'] {
    return this.#state.name;
  }

  /** Whether its refresh is over, so that new sends need another grant. */
  get isSpent(): boolean {
    return this.state === 'replaced' || this.state === 'failed';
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
    return !('outcome' in this.#state);
  }

  /** Only the first call runs `obtain`. */
  refresh(obtain: () => Promise<Grant>): Promise<Grant> {
    if ('outcome' in this.#state) return this.#state.outcome;
    const outcome: Promise<Grant> = obtain().then(
      by => {
        this.#state = { name: 'replaced', outcome, by };
        return by;
      },
      (error: unknown) => {
        this.#state = { name: 'failed', outcome };
        throw error;
      },
    );
    this.#state = { name: 'refreshing', outcome };
    return outcome;
  }

  /** Whether `token` is this one, or came from refreshing it. */
  leadsTo(token: string): boolean {
    return this.token === token || (this.#state.name === 'replaced' && this.#state.by.leadsTo(token));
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
