import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Source = Readonly<TSESLint.SourceCode>;

/** What `send` is called at a place, and the edit that imports it, if one is needed. */
type SendName = { name: string; addImport?: (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix };

export function sendAt(place: TSESTree.Node, source: Source): SendName {
  const imports = source.ast.body.filter(statement => statement.type === 'ImportDeclaration');
  const specifiers = imports
    .filter(each => each.source.value === 'awaitpoint' && each.importKind !== 'type')
    .flatMap(each => each.specifiers);
  const variableOf = (name: string) => variableAt(source.getScope(place), name);

  for (const specifier of specifiers) {
    const { name } = specifier.local;
    if (variableOf(name)?.defs[0]?.node !== specifier) continue;
    if (specifier.type === 'ImportNamespaceSpecifier') return { name: `${name}.send` };
    if (isSend(specifier, source)) return { name };
  }

  let name = 'send';
  for (let count = 1; variableOf(name); count++) name = `sendRequest${count === 1 ? '' : count}`;
  const added = name === 'send' ? name : `send as ${name}`;

  const sibling = specifiers.findLast(specifier => specifier.type === 'ImportSpecifier');
  if (sibling) return { name, addImport: fixer => fixer.insertTextAfter(sibling, `, ${added}`) };

  const line = `import { ${added} } from 'awaitpoint';`;
  // A directive, such as 'use client', must stay first.
  const before = imports.at(-1) ?? source.ast.body.findLast(each => 'directive' in each && each.directive);
  return {
    name,
    addImport: fixer =>
      before ? fixer.insertTextAfter(before, `\n${line}`) : fixer.insertTextBefore(source.ast, `${line}\n`),
  };
}

const isSend = (specifier: TSESTree.ImportClause, source: Source) =>
  specifier.type === 'ImportSpecifier' &&
  specifier.importKind !== 'type' &&
  source.getText(specifier.imported) === 'send';

function variableAt(scope: TSESLint.Scope.Scope | null, name: string): TSESLint.Scope.Variable | undefined {
  return scope ? (scope.set.get(name) ?? variableAt(scope.upper, name)) : undefined;
}
