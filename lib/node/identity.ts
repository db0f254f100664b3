import type { ApiNode } from '../types/node.js';
import { isFunction } from '../util/guards.js';
import { kindOf, misuse } from '../util/misuse.js';
import type { State } from './state.js';

/** Registered, so that the ESM build's helpers can read the CommonJS build's nodes. */
export const STATE = /* @__PURE__ */ Symbol.for('awaitpoint.state');

export const isNode = (value: unknown): value is ApiNode => isFunction(value) && STATE in value;

export const stateOf = (node: unknown): State =>
  isNode(node)
    ? (node as unknown as { [STATE]: State })[STATE]
    : misuse(`Expected a node such as api.users, not ${kindOf(node)}`);
