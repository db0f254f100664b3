import assert from 'node:assert/strict';

/** The value must have the type that is written, and equal what is expected. */
export const same = <T>(value: T, expected: NoInfer<T>): void => assert.deepEqual(value, expected);

export const failure = (work: PromiseLike<unknown>): Promise<unknown> =>
  Promise.resolve(work).then(
    () => assert.fail('It should have failed'),
    (error: unknown) => error,
  );

export async function idsOf(items: AsyncIterable<{ id: number }>): Promise<number[]> {
  const ids = [];
  for await (const { id } of items) ids.push(id);
  return ids;
}

export const PASSWORD = 'p&ss word';
export const SEEDED = [1, 2, 3, 4, 5, 6, 7];
export const BYTES = new Uint8Array([137, 80, 0, 13, 10, 255]);
export const DRIFTING = { headers: { 'x-drift': '1' } };
