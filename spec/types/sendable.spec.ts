import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { generatorIn } from '../support/generator.js';
import { SEED } from '../support/outcomes.js';
import { run } from '../support/programs.js';
import { reply, serve } from '../support/server.js';
import { callOf, documentOf, operation, PLACES, PREAMBLE } from './made-up-operations.js';
import { asTexts, readBody, readParameter } from './read-back.js';

const FOLDER = 'spec/support/generated/sendable';
const { load, save } = generatorIn(FOLDER);
const STRICT = '--strict --noEmit --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');

it('every call that compiles is sent, and the server reads back what was given', async () => {
  const operations = fc.sample(operation, { ...SEED, numRuns: process.env.BULK ? 500 : 80 });
  const { createClient } = await load(documentOf(operations));
  const client = readdirSync(FOLDER).find(name => name.startsWith('client'));
  const start = `import type { createClient } from './${client.replace('.ts', '.js')}';
    declare const create: typeof createClient;
    const made = () => create();
    type Api = ReturnType<typeof made>;
    ${PREAMBLE}
    export const calls = [`;
  const file = save('calls.ts', [start, ...operations.map(callOf), '];'].join('\n'));
  const said = await run(process.execPath, ['node_modules/typescript/bin/tsc', ...STRICT, file]).catch(String);
  const errors = [...said.matchAll(/calls\.ts\((\d+),.*/g)];
  const refused = new Map(errors.map(([message, line]) => [line - start.split('\n').length - 1, message]));

  // A path takes no Date, and only a body's types can see that an interface fits a map of texts.
  const isUnfit = each =>
    each.path.value.source.includes('Date') || PLACES.some(place => each[place].value.source.includes('labels'));
  expect([...refused].filter(([index]) => !operations[index] || !isUnfit(operations[index]))).toEqual([]);
  expect(refused.size).toBeLessThan(operations.length / 2);

  const { calls } = await import(resolve(file));
  const { url, seen } = await serve(res => reply(res, undefined, 204));
  for (const [index, each] of operations.entries()) {
    if (refused.has(index)) continue;
    await calls[index](createClient(url));
    const request = seen.at(-1);
    const read = [
      ...PLACES.map(place => readParameter(request, place, each[place])),
      asTexts(await readBody(request, each.body)),
    ];
    const call = callOf(each, index);
    expect({ call, read }).toEqual({ call, read: [...PLACES, 'body'].map(place => asTexts(each[place].value.data)) });
  }
}, 600_000);
