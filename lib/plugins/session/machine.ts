import { reportTo } from '../../util/report.js';
import type { Grant } from '../bearer/grant.js';

/*
 *                  sign in            sign out, or a refused refresh   a refresh gives a token
 *   unknown        a new user         signed out                       a new user
 *   signed in      a new user         signed out                       the same user, renewed
 *   signed out     a new user         signed out                       cannot happen: nothing refreshes
 */

export type SessionState = 'unknown' | 'signed in' | 'signed out';

export type Standing =
  | { readonly state: 'unknown' | 'signed out'; readonly user?: undefined; readonly grant?: undefined }
  | { readonly state: 'signed in'; readonly user: number; readonly grant: Grant };

/** A session's state, and those who listen to it. */
export class Machine {
  /** How many there have been, which is also the latest one's number. */
  users = 0;
  /** It is aborted when the standing ends, but not when it is renewed. */
  #era = new AbortController();
  readonly #listeners = new Set<() => unknown>();

  constructor(public standing: Standing) {}

  get signal(): AbortSignal {
    return this.#era.signal;
  }

  /** Ends the user before. With no grant, nobody follows her. */
  change(grant: Grant | undefined): void {
    const ended = this.#era;
    this.standing = grant ? { state: 'signed in', user: ++this.users, grant } : { state: 'signed out' };
    this.#era = new AbortController();
    ended.abort();
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) reportTo(listener);
  }

  renew(grant: Grant): void {
    if (this.standing.grant) this.standing = { ...this.standing, grant };
    else this.change(grant);
  }

  subscribe(listener: () => unknown): () => void {
    // One function may be subscribed twice.
    const own = (): unknown => listener();
    this.#listeners.add(own);
    return () => void this.#listeners.delete(own);
  }
}
