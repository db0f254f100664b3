// Generating against openapi-typescript, checking against openapi-fetch, and the table's bytes. Argument: <folder>.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/scratch.js';
import { compile, FOLDER, GITHUB } from './generator.js';
import { madeUpCalls, openapiFetchCall, ourCall } from './made-up-calls.js';
import { machine, pairedRatio, printTable } from './measure.js';

const [folder] = process.argv.slice(2);
const [ROUNDS, CALLS] = [3, 20];
const at = name => join(FOLDER, name);

function secondsFor(script, ...args) {
  const began = performance.now();
  execFileSync(process.execPath, [join(ROOT, script), ...args], { stdio: 'ignore' });
  return (performance.now() - began) / 1000;
}

function ratioOf(first, second) {
  const rounds = Array.from({ length: ROUNDS }, () => [first(), second()]);
  return `${pairedRatio(...[0, 1].map(side => rounds.map(round => round[side]))).toFixed(2)}×`;
}

function bundled(contents) {
  const options = {
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  };
  return gzipSync(buildSync(options).outputFiles[0].text, { level: 9 }).length;
}

/** A broken import would skip the checking, so only a refused argument may be an error. */
function checkTime(file) {
  const { errors, seconds } = compile(at(file));
  const fatal = errors.find(error => !/error TS(2322|2345|2353|2741)/.test(error));
  if (fatal) throw new Error(fatal);
  return seconds;
}

function compare(name) {
  const source = join(folder, name);
  const generating = ratioOf(
    () => secondsFor('node_modules/openapi-typescript/bin/cli.js', source, '-o', at('theirs.d.ts')),
    () => secondsFor('dist/bin/awaitpoint.js', 'generate', source, '-o', at('ours.ts')),
  );
  // Spread evenly over the document.
  const all = madeUpCalls(JSON.parse(readFileSync(source, 'utf8')), readFileSync(at('ours.ts'), 'utf8'));
  const calls = Array.from({ length: CALLS }, (_, index) => all[Math.floor((index * all.length) / CALLS)]);
  const write = (file, start, call) =>
    writeFileSync(at(file), start + calls.map(each => `await ${call(each)};`).join('\n'));
  write('a.ts', "import { createClient } from './ours.js'; const api = createClient('');\n", ourCall);
  const peer = JSON.stringify(join(ROOT, 'spec/bench/node_modules/openapi-fetch/dist/index.mjs'));
  write(
    'b.ts',
    `import create from ${peer}; import type { paths } from './theirs.js'; const api = create<paths>();\n`,
    openapiFetchCall,
  );
  const checking = ratioOf(
    () => checkTime('a.ts'),
    () => checkTime('b.ts'),
  );
  return [
    name,
    generating,
    checking,
    bundled("export { createClient } from './ours.ts'") - bundled("export { createApi } from 'awaitpoint'"),
  ];
}

console.log(machine());
printTable(
  [
    'Document',
    "Generating, against openapi-typescript's speed",
    "Checking, against openapi-fetch's time",
    'Bytes added to a bundle',
  ],
  [GITHUB, 'stripe.com.json', 'kubernetes.io.json'].map(compare),
);
