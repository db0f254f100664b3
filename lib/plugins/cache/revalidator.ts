import type { NextHook } from '../../types/own-plugin.js';
import type { ApiRequest, HookContext, Reply } from '../../types/plugin.js';
import { isNumber } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { omit } from '../../util/records.js';
import { MAY_HIT, Note } from '../stages.js';

/** The cache's part in an attempt. It says that a hit may come, and sends the attempt again when the hit was stale. */
export class Revalidator {
  readonly #running = new Set<string>();
  readonly #again = new Note<(id: string) => void>();

  constructor(private readonly maxBytes: number) {}

  send(request: ApiRequest, next: NextHook): Promise<Reply> {
    const { cache } = request.options;
    const isRead = request.method === 'GET' && cache !== 'no-store' && cache !== 'reload';
    if (request.context?.background || !(isRead || cache === 'only-if-cached')) return next(request);
    const marked = MAY_HIT.on(request, true);
    return next(isRead ? this.#again.on(marked, id => this.#start(id, request, next)) : marked);
  }

  /** Revalidates in the background the entry `id`, which a hop found stale. False if its attempt cannot be repeated. */
  later(hop: ApiRequest, id: string): boolean {
    const again = this.#again.in(hop);
    again?.(id);
    return !!again;
  }

  /** It has a signal of its own, so it outlives the send. If it fails, the entry just stays stale. */
  #start(id: string, request: ApiRequest, next: NextHook): void {
    if (this.#running.has(id)) return;
    this.#running.add(id);
    const controller = new AbortController();
    const { timeout, ...rest } = omit(request.options, name => name === 'streamed');
    // Nobody waits for it, so it must have a limit even where the caller's send has none.
    const options = isNumber(timeout) && timeout < Infinity ? { ...rest, timeout } : rest;
    const context = { ...request.context, attempt: 1, send: {}, background: true } as HookContext;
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
