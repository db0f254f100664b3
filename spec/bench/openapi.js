// Generates a client for each document in a folder, and type-checks a seeded sample. Arguments: <folder> [sample size] [seed].
import { createHash } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checked, compile, FIVE, FOLDER, generate } from './generator.js';
import { machine } from './measure.js';

const [folder, sampleSize = 150, seed = 1] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder of documents: npm run bench:openapi -- <folder>');

const names = readdirSync(folder, { recursive: true }).filter(name => /(^|\/)[^_/][^/]*\.(json|ya?ml)$/.test(name));
const rank = name => (FIVE.includes(name) ? '' : createHash('sha1').update(`${seed} ${name}`).digest('hex'));
const sample = names.toSorted((a, b) => rank(a).localeCompare(rank(b))).slice(0, Number(sampleSize));

const began = performance.now();
const modules = [];
let [generated, operations] = [0, 0];
for (const name of names) {
  try {
    const result = await generate(join(folder, name));
    generated++;
    operations += result.operations;
    if (!sample.includes(name)) continue;
    modules.push(join(FOLDER, `${name.replace(/\W/g, '-')}.ts`));
    writeFileSync(modules.at(-1), checked(result.text));
  } catch (error) {
    console.log(`${name}: ${error.constructor.name === 'DocumentError' ? error.message : error.stack}`);
  }
}
const seconds = Math.round((performance.now() - began) / 1000);
console.log(
  `${machine()}\n${generated} of ${names.length} documents generate, with ${operations} operations, in ${seconds} s.`,
);

const errors = [];
for (let start = 0; start < modules.length; start += 50) {
  errors.push(...compile(...modules.slice(start, start + 50)).errors);
}
for (const error of errors.slice(0, 20)) console.log(error.slice(0, 400));
console.log(`The ${modules.length} modules of the sample have ${errors.length} type errors.`);
