import type { HttpRequest } from '../request/request.js';
import { Clock } from './clock.js';

/** What the hops of one attempt share, whichever hooks stand between them. */
export class AttemptLog {
  /** Where the last redirect led. */
  redirectedTo: string | undefined;
  /** Whether a redirect to another origin dropped a header. */
  withheld = false;
  #clock: Clock | undefined;

  nextClock({ options }: HttpRequest): Clock {
    return (this.#clock = new Clock(options.timeout, this.#clock));
  }
}
