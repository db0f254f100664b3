import { abortError } from '../../util/abort.js';
import { whenReady, type Soon } from '../../util/soon.js';
import type { Turn } from '../stages.js';
import type { Slot, SlotQueue } from './quota.js';

/** One run of an attempt's inner hooks, and the slot that it has. */
export class QueueTurn implements Turn {
  /** Set once it has asked for a slot and found none. */
  isPutOff = false;
  #slot: Slot | undefined;
  #isClaimed = false;
  #isOver = false;

  /** With `mayHit`, a slot that is never claimed was not used, and its quota is given back. */
  constructor(
    private readonly queue: SlotQueue,
    private readonly signal: AbortSignal,
    private readonly mayHit: boolean,
  ) {}

  claim(): void {
    if (!this.#isOver && !this.isPutOff) this.#slot ??= this.queue.tryEnter();
    this.isPutOff = !this.#slot;
    if (this.isPutOff) throw abortError('rateLimit has put this request off, and sends it again after the wait');
    this.#isClaimed = true;
  }

  rejoin(): Soon<void> {
    if (this.#slot || this.#isOver) return;
    return whenReady(this.queue.enter(this.signal), slot => {
      this.#slot = slot;
      if (this.#isOver) this.leave();
    });
  }

  leave(): void {
    this.#slot?.(this.mayHit && !this.#isClaimed);
    this.#slot = undefined;
    this.#isClaimed = false;
  }

  end(): void {
    this.#isOver = true;
    this.leave();
  }
}
