import { HTTPError, withoutQuery } from '../errors.js';
import { isNode, stateOf } from '../node/identity.js';
import { pathOf, routeOf, textOf } from '../node/state.js';
import type { BaseSource } from '../request/base.js';
import { trimSlash } from '../request/url.js';
import type { AnyNode } from '../types/node.js';
import type { ErrorOf } from '../types/parts.js';
import { A_COUNT, enforce } from '../util/rules.js';

const nameOf = (base: BaseSource): unknown =>
  typeof base === 'function' ? base.given : base.origin + trimSlash(base.path);

/**
 * Whether `error` is an HTTPError of this node's method and path, and of `status` if that is given. It sends nothing.
 * @example
 * if (isErrorOf(error, shop.orders._POST, 422)) show(error.body.field);
 */
export function isErrorOf<Node extends AnyNode, const Status extends number = never>(
  error: unknown,
  node: Node,
  status?: Status,
): error is ErrorOf<Node, [Status] extends [never] ? unknown : Status>;
export function isErrorOf(error: unknown, node: AnyNode, status?: number): boolean {
  const state = stateOf(node);
  const { base, options } = state.config;
  enforce(A_COUNT, "isErrorOf's status", status);
  if (!(error instanceof HTTPError) || error.method !== options.method || (status ?? error.status) !== error.status) {
    return false;
  }
  if (typeof base !== 'function' && error.url === withoutQuery(textOf(state))) return true;
  // A request hook may have changed how the path ends, and a base that is a function is not known without calling it.
  const sent = isNode(error['~node']) && stateOf(error['~node']);
  if (!sent || nameOf(sent.config.base) !== nameOf(base) || routeOf(sent).link?.isOutside) return false;
  return pathOf(sent, sent.config.options) === pathOf(state, options);
}
