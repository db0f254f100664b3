import { stateOf } from '../node/identity.js';
import type { ApiNode } from '../types/node.js';

/**
 * Sends now, once, and returns the native Promise, which can be awaited many times.
 * @example
 * const settings = send(api.settings);
 */
export function send<Result>(node: Promise<Result> & { readonly __method: string }): Promise<Result>;
export async function send(node: unknown): Promise<unknown> {
  const state = stateOf(node);
  return await state.config.client.send(state, node as ApiNode);
}
