import { expect, it } from '@jest/globals';
import { buildSync } from 'esbuild';
import { echoing, object, ref, TEXT } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';

const { load, outcomeOf, output, save } = generatorIn('spec/support/generated/enum-values');

const listsOf = async schemas =>
  Object.fromEntries(Object.entries(await load(echoing(TEXT, schemas))).filter(([name]) => /Values\d*$/.test(name)));

it('a named enum and an enum field give their values, and a single value gives none', async () => {
  expect(
    await listsOf({
      Status: { ...TEXT, enum: ['open', 'done', null], nullable: true },
      Level: { oneOf: [{ const: 1 }, { const: 2 }] },
      Order: {
        allOf: [object({ pay_by: { enum: ['card', 'cash'] }, kind: { enum: ['order'] }, status: ref('Status') })],
      },
      Open: { anyOf: [{ enum: ['a', 'b'] }, TEXT] },
    }),
  ).toEqual({ StatusValues: ['open', 'done'], LevelValues: [1, 2], OrderPayByValues: ['card', 'cash'] });
});

it('a named enum wins a name, and a type of that name is no clash', async () => {
  expect(
    await listsOf({
      Order: object({ status: { enum: ['a', 'b'] } }),
      OrderStatus: { enum: ['c', 'd'] },
      OrderStatusValues: object({ id: TEXT }),
    }),
  ).toEqual({ OrderStatusValues: ['c', 'd'], OrderStatusValues2: ['a', 'b'] });
});

it('values that are not imported are not in a bundle', async () => {
  await outcomeOf(save('a.json', echoing(TEXT, { Used: { enum: ['kept', 'b'] }, Unused: { enum: ['dropped', 'b'] } })));
  const stdin = { contents: `export { UsedValues } from './${output}';`, resolveDir: '.' };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, packages: 'external' }).outputFiles;
  expect(text.match(/kept|dropped/g)).toEqual(['kept']);
});
