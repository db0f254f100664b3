import { types } from 'node:util';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { batchOf, NO_ITEM, unbatch } from '../../lib/util/unbatch.js';
import { SEED } from '../support/outcomes.js';

const ITEMS = {
  value: id => id,
  nothing: () => NO_ITEM,
  promise: id => Promise.resolve(id),
  rejection: id => Promise.reject(new Error(`rejected ${id}`)),
  error(id) {
    throw new Error(`threw ${id}`);
  },
};

/** Each group is a connection, and with `recovers` an error moves on to the next. `log` shows what ran, and when. */
async function* sourceOf(groups, recovers, log, isBatched) {
  let id = 0;
  const read = kind => {
    log.push(`made ${++id}`);
    return ITEMS[kind](id);
  };
  for (const kinds of groups) {
    try {
      await Promise.resolve();
      if (isBatched) yield batchOf(kinds, read);
      else {
        for (const kind of kinds) {
          const item = read(kind);
          if (item !== NO_ITEM) yield item;
        }
      }
    } catch (error) {
      log.push(`caught ${error.message}`);
      if (!recovers) throw error;
    } finally {
      log.push('closed');
    }
  }
}

async function drive(generator, calls) {
  const answers: Promise<unknown>[] = [];
  for (const [method, waits] of calls) {
    const argument = { throw: new Error('from the caller'), return: 'returned' }[method];
    answers.push(generator[method](argument).catch(error => error.message));
    if (waits) await answers.at(-1);
  }
  return Promise.all(answers);
}

it('answers any calls, awaited or not, as a plain generator of the same items does', async () => {
  const kinds = fc.constantFrom('value', 'value', 'value', ...Object.keys(ITEMS));
  const call = fc.tuple(fc.constantFrom(...Array(8).fill('next'), 'throw', 'return'), fc.boolean());
  const property = fc.asyncProperty(
    fc.array(fc.array(kinds, { maxLength: 4 })),
    fc.boolean(),
    fc.array(call),
    async (groups, recovers, calls) => {
      const [log, plainLog] = [[], []];
      const answers = await drive(unbatch(sourceOf(groups, recovers, log, true)), calls);
      expect([answers, log]).toEqual([await drive(sourceOf(groups, recovers, plainLog, false), calls), plainLog]);
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 3000 });
});

it('is still a generator to code that checks', () => {
  const generator = unbatch(sourceOf([], false, [], true));
  expect([types.isGeneratorObject(generator), String(generator)]).toEqual([true, '[object AsyncGenerator]']);
  expect(generator[Symbol.asyncIterator]()).toBe(generator);
});
