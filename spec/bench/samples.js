// The share of operations whose sample Ajv accepts against the document's own schema. Argument: <folder>.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApi } from '../../dist/index.js';
import { mock } from '../../dist/testing.js';
import { judgeSamples } from '../support/judged-samples.js';
import { contractFor, GITHUB } from './generator.js';
import { printTable } from './measure.js';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder of documents: npm run bench:samples -- <folder>');

const rows = [];
for (const [index, name] of [GITHUB, 'stripe.com.json', 'kubernetes.io.json'].entries()) {
  const document = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const { contract } = await contractFor(join(folder, name), `samples${index}`);
  const counts = [undefined, 1].map(seed => {
    const verdicts = judgeSamples(document, createApi('http://127.0.0.1:1'), mock({ contract, seed, global: false }));
    const missed = verdicts.filter(({ problem }) => problem);
    for (const each of missed) console.log(`${name}, seed ${seed}: ${each.name}: ${each.problem.slice(0, 200)}`);
    return `${verdicts.length - missed.length} of ${verdicts.length}`;
  });
  rows.push([name, ...counts]);
}
printTable(['Document', 'Accepted with no seed', 'With a seed'], rows);
