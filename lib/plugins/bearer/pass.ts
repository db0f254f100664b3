import type { ApiRequest } from '../../types/plugin.js';
import { whenReady, type Soon } from '../../util/soon.js';
import type { Grant } from './grant.js';
import type { Keyring } from './keyring.js';
import { isSameCaller, type Caller, type Owner } from './owner.js';

/** Where the next token came from: a refresh, or the app, which had a newer one. Or there is none for this send. */
export type Renewed = 'refreshed' | 'newer' | 'none';

/** What one attempt carries: the app's latest answer, and the grant that goes with it. */
export class Pass {
  #caller: Caller;
  #grant: Grant;
  #isInFlight = false;
  #hasTriedNewer = false;

  constructor(
    private readonly keyring: Keyring,
    readonly owner: Owner,
    caller: Caller,
  ) {
    this.#caller = caller;
    this.#grant = keyring.grantFor(caller);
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
    return whenReady(this.owner.ask(), caller => this.#follow(caller, this.#grant));
  }

  /** Renews a token before it is refused. While the old one is still good, a failure leaves it in use. */
  async renewEarly(request: ApiRequest): Promise<void> {
    const grant = this.#grant;
    try {
      if ((await this.renew(request)) !== 'none') return;
    } catch (error) {
      if (!grant.token || grant.timeLeft <= 0) throw error;
    }
    await this.update();
  }

  /** Gets the token that comes after this one. */
  async renew(request: ApiRequest, hasWaited = false): Promise<Renewed> {
    const { keyring, owner } = this;
    const before = await owner.ask();
    if (hasWaited && this.#seemsGone(before)) return 'none';
    const hasChanged = !isSameCaller(before, this.#caller);
    const found = hasChanged && this.#takeChanged(before);
    if (found) return found;
    // A token that strangers shared serves only those who waited for it.
    if (keyring.isStranger(before) && this.#grant.heir) this.#follow(before, keyring.grantFor(before));
    const waiting = !hasWaited && keyring.sharesNothing(before) && keyring.afterStranger(request.signal);
    if (waiting) return waiting.then(() => this.renew(request, true));
    const renewed = await keyring.renew(before, this.#grant, request).catch(async (error: unknown) => {
      await owner.confirm();
      throw error;
    });
    const after = await owner.ask();
    // It has met its first user, who need not be the one that a stranger's refresh was for.
    if (after.user !== before.user) return this.renew(request, true);
    // A function that gives a new token each time says nothing by doing so again.
    const isExpected = renewed?.leadsTo(after.token) || (hasChanged && after.token);
    if (!renewed || (!isExpected && this.#seemsGone(after))) return 'none';
    this.#follow(after, renewed);
    return 'refreshed';
  }

  /** Without `user`, the only sign that she went during a refresh is that her token changed for no known reason. */
  #seemsGone(now: Caller): boolean {
    const { keyring } = this;
    if (keyring.source.user || now.token === this.#caller.token) return false;
    return !(keyring.sharesNothing(this.#caller) && keyring.accountsFor(now));
  }

  /** Takes what the app has now. Undefined when that still needs a refresh. */
  #takeChanged(caller: Caller): Renewed | undefined {
    const knowsUsers = !!this.keyring.source.user;
    const refused = this.#grant.token;
    this.#follow(caller, this.#grant);
    const { token, isRenewal } = this.#grant;
    if (!token) return knowsUsers ? undefined : 'none';
    if (token === refused) return undefined;
    if (isRenewal) return 'refreshed';
    // Once only, since a function may make a new token for each call.
    if (!knowsUsers || this.#hasTriedNewer) return undefined;
    this.#hasTriedNewer = true;
    return 'newer';
  }

  /** Nothing is remembered for a stranger, so `lent` serves for as long as the answer stays the same. */
  #follow(caller: Caller, lent: Grant): void {
    const keepsLoan = isSameCaller(caller, this.#caller) && this.keyring.isStranger(caller);
    const grant = keepsLoan ? lent : this.keyring.grantFor(caller);
    if (this.#isInFlight) {
      grant.enter();
      this.#grant.leave(false);
    }
    this.#caller = caller;
    this.#grant = grant;
  }
}
