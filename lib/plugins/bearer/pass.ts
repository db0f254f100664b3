import type { ApiRequest } from '../../types/plugin.js';
import { whenReady, type Soon } from '../../util/soon.js';
import type { Grant } from './grant.js';
import type { Keyring } from './keyring.js';

/** What one attempt carries: the app's latest answer, and the grant that goes with it. */
export class Pass {
  #answer: string;
  #grant: Grant;
  #isInFlight = false;

  constructor(
    private readonly keyring: Keyring,
    answer: string,
  ) {
    this.#answer = answer;
    this.#grant = keyring.grantFor(answer);
  }

  get grant(): Grant {
    return this.#grant;
  }

  depart(): void {
    this.#isInFlight = true;
    this.#grant.enter();
  }

  arrive(wasAccepted: boolean): void {
    this.#isInFlight = false;
    this.#grant.leave(wasAccepted);
  }

  /** Asks the app again, after a wait in which the user or the token may have changed. */
  update(): Soon<void> {
    return whenReady(this.keyring.ask(), answer => this.#follow(answer, this.#grant));
  }

  /** Renews a token before it is refused. While the old one is still good, a failure leaves it in use. */
  async renewEarly(request: ApiRequest): Promise<void> {
    const grant = this.#grant;
    try {
      if (await this.renew(request)) return;
    } catch (error) {
      if (!grant.token || grant.timeLeft <= 0) throw error;
    }
    await this.update();
  }

  /** Gets the token that comes after this one. False when its user has gone, so that the request must not go again. */
  async renew(request: ApiRequest): Promise<boolean> {
    const { keyring } = this;
    const before = await keyring.ask();
    const hasChanged = before !== this.#answer;
    const isKnownAlready = hasChanged && (!before || this.#grant.leadsTo(before));
    // A token that is not remembered serves only the sends that waited for it.
    const cameLate = !keyring.remembers(before) && this.#grant.state === 'replaced';
    if (hasChanged || cameLate) this.#follow(before, keyring.grantFor(before));
    if (isKnownAlready) return !!before;
    const renewed = await keyring.renew(before, this.#grant, request);
    const after = await keyring.ask();
    // A function that gives a new token each time says nothing by doing so again.
    const isSameUser = after === before || (!!after && (renewed.leadsTo(after) || hasChanged));
    if (isSameUser) this.#follow(after, renewed);
    return isSameUser;
  }

  /** `lent` serves for as long as the answer is one for which nothing is remembered. */
  #follow(answer: string, lent: Grant): void {
    const keepsLoan = answer === this.#answer && !this.keyring.remembers(answer);
    const grant = keepsLoan ? lent : this.keyring.grantFor(answer);
    if (this.#isInFlight) {
      grant.enter();
      this.#grant.leave(false);
    }
    this.#answer = answer;
    this.#grant = grant;
  }
}
