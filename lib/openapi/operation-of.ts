import type { AnyNode } from '../index.js';
import { stateOf } from '../node/identity.js';
import { knownBase, routeOf, urlOf } from '../node/state.js';
import { keyOf, pairsIn } from '../request/base.js';
import { Router } from './router.js';

/**
 * The type of a generated module's `operationOf`.
 * @example
 * export const operationOf: OperationOf = defineOperations(['GET /users/{id}']);
 */
export type OperationOf = (node: AnyNode) => string | undefined;

/** The keys of a query that is a part of the document's path, as in `/bucket?acl`. */
const literalKeys = (operation: string): string[] =>
  pairsIn(operation.replace(/#.*/s, '')).flatMap(pair => (pair.includes('{') ? [] : keyOf(pair)));

/**
 * Reads the list of operations of a module that `awaitpoint generate` wrote. Only such modules call it.
 * @example
 * export const operationOf = defineOperations(['GET /users/{id}']);
 */
export function defineOperations(operations: readonly string[]): OperationOf {
  let router: Router<string[]> | undefined;
  function createRouter(): Router<string[]> {
    const groups: Record<string, string[]> = {};
    for (const each of operations) {
      (groups[
        each
          .replace(/\{[^{}]*\}/g, '{}')
          .replace(/[?#].*/s, '')
          .replace(/ \/*/, ' /')
      ] ??= []).push(each);
    }
    for (const group of Object.values(groups)) group.sort((a, b) => literalKeys(b).length - literalKeys(a).length);
    return new Router(groups);
  }
  return node => {
    const state = stateOf(node);
    const route = routeOf(state);
    const group = (router ??= createRouter()).operationAt(route) ?? [];
    const keys = group.length > 1 ? pairsIn(urlOf(state, knownBase(state), route)).map(keyOf) : [];
    return group.find(each => literalKeys(each).every(key => keys.includes(key))) ?? group.at(-1);
  };
}
