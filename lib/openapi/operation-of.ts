import type { AnyNode } from '../index.js';
import { stateOf } from '../node/identity.js';
import { routeOf } from '../node/state.js';
import { Router } from './router.js';

/**
 * The type of a generated module's `operationOf`.
 * @example
 * export const operationOf: OperationOf = defineOperations(['GET /users/{id}']);
 */
export type OperationOf = (node: AnyNode) => string | undefined;

/**
 * Reads the list of operations of a module that `awaitpoint generate` wrote. Only such modules call it.
 * @example
 * export const operationOf = defineOperations(['GET /users/{id}']);
 */
export function defineOperations(operations: readonly string[]): OperationOf {
  let router: Router<string> | undefined;
  return node => {
    router ??= new Router(Object.fromEntries(operations.map(each => [each.replace(/ \/*/, ' /'), each])));
    return router.operationAt(routeOf(stateOf(node)));
  };
}
