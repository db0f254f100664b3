import type { HookContext } from '../types/plugin.js';

/** What a send works out once, for every layer to read. */
export interface Facts {
  /** The base's origin and path. A base that is a function has been called, and is not called again. */
  base: string;
  /** A failure of a request that this one needed, such as its token's. It counts as the attempt's own, and may be retried. */
  setback?: { readonly error: unknown; readonly wait: number | undefined };
}

export const FACTS = /* @__PURE__ */ Symbol.for('awaitpoint.facts');

export const factsIn = (context: HookContext): Facts => context[FACTS] as Facts;

/** In the context of a request that borrows another client's way of connecting: that client's URL. */
export const LENT_BY = /* @__PURE__ */ Symbol.for('awaitpoint.lentBy');
