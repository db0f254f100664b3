import { noop } from './noop.js';
import { isPending, type Soon } from './soon.js';

export const NO_ITEM = /* @__PURE__ */ Symbol();

/** Items that are at hand. `read` is called for each index in turn, and only when an item is asked for. */
export interface Batch<Item> {
  readonly length: number;
  read(index: number): Soon<Item> | typeof NO_ITEM;
}

export const batchOf = <Input, Item>(
  inputs: readonly Input[],
  read: (input: Input) => Soon<Item> | typeof NO_ITEM,
): Batch<Item> => ({
  length: inputs.length,
  read: index => read(inputs[index] as Input),
});

type Source<Item> = AsyncGenerator<Batch<Item>, void, undefined>;
type Step<Item> = IteratorResult<Item, void>;

/**
 * Turns a generator of batches into a generator of their items. A batch's error is thrown at its `yield`.
 * An async generator spends three microtasks on each item, which is most of the cost of a small one. This spends one.
 */
export function unbatch<Item>(source: Source<Item>): AsyncGenerator<Item, void, undefined> {
  const nextBatch = source.next.bind(source);
  const throwInSource = source.throw.bind(source);
  const closeSource = source.return.bind(source);
  let batch: Batch<Item> | undefined;
  let index = 0;
  let unanswered = 0;
  let latest: Promise<unknown> = Promise.resolve();

  /** The next item or the end. Undefined when a new batch has come in their place. */
  function take(): Step<Item> | Promise<Step<Item> | undefined> {
    try {
      while (batch && index < batch.length) {
        const value = batch.read(index++);
        if (value !== NO_ITEM) return isPending(value) ? awaited(value) : { value, done: false };
      }
      return pull(nextBatch());
    } catch (error) {
      return pull(throwInSource(error));
    }
  }

  async function awaited(item: Promise<Item>): Promise<Step<Item> | undefined> {
    try {
      return { value: await item, done: false };
    } catch (error) {
      return await pull(throwInSource(error));
    }
  }

  /** Takes up the source's answer: its end, or a new batch. */
  async function pull(answer: Promise<Step<Batch<Item>>>): Promise<Step<Item> | undefined> {
    batch = undefined;
    const step = await answer;
    if (step.done) return step;
    batch = step.value;
    index = 0;
    return undefined;
  }

  /** As in any generator, calls are answered in the order in which they were made. */
  function inTurn(start: () => Soon<Step<Item> | undefined>): Promise<Step<Item>> {
    const earlier = unanswered++ ? latest : undefined;
    const answer = async (): Promise<Step<Item>> => {
      try {
        if (earlier) await earlier.catch(noop);
        let step = await start();
        while (!step) step = await take();
        return step;
      } finally {
        unanswered--;
      }
    };
    return (latest = answer());
  }

  function next(): Promise<Step<Item>> {
    if (unanswered) return inTurn(take);
    const step = take();
    return isPending(step) ? inTurn(() => step) : Promise.resolve(step);
  }

  // The source itself is given, so that it is still a generator to code that checks.
  return Object.assign(source as AsyncGenerator<never, void, undefined>, {
    next,
    throw: (error: unknown) => inTurn(() => pull(throwInSource(error))),
    return: (value: void | PromiseLike<void>) => inTurn(() => pull(closeSource(value))),
  });
}
