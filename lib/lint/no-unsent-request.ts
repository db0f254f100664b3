import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { sendAt } from './send-import.js';
import { sendingCall, sendingNode, sendingVerb, type Rewrite } from './suggestions.js';
import { Types, type Services } from './types.js';
import { branchesOf, dropperOf, nodeMakerOf, nodesIn, verbNameOf } from './unsent.js';

const messages = {
  dropped: 'This request is never sent. Await it, or give it to send().',
  returned: 'This request is never sent, since the caller does not await it. Give it to send().',
  passed: 'This function returns a request that is never sent, since the caller does not await it. Give it to send().',
  send: 'Send it with send().',
  noTypes:
    'This rule needs type information. For this file, use the parser of typescript-eslint, and set languageOptions.parserOptions.projectService to true.',
};

type MessageId = keyof typeof messages;
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

/** The places where a function is handed over by name. */
const handedOver = [
  ':matches(CallExpression, NewExpression) > .arguments',
  'JSXAttribute > JSXExpressionContainer > .expression',
  'ObjectExpression > Property > .value',
  'ArrayExpression > .elements',
  ':matches(AssignmentExpression, AssignmentPattern) > .right',
  'VariableDeclarator[id.typeAnnotation] > .init',
  'PropertyDefinition[typeAnnotation] > .value',
  'ReturnStatement > .argument',
  'ArrowFunctionExpression[expression=true] > .body',
].join(', ');

const isNamed = ({ type }: TSESTree.Node) => /^(Identifier|MemberExpression|CallExpression)$/.test(type);

export const noUnsentRequest: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: 'problem',
    docs: { description: 'Report a request that is built and never sent' },
    hasSuggestions: true,
    messages,
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const services = context.sourceCode.parserServices;
    if (services?.program) return listeners(context, new Types(services as Services));
    return { Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: 'noTypes' }) };
  },
};

function listeners(context: Context, types: Types): TSESLint.RuleListener {
  const source = context.sourceCode;

  function checkDropped(value: TSESTree.Node) {
    for (const node of nodesIn(value, types)) report(context, node, 'dropped', sendingNode(node, types, source));
  }

  function checkReturned(value: TSESTree.Node) {
    const callback = functionAround(value);
    if (!callback || callback.async || callback.generator) return;
    const nodes = nodesIn(value, types);
    const dropper = nodes.length ? dropperOf(callback, types) : undefined;
    if (!dropper) return;
    for (const node of nodes) {
      const sending = sendingNode(node, types, source);
      const voided = sending && ((send: string) => sending(`void ${send}`));
      report(context, node, 'returned', dropper.takesPromise ? sending : voided);
    }
  }

  function checkPassed(value: TSESTree.Node) {
    const verb = verbNameOf(value, types);
    const signature = verb ? undefined : nodeMakerOf(value, types);
    const dropper = (verb ?? signature) && dropperOf(value, types);
    if (!dropper) return;
    if (verb) report(context, value, 'passed', sendingVerb(value, verb, dropper, source));
    if (signature) report(context, value, 'passed', sendingCall(value, signature, dropper, types, source));
  }

  return {
    'ExpressionStatement > .expression, UnaryExpression[operator="void"] > .argument': checkDropped,
    'ReturnStatement > .argument, ArrowFunctionExpression[expression=true] > .body': checkReturned,
    [handedOver]: (value: TSESTree.Node) => branchesOf(value).filter(isNamed).forEach(checkPassed),
  };
}

function functionAround({ parent }: TSESTree.Node): TSESTree.FunctionLike | undefined {
  if (!parent || parent.type === 'FunctionDeclaration') return undefined;
  return parent.type === 'ArrowFunctionExpression' || parent.type === 'FunctionExpression'
    ? parent
    : functionAround(parent);
}

function report(context: Context, node: TSESTree.Node, messageId: MessageId, rewrite: Rewrite | undefined) {
  const suggestion = rewrite && {
    messageId: 'send' as const,
    fix(fixer: TSESLint.RuleFixer) {
      const { name, addImport } = sendAt(node, context.sourceCode);
      const { parent } = node;
      const key = parent?.type === 'Property' && parent.shorthand ? `${context.sourceCode.getText(node)}: ` : '';
      // `&&` and `=>` bind less tightly than the operator in front.
      const isLoose = node.type === 'ChainExpression' || messageId === 'passed';
      const needsBrackets = isLoose && /^(Unary|Logical)Expression$/.test(parent?.type ?? '');
      const code = needsBrackets ? `(${rewrite(name)})` : rewrite(name);
      return [...(addImport ? [addImport(fixer)] : []), fixer.replaceText(node, key + code)];
    },
  };
  context.report({ node, messageId, suggest: suggestion ? [suggestion] : [] });
}
