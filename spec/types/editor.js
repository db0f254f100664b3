// Asks TypeScript's language service what an editor would show. Questions come on stdin, and answers go to stdout.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILE = fileURLToPath(new URL('generated/scratch.ts', import.meta.url));
const PREAMBLE = `import type { paths as GitHub } from '@octokit/openapi-types';
import { APIFactory, camelCase, createApi, routes, send, type Endpoints } from 'awaitpoint';
import type { paths } from './shop.js';
const [open, shop, github] = [createApi(''), createApi<paths>(''), createApi<GitHub>('')] as const;
`;

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: name => (name === FILE ? text : ''),
  getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

function errorsOf(mistakes) {
  text = PREAMBLE + mistakes.map(code => `;${code}`).join('\n');
  const firstLine = PREAMBLE.split('\n').length - 1;
  const errors = Object.fromEntries(mistakes.map(code => [code, '']));
  for (const { file, start, messageText } of service
    .getSemanticDiagnostics(FILE)
    .toSorted((a, b) => a.start - b.start)) {
    const message = ts.flattenDiagnosticMessageText(messageText, ' ');
    const { line } = file.getLineAndCharacterOfPosition(start);
    if (line < firstLine) throw new Error(message);
    errors[mistakes[line - firstLine]] += `${message}\n`;
  }
  return errors;
}

function hoverAtEnd(code) {
  text = PREAMBLE + code;
  return ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, text.length - 1).displayParts);
}

function completionsAtEnd(code) {
  text = PREAMBLE + code;
  return service.getCompletionsAtPosition(FILE, text.length, {})?.entries.map(entry => entry.name) ?? [];
}

const { mistakes, hover, completions } = JSON.parse(readFileSync(0, 'utf8'));
console.log(
  JSON.stringify({
    mistakes: errorsOf(mistakes),
    hover: hoverAtEnd(hover),
    completions: completions.map(completionsAtEnd),
  }),
);
