/** The reason that something rejects with. Success fails the spec. */
export const failure = (work: PromiseLike<unknown>) =>
  Promise.resolve(work).then(
    value => Promise.reject(new Error(`Expected a rejection, got ${String(value)}`)),
    error => error,
  );

export async function collect<T>(items: AsyncIterable<T>, into: T[] = []) {
  for await (const item of items) into.push(item);
  return into;
}

/** The message of the TypeError that a step throws. Anything else fails the spec. */
export function misuseOf(step: () => unknown) {
  try {
    step();
  } catch (error) {
    if (error instanceof TypeError) return error.message;
    throw error;
  }
  throw new Error(`Expected a TypeError from ${step.toString()}`);
}

export const never = () => new Promise<never>(() => undefined);

export const streamOf = (...chunks: (string | Uint8Array)[]) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) {
        controller.enqueue(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);
      }
      controller.close();
    },
  });

export function nested(depth: number) {
  let value: unknown = 1;
  while (depth--) value = { a_b: value };
  return value;
}

/** `npm run test:bulk` runs the long properties again, in full. */
export const SEED = { seed: 20261220, numRuns: process.env.BULK ? 300 : process.env.QUICK ? 30 : 100 };

/** `npm run test:bulk` runs the specs of long queues again, at full size. */
export const QUEUED = process.env.BULK ? 10_000 : 400;
