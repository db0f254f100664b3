import { whenReady, type Soon } from '../../util/soon.js';
import type { Slot, SlotQueue } from './quota.js';

/** One attempt's place in a queue, and the slot that it has. */
export class QueueTurn {
  #slot: Slot | undefined;
  #joining: Soon<void> | undefined;
  #isOver = false;

  /** A cache sets `isUsed` when it sends the attempt on. A slot that was not used gives its quota back. */
  constructor(
    private readonly queue: SlotQueue,
    private readonly signal: AbortSignal,
    public isUsed: boolean,
  ) {}

  get hasSlot(): boolean {
    return !!this.#slot;
  }

  join(): Soon<void> {
    if (this.#slot || this.#isOver) return;
    return (this.#joining ??= whenReady(this.queue.enter(this.signal), slot => {
      this.#slot = slot;
      this.#joining = undefined;
      if (this.#isOver) this.leave();
    }));
  }

  /** Gives up the slot, as for work that may need one itself. */
  leave(): void {
    this.#slot?.(!this.isUsed);
    this.#slot = undefined;
  }

  end(): void {
    this.#isOver = true;
    this.leave();
  }
}
