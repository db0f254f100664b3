import { stateOf } from '../node/identity.js';
import { nextAttempt, prepare } from '../send/prepare.js';
import type { AnyNode, ApiNode } from '../types/node.js';
import type { Body } from '../types/options.js';
import type { Preview } from '../types/plugin.js';

/**
 * The request as the first `send` hook would get it, without sending.
 * @example
 * const { method, url, headers, body } = await preview(api.users.post({ name: 'Ada' }));
 */
export async function preview(node: AnyNode): Promise<Preview> {
  const { method, url, headers, body } = await nextAttempt(await prepare(stateOf(node), node as ApiNode));
  return { method, url, headers: { ...headers }, body: body as Body | undefined };
}
