// Asks what an editor would show. Questions come on stdin as [method, argument] pairs, and answers go to stdout.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openEditor } from '../support/editor.js';

const { preamble, questions, newline } = JSON.parse(readFileSync(0, 'utf8'));
const editor = openEditor(fileURLToPath(new URL('generated/scratch.ts', import.meta.url)), preamble, newline);
console.log(JSON.stringify(questions.map(([method, argument]) => editor[method](argument))));
