import { resolve } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import parser from '@typescript-eslint/parser';
import { Linter, RuleTester } from 'eslint';
import ts from 'typescript';
import plugin from '../../lib/eslint.js';

const rule = plugin.rules['no-unsent-request'];
const folder = resolve('spec/lint/project');
const filename = resolve(folder, 'case.tsx');

Object.assign(RuleTester, { describe, it });
const tester = new RuleTester({
  languageOptions: {
    parser,
    parserOptions: { project: 'tsconfig.json', tsconfigRootDir: folder, disallowAutomaticSingleRunInference: true },
  },
});

const IMPORT = "import { send } from 'awaitpoint';\n";

/** What must be reported stands in «», and the suggestion puts `send(…)` round it unless another is given. */
const MISTAKES = [
  ['dropped', '«N»;'],
  ['dropped', 'void «N»;'],
  ['dropped', 'flag && «N»;'],
  ['dropped', 'flag || «N»;'],
  ['dropped', 'flag ? «N» : console.log();'],
  ['dropped', 'void (flag ? null : flag && «N»);'],
  ['dropped', 'console.log(), «N»;'],
  ['dropped', 'const kept = N; «kept»;'],
  ['dropped', 'const make = () => N; «make()»;'],
  ['dropped', 'const make = () => N; «make.call(null)»;'],
  ['dropped', 'async function run() { «N»; }'],
  ['dropped', 'const make = flag ? () => N : null; «make?.()»;', 'make && send(make?.())'],
  ['dropped', 'const make = flag ? () => N : null; void «make?.()»;', '(make && send(make?.()))'],
  ['dropped', 'const find = () => (flag ? N : null); «find()»;', null],
  ['returned', '<button onClick={() => «N»} />;'],
  ['returned', '<button onClick={() => flag && «N»} />;'],
  ['returned', '<button onClick={function () { if (flag) return «N»; }} />;'],
  ['returned', 'listen({ onDone: () => «N» });'],
  ['returned', 'listen({ onDone() { return «N»; } });'],
  ['returned', '[1, 2].forEach(() => «N»);'],
  ['returned', "addEventListener('online', () => «N»);"],
  ['returned', 'onclick = () => «N»;'],
  ['returned', 'const later: () => void = () => «N»;'],
  ['returned', 'setTimeout(() => «N», 5);'],
  ['returned', 'useActionState(() => «N», null);'],
  ['passed', 'const make = () => N; <button onClick={«make»} />;', '() => send(make())'],
  ['passed', 'function make(id: number) { return N; } [1].forEach(«make»);', '(id) => send(make(id))'],
  ['passed', 'const make = (...ids: number[]) => N; listen({ onId: «make» });', '(...args) => send(make(...args))'],
  ['passed', 'const make = ({ type }: Event) => N; onclick = «make»;', '(argument1) => send(make(argument1))'],
  ['passed', 'const onDone = () => N; listen({ «onDone» });', 'onDone: () => send(onDone())'],
  ['passed', 'const all = { make: () => N }; listen({ onDone: «all.make» });', '() => send(all.make())'],
  ['passed', 'const make = () => N; <button onClick={flag ? «make» : undefined} />;', '() => send(make())'],
  ['passed', 'const make = () => N; listen({ onDone: (flag ? close : null) ?? «make» });', '(() => send(make()))'],
  ['passed', 'const make = () => N; const give = (): (() => void) => «make»;', '() => send(make())'],
  ['passed', 'const make = () => N; const all: (() => void)[] = [«make»];', '() => send(make())'],
  ['passed', 'const make = () => N; class Row { go: () => void = «make»; }', '() => send(make())'],
  ['passed', 'const make = () => N; function run(go: () => void = «make») {}', '() => send(make())'],
  ['passed', 'const make = flag ? () => N : undefined; listen({ onDone: «make» });', null],
];

const SOUND = [
  'await N;',
  'void send(N);',
  'N.then(console.log);',
  'void N.catch(console.log);',
  'flag && (await N);',
  'const kept = N;',
  'let kept; kept = N;',
  'let kept; kept ??= N;',
  'const kept = flag ? N : null; kept && console.log();',
  'const list = [N]; list.pop();',
  'Object.freeze(N);',
  'const make = () => N;',
  'function make() { return N; }',
  'listen({ onDone: async () => N });',
  'listen({ onDone: () => send(N) });',
  'listen({ onDone() { function inner() { return N; } } });',
  'listen({ onDone() { const inner = () => N; } });',
  'listen({ onUnknown: () => N });',
  'listen({ onThenable: () => N });',
  'listen({ onNode: () => N });',
  'const make = async () => N; listen({ onDone: make });',
  'await Promise.all([1, 2].map(() => N));',
  'await Promise.resolve().then(() => N);',
  'await Promise.resolve().then<any>(() => N);',
  'await Promise.resolve().catch(() => N);',
  'await Promise.resolve().finally(() => N);',
  'const make = () => N; await Promise.resolve().finally(make);',
  'await N.finally(() => N);',
  'await N._CHAIN(() => N);',
  'const make = () => N; await Promise.resolve().finally(flag ? make : null);',
  'const make = () => N; const all = { make } satisfies Record<string, () => any>;',
  'const all = [() => N] satisfies (() => void)[];',
  'const make = () => N; const all = [make, flag ? make : null];',
  'const make = () => N; const give = () => make;',
  'const make = () => N; function run(go = make) {}',
  'declare function each<Row>(rows: Row[]): void; each([() => JSON.parse("1"), () => N]);',
  'useState(() => N);',
  'useState<any>(() => N);',
  'console.log(N, () => N);',
  'useActionState(async () => N, null);',
];

const NODES = {
  typed: 'shop.tasks(1).delete()',
  untyped: "api('tasks', 1).delete()",
  APIFactory: "factory('tasks', 1)._METHOD('DELETE')",
};

function mistake(messageId, marked, replacement = 'send($1)', [before, after] = [IMPORT, IMPORT]) {
  const code = before + marked.replace(/[«»]/g, '');
  const suggestions = replacement ? [{ messageId: 'send', output: after + marked.replace(/«(.*)»/, replacement) }] : [];
  return { code, filename, errors: [{ messageId, suggestions }] };
}

const forEachNode = Object.entries(NODES).map(([kind, node]) => {
  const fill = code => code.replace(/\bN\b/g, node);
  return {
    kind,
    valid: SOUND.map(code => ({ code: IMPORT + fill(code), filename })),
    invalid: MISTAKES.map(([messageId, code, replacement]) => mistake(messageId, fill(code), replacement)),
  };
});

const SHORT = "import { send as go } from 'awaitpoint';\n";
const WHOLE = "import * as whole from 'awaitpoint';\n";
const TYPES = "import type { AnyNode } from 'awaitpoint';\n";
const others = [
  mistake('dropped', '«api»;', 'send($1)', ['', IMPORT]),
  mistake('dropped', '«api»;', 'send($1)', ["'use client';\n", `'use client';\n${IMPORT}`]),
  mistake('dropped', '«api»;', 'send($1)', [TYPES, TYPES + IMPORT]),
  mistake(
    'dropped',
    '«api»;',
    'send($1)',
    ['toCurl', 'toCurl, send'].map(names => IMPORT.replace('send', names)),
  ),
  mistake('dropped', '«api»;', 'go($1)', [SHORT, SHORT]),
  mistake('dropped', '«api»;', 'whole.send($1)', [WHOLE, WHOLE]),
  mistake('dropped', '(send: number) => { «api»; };', 'sendRequest($1)', [
    IMPORT,
    IMPORT.replace('send', 'send, send as sendRequest'),
  ]),
  mistake('dropped', 'const maybe = flag ? shop : null; «maybe?.tasks(1).delete()»;', 'maybe && send($1)'),
  mistake('dropped', '<Node extends AnyNode>(node: Node) => { «node»; };', null, [TYPES]),
  mistake('passed', 'listen({ onDone: «shop.tasks(1).delete» });', '() => send($1())'),
  mistake('passed', 'listen({ onDone: «api.tasks.get» });', '() => send($1())'),
  mistake('passed', 'listen({ onDone: «api.tasks.post» });', null),
  mistake('returned', 'useEffect(() => «api as typeof api & (() => void)»);', 'void send($1)'),
];

for (const { kind, valid, invalid } of forEachNode) tester.run(`${kind} nodes`, rule, { valid, invalid });
tester.run('other nodes, and the import', rule, {
  valid: [
    'Promise.resolve();',
    'void fetch("/");',
    'JSON.parse("1");',
    'listen({ onDone: () => JSON.parse("1") });',
  ].map(code => ({ code, filename })),
  invalid: others,
});

it('suggests only code that compiles', () => {
  const outputs = [...forEachNode.flatMap(({ invalid }) => invalid), ...others].flatMap(({ errors }) =>
    errors[0].suggestions.map(({ output }) => output),
  );
  const texts = new Map(outputs.map((output, index) => [resolve(folder, `suggested-${index}.tsx`), output]));
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(resolve(folder, 'tsconfig.json'), {}, ts.sys);
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    texts.has(name) ? ts.createSourceFile(name, texts.get(name), version) : getSourceFile(name, version);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...fileNames, ...texts.keys()], options, host));
  expect(outputs.length).toBeGreaterThan(90);
  expect(
    problems.map(({ file, messageText }) => [file?.text, ts.flattenDiagnosticMessageText(messageText, ' ')]),
  ).toEqual([]);
});

it('says how to turn on type information', () => {
  const messages = new Linter().verify('void 0;', [plugin.configs.recommended], 'app.ts');
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('parserOptions.projectService')]);
});

it('leaves JavaScript files alone', () => {
  expect(new Linter().verify('void 0;', [plugin.configs.recommended], 'app.js')).toEqual([]);
});
