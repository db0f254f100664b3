// Writes what the type tests compile: the types of four documents, and a walk of every GitHub operation.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const here = name => new URL(name, import.meta.url);

function githubOperations() {
  const text = readFileSync(here('../../node_modules/@octokit/openapi-types/types.d.ts'), 'utf8');
  const { members } = ts
    .createSourceFile('github.d.ts', text, 'latest')
    .statements.find(node => node.name?.text === 'paths');
  return members.flatMap(({ name, type }) =>
    type.members
      .filter(member => !member.questionToken && member.name.text !== 'parameters')
      .map(member => [name.text, member.name.text]),
  );
}

function assertions([path, method], index) {
  const argument = name => `params${index}['${name}']`;
  const names = [...path.matchAll(/\{([^}]+)\}/g)].map(([, name]) => name);
  const segments = path.split('/').filter(Boolean);
  const steps = segments.map(segment =>
    segment.includes('{') ? `(${argument(segment.slice(1, -1))})` : `['${segment}']`,
  );
  const hasDots = segments.every(segment => /^(\{[^}]+\}|[^{]+)$/.test(segment));
  const ways = [
    `._PATH('${path}', { ${names.map(name => `'${name}': ${argument(name)}`).join(', ')} })`,
    ...(hasDots ? [steps.join('')] : []),
  ];
  const operation = `paths['${path}']['${method}']`;
  return [
    names.length ? `declare const params${index}: ${operation}['parameters']['path'];` : '',
    ...ways.map(way => `resultOf(github${way}._${method.toUpperCase()}).is<Documented<${operation}>>();`),
  ].join('\n');
}

const operations = githubOperations();
const walk = `
import type { paths } from '@octokit/openapi-types';
import { createApi } from 'awaitpoint';
import type { typeOf } from '../cases/exactly.js';

// Written apart from the library's own types. A string of a type that is neither JSON nor text arrives as bytes.
type Body<Reply> = Reply extends { content: never } ? undefined : Reply extends { content: infer C }
  ? { [T in keyof C]: T extends \`\${string}json\${string}\` | \`text/\${string}\` ? C[T] : C[T] extends string ? Uint8Array<ArrayBuffer> : C[T] }[keyof C]
  : undefined;
type Codes<Replies> = keyof Replies & (200 | 201 | 202 | 203 | 204 | 205 | 206 | 207);
type Documented<Op extends { responses: object }> = [Codes<Op['responses']>] extends [never] ? unknown : Body<Op['responses'][Codes<Op['responses']>]>;
declare function resultOf<Node>(node: Node): ReturnType<typeof typeOf<Awaited<Node>>>;

const github = createApi<paths>('http://h');
${operations
  .filter((_, index) => process.env.BULK || index % 10 === 0)
  .map(assertions)
  .join('\n')}
`;

mkdirSync(here('generated'), { recursive: true });
for (const name of ['shop', 'kinds']) {
  writeFileSync(here(`generated/${name}.ts`), astToString(await openapiTS(here(`${name}.yaml`))));
}
for (const [name, folder] of Object.entries({ zoo: 'contract', held: 'types' })) {
  const files = [`spec/${folder}/${name}.yaml`, '-o', `spec/types/generated/${name}.ts`];
  execFileSync(process.execPath, ['dist/bin/awaitpoint.js', 'generate', ...files], { stdio: 'pipe' });
}
writeFileSync(here('generated/github.ts'), walk);
writeFileSync(here('generated/tsconfig.json'), JSON.stringify({ extends: '../tsconfig.json', include: ['github.ts'] }));
console.log(JSON.stringify({ paths: new Set(operations.map(([path]) => path)).size, operations: operations.length }));
