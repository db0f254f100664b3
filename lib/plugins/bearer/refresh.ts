import { Clock, withinClock } from '../../reply/clock.js';
import type { ApiRequest } from '../../types/plugin.js';
import { abortable } from '../../util/abort.js';
import { noop } from '../../util/noop.js';

/** One call for a new token. It belongs to no send, and its outcome is for all that wait. */
export class Refresh<Result> {
  /** It leaves `running` once, and never comes back. */
  state: 'running' | 'over' | 'abandoned' = 'running';
  /** Undefined until it is over, and if it failed. */
  result: Result | undefined;
  readonly outcome: Promise<Result>;
  readonly #controller = new AbortController();
  #waiters = 0;

  constructor(run: (signal: AbortSignal) => Promise<Result>) {
    const end = (result?: Result): void => {
      if (this.state !== 'running') return;
      this.state = 'over';
      this.result = result;
    };
    this.outcome = run(this.#controller.signal);
    this.outcome.then(end, () => end()).catch(noop);
  }

  /** Waits for as long as this send's own limits allow. The last waiter to give up ends the call. */
  async waitAs(request: ApiRequest): Promise<Result> {
    const clock = new Clock(request.options.timeout);
    this.#waiters++;
    try {
      return await abortable(request.signal, () => withinClock(clock, request, this.outcome));
    } finally {
      clock.stop();
      if (!--this.#waiters && this.state === 'running') {
        this.state = 'abandoned';
        this.#controller.abort();
      }
    }
  }
}
