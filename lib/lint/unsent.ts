import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { membersOf, type Types } from './types.js';

// Which values are nodes, and which places drop a value. Where it is unsure, it says nothing.

/** The expressions that may give this one its value. The left of `&&` is only tested. */
export function branchesOf(value: TSESTree.Node): TSESTree.Node[] {
  switch (value.type) {
    case 'ConditionalExpression':
      return [...branchesOf(value.consequent), ...branchesOf(value.alternate)];
    case 'LogicalExpression':
      return branchesOf(value.right);
    case 'SequenceExpression':
      return value.expressions.flatMap(branchesOf);
    default:
      return [value];
  }
}

/** An assignment keeps its node, and a call such as `nodes.pop()` is made for its effect. */
function isForItsEffect(value: TSESTree.Node, types: Types): boolean {
  const inner = value.type === 'ChainExpression' ? value.expression : value;
  if (inner.type !== 'CallExpression') return inner.type === 'AssignmentExpression';
  const { name, isBuiltIn } = types.calleeOf(inner);
  return isBuiltIn && name !== 'call' && name !== 'apply';
}

export function nodesIn(value: TSESTree.Node, types: Types): TSESTree.Node[] {
  return branchesOf(value).filter(branch => types.mayBeNode(types.of(branch)) && !isForItsEffect(branch, types));
}

/** The signature of a function that is not itself a node, if it may return one. */
export function nodeMakerOf(value: TSESTree.Node, types: Types): ts.Signature | undefined {
  const type = types.of(value).getNonNullableType();
  if (types.mayBeNode(type)) return undefined;
  return type.getCallSignatures().find(signature => types.mayBeNode(signature.getReturnType()));
}

/** The name of a node's verb. Its signatures are generic, so their results do not show as nodes. */
export function verbNameOf(value: TSESTree.Node, types: Types): string | undefined {
  if (value.type !== 'MemberExpression' || value.computed) return undefined;
  const { name } = value.property;
  const isVerb = /^(get|head|post|put|patch|delete)$/.test(name) && types.isNode(types.of(value.object));
  return isVerb ? name : undefined;
}

/** A caller that will not await the node which its callback returns. */
export type Dropper = {
  /** How many arguments it gives the callback, at most. */
  argumentCount: number;
  /** React refuses a promise from an effect. */
  takesPromise: boolean;
};

/** The types of these do not tell: the first awaits only objects, and a browser's timers take any `Function`. */
const droppersByName = new Map<string | undefined, Dropper>([
  ['useActionState', { argumentCount: 2, takesPromise: true }],
  ['setTimeout', { argumentCount: 0, takesPromise: true }],
  ['setInterval', { argumentCount: 0, takesPromise: true }],
]);

/** The largest expression around a value that is only a choice, or also only a container. */
function outermost(value: TSESTree.Node, kinds: RegExp): TSESTree.Node {
  return value.parent && kinds.test(value.parent.type) ? outermost(value.parent, kinds) : value;
}

export function dropperOf(callback: TSESTree.Node, types: Types): Dropper | undefined {
  // `satisfies` keeps the function's own type, so its callers still see the node.
  const container = outermost(callback, /^((Conditional|Logical|Object|Array)Expression|Property)$/);
  if (container.parent?.type === 'TSSatisfiesExpression') return undefined;

  const argument = outermost(callback, /^(Conditional|Logical)Expression$/);
  const { parent } = argument;
  if (parent?.type === 'CallExpression' && parent.arguments[0] === argument) {
    const { name } = types.calleeOf(parent);
    // It is typed `void`, but awaits.
    if (name === 'finally') return undefined;
    const hasMoreArguments = name !== 'useActionState' && parent.arguments.length > 2;
    if (droppersByName.has(name) && !hasMoreArguments) return droppersByName.get(name);
  }

  const expected = types.expectedOf(callback);
  const signatures = expected ? membersOf(expected).flatMap(member => member.getCallSignatures()) : [];
  const [signature] = signatures;
  if (!signature || !signatures.every(each => dropsResult(each, types))) return undefined;
  const results = membersOf(signature.getReturnType());
  return {
    argumentCount: hasRest(signature) ? Infinity : signature.parameters.length,
    takesPromise: results.length === 1 || results.some(result => result.getProperty('then')),
  };
}

/** By the declared result: `then` takes a `T`, and awaits it even where that turns out to be `void` or `any`. */
function dropsResult(signature: ts.Signature, types: Types): boolean {
  // A result that nobody wrote was inferred from another function, such as a table's first row.
  if (!signature.declaration?.type) return false;
  const { checker } = types;
  const results = membersOf(types.declaredResultOf(signature));
  const isAskedFor = (result: ts.Type) =>
    result.getSymbol()?.name === 'PromiseLike' || types.isNode(result) || result.isTypeParameter();
  const isIgnored = (result: ts.Type) => result === checker.getVoidType() || result === checker.getAnyType();
  return results.some(isIgnored) && !results.some(isAskedFor);
}

export function hasRest(signature: ts.Signature): boolean {
  const last = signature.parameters.at(-1)?.valueDeclaration;
  return !!last && 'dotDotDotToken' in last && !!last.dotDotDotToken;
}
