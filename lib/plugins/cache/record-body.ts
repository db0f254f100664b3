import { joined } from '../../util/bytes.js';

/** Passes a body on as it is read, and gives `onWhole` a copy if it ends cleanly within `maxBytes`. */
export function recordBody(
  body: ReadableStream<Uint8Array>,
  maxBytes: number,
  onWhole: (bytes: Uint8Array) => Promise<void>,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  let chunks: Uint8Array[] | undefined = [];
  let size = 0;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) {
          if (chunks) await onWhole(joined(chunks));
          return controller.close();
        }
        size += value.length;
        if (size > maxBytes) chunks = undefined;
        // The caller may change the chunk that it gets.
        chunks?.push(new Uint8Array(value));
        controller.enqueue(value);
      },
      cancel(reason) {
        // A cancelled read looks like the end.
        chunks = undefined;
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}
