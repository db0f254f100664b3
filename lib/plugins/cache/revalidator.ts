import { FACTS, factsOf } from '../../request/facts.js';
import type { ApiRequest, HookContext, NextHook } from '../../types/plugin.js';
import { isNumber } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { omit } from '../../util/records.js';
import { AGAIN } from '../stages.js';

/** Makes an attempt again in the background, when its hit was stale. */
export class Revalidator {
  readonly #running = new Set<string>();

  constructor(private readonly maxBytes: number) {}

  /** Revalidates the entry `id`, which a hop found stale. False if its attempt cannot be repeated. */
  later(hop: ApiRequest, id: string): boolean {
    const again = AGAIN.in(hop);
    if (again && !this.#running.has(id)) this.#start(id, again.request, again.next);
    return !!again;
  }

  /** It has a signal of its own, so it outlives the send. If it fails, the entry just stays stale. */
  #start(id: string, request: ApiRequest, next: NextHook): void {
    this.#running.add(id);
    const controller = new AbortController();
    const { timeout, ...rest } = omit(request.options, name => name === 'streamed');
    // Nobody waits for it, so it must have a limit even where the caller's send has none.
    const options = isNumber(timeout) && timeout < Infinity ? { ...rest, timeout } : rest;
    const facts = { ...factsOf(request), retry: undefined };
    const context = { ...request.context, attempt: 1, send: {}, background: true, [FACTS]: facts } as HookContext;
    const revalidate = async (): Promise<void> => {
      const reader = (await next({ ...request, options, context, signal: controller.signal })).body?.getReader();
      for (let size = 0; reader && size <= this.maxBytes;) size += (await reader.read()).value?.length ?? Infinity;
    };
    void revalidate()
      .catch(noop)
      .finally(() => {
        controller.abort();
        this.#running.delete(id);
      });
  }
}
