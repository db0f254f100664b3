import type { PlacedHook, Stage } from '../types/own-plugin.js';
import type { ApiRequest, HookContext } from '../types/plugin.js';
import { whenReady, type Soon } from '../util/soon.js';

/*
 * How the built-in plugins stand to one another, in whatever order they were added. Outermost first:
 *
 *   each attempt   cache > queue            with `bearer` and users' hooks where they were added
 *   each hop       credentials and cookies > cache > sharing > log > wire
 *
 * - Credentials and cookies are ordinary hooks, and the cache and sharing are `innermost`. So those two see the headers
 *   as they go on the wire, and nobody gets another's reply.
 * - The cache is outside sharing, so each sharer's own timeout can be answered with a stale reply. It tells sharing
 *   which writes it has seen, so that a read from before a write is never stored as one from after it.
 * - The cache is outside the queue, so a hit takes no slot, and a revalidation goes through the queue, the later hooks
 *   and the cookie jar as an attempt of its own.
 * - `bearer` inside a queue gives up its slot while it refreshes. Outside one, it asks for the token again at the hop.
 *
 * The notes at the end of this file are all that they say to one another.
 */

const isOf =
  (name: string) =>
  ({ stage }: PlacedHook): boolean =>
    stage?.name === name;

/** A cache's `send` does not change the request, so it can move outwards to just before the first queue. */
function cacheBeforeQueue(hooks: readonly PlacedHook[]): readonly PlacedHook[] {
  const index = hooks.findIndex(isOf('queue'));
  const queue = hooks[index];
  if (!queue) return hooks;
  const inner = hooks.slice(index);
  const caches = inner.filter(isOf('cache')).map(hook => ({ ...hook, depth: queue.depth }));
  return [...hooks.slice(0, index), ...caches, ...inner.filter(hook => !isOf('cache')(hook))];
}

/** It is sharing that moves, since moving the cache outwards could hide a credential from it. */
function sharingAfterCache(hooks: readonly PlacedHook[]): readonly PlacedHook[] {
  const outer = hooks.slice(0, hooks.findLastIndex(isOf('cache')) + 1);
  const sharing = isOf('sharing');
  return [...outer.filter(hook => !sharing(hook)), ...outer.filter(sharing), ...hooks.slice(outer.length)];
}

/** Deeper than `innermost`, so that it also stays inside the hooks that are added later. */
const logAtWire = (hooks: readonly PlacedHook[]): readonly PlacedHook[] =>
  hooks.map(hook => (isOf('log')(hook) ? { ...hook, depth: 3 } : hook)).sort((a, b) => a.depth - b.depth);

const arrange: Stage['arrange'] = ({ send, hop }) => ({
  send: cacheBeforeQueue(send),
  hop: logAtWire(sharingAfterCache(hop)),
});

export const stage = (name: Stage['name']): Stage => ({ name, arrange });

/** An attempt's place in one queue. */
export interface Turn {
  /** The attempt is about to go on the wire. If it has to wait first, this throws, and the queue runs it again. */
  claim(): void;
  /** Gives up the slot, for work that may need one itself. */
  leave(): void;
  rejoin(): Soon<void>;
}

/** A kind of note in a request's `context`. Its key is the same in the ESM and the CommonJS build. */
export class Note<Value> {
  readonly #key: symbol;

  /** With no name, it is for one instance of a plugin alone. */
  constructor(name?: string) {
    this.#key = name ? Symbol.for(`awaitpoint.${name}`) : Symbol();
  }

  in({ context }: Pick<ApiRequest, 'context'>): Value | undefined {
    return context?.[this.#key] as Value | undefined;
  }

  addTo(context: HookContext | undefined, value: Value): HookContext {
    return Object.assign({ attempt: 1, send: {} }, context, { [this.#key]: value });
  }

  /** The request with this note. */
  on(request: ApiRequest, value: Value, headers = request.headers): ApiRequest {
    const { method, url, body, options, signal } = request;
    return { method, url, headers, body, options, signal, context: this.addTo(request.context, value) };
  }
}

/** From the cache to a queue: it may answer this attempt itself, and will claim a slot if it does not. */
export const MAY_HIT = /* @__PURE__ */ new Note<boolean>('mayHit');

/** From each queue to the hooks inside it, outermost first. */
export const TURNS = /* @__PURE__ */ new Note<readonly Turn[]>('turns');

/** From the cache to sharing: how many writes it had seen when this read began. */
export const WRITES_SEEN = /* @__PURE__ */ new Note<number>('writesSeen');

export function leaveQueues(request: ApiRequest): void {
  for (const turn of TURNS.in(request) ?? []) turn.leave();
}

export const rejoinQueues = (request: ApiRequest): Soon<void> =>
  (TURNS.in(request) ?? []).reduce<Soon<void>>((earlier, turn) => whenReady(earlier, () => turn.rejoin()), undefined);
