import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Types } from './types.js';
import { hasRest, type Dropper } from './unsent.js';

/** Writes the code that replaces an expression, given what `send` is called there. */
export type Rewrite = (send: string) => string;

type Source = Readonly<TSESLint.SourceCode>;

/** Nothing for a node that may be undefined, unless the test for that can be written again in front. */
export function sendingNode(node: TSESTree.Node, types: Types, source: Source): Rewrite | undefined {
  if (!types.fitsSend(types.of(node).getNonNullableType())) return undefined;
  if (types.isNode(types.of(node))) return send => `${send}(${source.getText(node)})`;
  const [link, ...others] = node.type === 'ChainExpression' ? optionalLinksIn(node.expression) : [];
  if (!link || others.length) return undefined;
  const tested = link.type === 'CallExpression' ? link.callee : link.object;
  if (!isPlainName(tested)) return undefined;
  return send => `${source.getText(tested)} && ${send}(${source.getText(node)})`;
}

function optionalLinksIn(chain: TSESTree.Node): (TSESTree.CallExpression | TSESTree.MemberExpression)[] {
  if (chain.type !== 'CallExpression' && chain.type !== 'MemberExpression') return [];
  const earlier = optionalLinksIn(chain.type === 'CallExpression' ? chain.callee : chain.object);
  return chain.optional ? [...earlier, chain] : earlier;
}

const isPlainName = (syntax: TSESTree.Node): boolean =>
  syntax.type === 'MemberExpression'
    ? !syntax.computed && isPlainName(syntax.object)
    : syntax.type === 'Identifier' || syntax.type === 'ThisExpression';

/** Wraps the function where it is used. Its other callers may want the node. */
export function sendingCall(
  maker: TSESTree.Node,
  signature: ts.Signature,
  dropper: Dropper,
  types: Types,
  source: Source,
): Rewrite | undefined {
  const mayBeMissing = types.of(maker).isUnion() || !types.isNode(signature.getReturnType());
  if (mayBeMissing || !types.fitsSend(signature.getReturnType()) || !isPlainName(maker)) return undefined;
  const name = source.getText(maker);
  const list =
    hasRest(signature) && dropper.argumentCount ? '...args' : parametersOf(signature, dropper, name).join(', ');
  return send => `(${list}) => ${dropper.takesPromise ? '' : 'void '}${send}(${name}(${list}))`;
}

/** Nothing for a verb that may need a body. */
export function sendingVerb(verb: TSESTree.Node, name: string, dropper: Dropper, source: Source): Rewrite | undefined {
  if (/^(post|put|patch)$/.test(name)) return undefined;
  return send => `() => ${dropper.takesPromise ? '' : 'void '}${send}(${source.getText(verb)}())`;
}

/** A parameter with a pattern has no name, and one must not hide a name that the call uses. */
function parametersOf(signature: ts.Signature, dropper: Dropper, callee: string): string[] {
  const taken = ['send', ...callee.split('.')];
  return signature.parameters
    .slice(0, dropper.argumentCount)
    .map(({ name }, index) => (name.startsWith('__') || taken.includes(name) ? `argument${index + 1}` : name));
}
