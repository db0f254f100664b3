// Runs the built rule over the TypeScript and JavaScript files of some folders, and prints what it reports.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import parser from '@typescript-eslint/parser';
import awaitpoint from 'awaitpoint/eslint';
import { Linter } from 'eslint';
import ts from 'typescript';

const files = process.argv.slice(2).flatMap(folder => ts.sys.readDirectory(resolve(folder), ['.ts', '.js']));
const program = ts.createProgram(files, {
  strict: true,
  allowJs: true,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
});
const config = {
  ...awaitpoint.configs.recommended,
  files: ['**/*.ts', '**/*.js'],
  languageOptions: { parser, parserOptions: { programs: [program] } },
  linterOptions: { reportUnusedDisableDirectives: false },
};
const reports = files.flatMap(file =>
  new Linter()
    .verify(readFileSync(file, 'utf8'), [config], file)
    .map(({ line, message }) => `${file}:${line} ${message}`),
);
console.log(JSON.stringify({ files: files.length, reports }));
