import { discard } from '../reply/hook-reply.js';
import type { IncomingReply } from '../reply/incoming.js';
import type { Reply } from '../types/plugin.js';

/**
 * What one layer of hooks has started. A hook may call `next` many times, drop replies or throw,
 * and whatever it leaves is let go when the layer's own reply is done.
 */
export class Scope {
  readonly #owned: IncomingReply[] = [];
  readonly #handedOut = new Set<Reply>();

  /** `outer` is the layer that owns this one's request, if one does. */
  constructor(private readonly outer: Scope | undefined) {}

  /** Takes a hop as it starts. One that a hook has sent under a signal of its own is that hook's, and never gets here. */
  own(incoming: IncomingReply): void {
    this.#owned.push(incoming);
    this.outer?.own(incoming);
  }

  owns(incoming: IncomingReply): boolean {
    return this.#owned.includes(incoming);
  }

  handOut(reply: Reply): Reply {
    this.#handedOut.add(reply);
    return reply;
  }

  release(): void {
    for (const incoming of this.#owned) incoming.close();
    for (const reply of this.#handedOut) discard(reply);
  }
}
