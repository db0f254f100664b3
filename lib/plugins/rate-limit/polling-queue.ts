import { throwIfAborted } from '../../util/abort.js';
import { isNumber } from '../../util/guards.js';
import type { Soon } from '../../util/soon.js';
import { sleep } from '../../util/timers.js';
import type { Quota, Slot, SlotQueue } from './quota.js';

const POLL_MS = 10;

/** A send that has shown no life for this long belonged to a request that the runtime has ended. */
const LEASE_MS = 2000;

interface Ticket {
  seenAt: number;
  slot?: Slot;
}

/**
 * For workerd, where one request cannot wake another: the runtime ends a request that has no I/O of its own to
 * wait for, and runs none of its `finally` blocks. So each send polls on its own timer, and holds only a lease.
 */
export class PollingQueue implements SlotQueue {
  /** In the order of arrival, so those with a slot come first. */
  readonly #tickets = new Set<Ticket>();

  constructor(private readonly quota: Quota) {}

  enter(signal: AbortSignal): Soon<Slot> {
    throwIfAborted(signal);
    const ticket = { seenAt: Date.now() };
    const heartbeat = setInterval(() => (ticket.seenAt = Date.now()), LEASE_MS / 4);
    const leave: Slot = wasUnused => {
      clearInterval(heartbeat);
      this.#drop(ticket, wasUnused);
    };
    const poll = (): Soon<Slot> =>
      this.#admit(ticket)
        ? leave
        : sleep(POLL_MS, signal).then(poll, (error: unknown) => {
            leave();
            throw error;
          });
    return poll();
  }

  #admit(ticket: Ticket): boolean {
    const taken = this.#isNext(ticket) ? this.quota.take() : Infinity;
    if (!isNumber(taken)) ticket.slot = taken;
    return !!ticket.slot;
  }

  #isNext(ticket: Ticket): boolean {
    ticket.seenAt = Date.now();
    this.#tickets.add(ticket);
    for (const other of this.#tickets) {
      if (Date.now() - other.seenAt > LEASE_MS) this.#drop(other);
      else if (!other.slot) return other === ticket;
    }
    return false;
  }

  #drop(ticket: Ticket, wasUnused?: boolean): void {
    if (this.#tickets.delete(ticket)) ticket.slot?.(wasUnused);
  }
}
