import { sendNode } from '../node/proxy.js';
import type { ApiNode } from '../types/node.js';

/**
 * Sends now, once, and returns the native Promise, which can be awaited many times.
 * @example
 * const settings = send(api.settings);
 */
export function send<Result>(node: Promise<Result> & { readonly __method: string }): Promise<Result>;
export function send(node: unknown): Promise<unknown> {
  return sendNode(node as ApiNode);
}
