import { needStreams } from './platform.js';

/** A stream that reads nothing ahead. `read` gives the next chunk or chunks, and none at the end. */
export const pulled = (
  read: () => Promise<Uint8Array | Uint8Array[] | undefined>,
  cancel: (reason: unknown) => void | Promise<void>,
): ReadableStream<Uint8Array> =>
  new (needStreams())<Uint8Array>(
    {
      async pull(controller) {
        const chunks = [(await read()) ?? []].flat();
        for (const chunk of chunks) controller.enqueue(chunk);
        if (!chunks.length) controller.close();
      },
      cancel,
    },
    { highWaterMark: 0 },
  );
