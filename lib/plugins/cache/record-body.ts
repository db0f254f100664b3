import { joined } from '../../util/bytes.js';
import { pulled } from '../../util/pulled.js';

/** Passes a body on as it is read, and gives `onWhole` a copy if it ends cleanly within `maxBytes`. */
export function recordBody(
  body: ReadableStream<Uint8Array>,
  maxBytes: number,
  onWhole: (bytes: Uint8Array) => Promise<void>,
): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  let chunks: Uint8Array[] | undefined = [];
  let size = 0;
  async function read(): Promise<Uint8Array | undefined> {
    const { value } = await reader.read();
    size += value?.length ?? 0;
    if (size > maxBytes) chunks = undefined;
    // The caller may change the chunk that it gets.
    if (value) chunks?.push(new Uint8Array(value));
    else if (chunks) await onWhole(joined(chunks));
    return value;
  }
  return pulled(read, reason => {
    // A cancelled read looks like the end.
    chunks = undefined;
    return reader.cancel(reason);
  });
}
