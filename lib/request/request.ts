import type { Body } from '../types/options.js';
import type { ApiRequest, HookContext } from '../types/plugin.js';

/**
 * A request from the moment that its URL and body are encoded. Hooks see it as an `ApiRequest`.
 * Only they are promised a signal, since making one is slow.
 */
export type HttpRequest = Omit<ApiRequest, 'signal'> & {
  readonly signal: AbortSignal | undefined;
  readonly context: HookContext;
};

/** A request as a transport gets it: with an absolute URL, and a body that is ready to send. */
export type Hop = HttpRequest & { readonly body: Body | undefined };
