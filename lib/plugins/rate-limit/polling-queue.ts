import { sleep } from '../../util/timers.js';
import type { Quota, SlotQueue } from './quota.js';

const POLL_MS = 10;

/** A send that has shown no life for this long belonged to a request that the runtime has ended. */
const LEASE_MS = 2000;

interface Ticket {
  seenAt: number;
  hasSlot: boolean;
}

/**
 * For workerd, where one request cannot wake another: the runtime ends a request that has no I/O of its own to
 * wait for, and runs none of its `finally` blocks. So each send polls on its own timer, and holds only a lease.
 */
export class PollingQueue implements SlotQueue {
  /** In the order of arrival, so those with a slot come first. */
  readonly #tickets = new Set<Ticket>();

  constructor(private readonly quota: Quota) {}

  async enter(signal: AbortSignal): Promise<() => void> {
    const ticket = { seenAt: Date.now(), hasSlot: false };
    const heartbeat = setInterval(() => (ticket.seenAt = Date.now()), LEASE_MS / 4);
    const leave = (): void => {
      clearInterval(heartbeat);
      this.#drop(ticket);
    };
    try {
      signal.throwIfAborted();
      while (!this.#isNext(ticket) || this.quota.take()) await sleep(POLL_MS, signal);
    } catch (error) {
      leave();
      throw error;
    }
    ticket.hasSlot = true;
    return leave;
  }

  #isNext(ticket: Ticket): boolean {
    ticket.seenAt = Date.now();
    this.#tickets.add(ticket);
    for (const other of this.#tickets) {
      if (Date.now() - other.seenAt > LEASE_MS) this.#drop(other);
      else if (!other.hasSlot) return other === ticket;
    }
    return false;
  }

  #drop(ticket: Ticket): void {
    if (this.#tickets.delete(ticket) && ticket.hasSlot) this.quota.free();
  }
}
