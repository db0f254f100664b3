// What an editor shows for every operation of two documents, and how soon it completes. Argument: <folder>.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openEditor } from '../support/editor.js';
import { ROOT } from '../support/scratch.js';
import { FOLDER, generate, GITHUB } from './generator.js';
import { madeUpCalls, ourNode } from './made-up-calls.js';
import { machine, median, printTable } from './measure.js';

const [folder] = process.argv.slice(2);
const SCRATCH = join(FOLDER, 'scratch.ts');
const OURS = "import { createClient } from './ours.js'; const api = createClient('');\n";
const PEER = JSON.stringify(join(ROOT, 'spec/bench/node_modules/openapi-fetch/dist/index.mjs'));
const THEIRS = `import create from ${PEER}; import type { paths } from './theirs.js'; const api = create<paths>();\n`;

const words = text => text.replace(/[^a-z\d]+/gi, '');

/** The ms of the first completion in a new editor, and of later ones, each after an edit. */
function completionTimes(preamble, codes) {
  const editor = openEditor(SCRATCH, preamble);
  const [first, ...later] = codes.map(code => {
    const began = performance.now();
    if (!editor.completions(code).length) throw new Error(`Nothing completes ${code}`);
    return performance.now() - began;
  });
  return [first, median(later)];
}

async function measure(name) {
  const source = join(folder, name);
  const document = JSON.parse(readFileSync(source, 'utf8'));
  const { text } = await generate(source);
  writeFileSync(join(FOLDER, 'ours.ts'), text);
  execFileSync(process.execPath, [
    join(ROOT, 'node_modules/openapi-typescript/bin/cli.js'),
    source,
    '-o',
    join(FOLDER, 'theirs.d.ts'),
  ]);
  const calls = madeUpCalls(document, text).map(call => ({ ...call, ...document.paths[call.path][call.method] }));
  const editor = openEditor(SCRATCH, OURS);
  const hovers = editor.hovers(calls.map(call => `${ourNode(call)}.¦${call.method}();`).join('\n'));
  const struck = editor.struck(calls.map(call => `${ourNode(call)}.${call.method}()`));
  // Stripe has descriptions and no summaries.
  const shows = ({ summary, description = '' }, index) =>
    words(hovers[index].text).includes(words(summary ?? description).slice(0, 200));
  const described = calls.filter(call => call.summary ?? call.description).length;
  const some = calls
    .filter(call => call.method === 'get')
    .filter((_, index) => index % 60 === 3)
    .slice(0, 4);
  const rounds = Array.from({ length: 3 }, () => [
    completionTimes(
      OURS,
      some.map(call => `${ourNode(call)}.¦`),
    ),
    completionTimes(
      THEIRS,
      some.map(call => `api.GET('${call.path.slice(0, -1)}¦', {})`),
    ),
  ]);
  const ratio = index => `${median(rounds.map(([ours, theirs]) => ours[index] / theirs[index])).toFixed(2)}×`;
  return [
    name,
    `${calls.filter((call, index) => (call.summary ?? call.description) && shows(call, index)).length} of ${described}`,
    `${calls.filter((call, index) => call.deprecated && struck[index]).length} of ${calls.filter(call => call.deprecated).length}`,
    Math.max(...hovers.map(each => each.signature.length)),
    median(hovers.map(each => each.signature.length)),
    ratio(0),
    ratio(1),
  ];
}

console.log(machine());
printTable(
  [
    'Document',
    'Text on hover',
    'Struck through',
    'Longest signature',
    'Median',
    "First completion, against openapi-fetch's time",
    'A later one',
  ],
  [await measure(GITHUB), await measure('stripe.com.json')],
);
