import type { Reply } from '../types/plugin.js';
import { joined } from '../util/bytes.js';
import { wholeReply } from './whole-reply.js';

/** The same reply, once its body has ended or passed `limit`. It rejects if the body fails before that. */
export async function buffered(reply: Reply, limit: number): Promise<Reply> {
  const { status, statusText, ok, url, headers, body } = reply;
  if (!body) return reply;
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit;) {
    const { done, value } = await reader.read();
    if (done) return wholeReply({ status, statusText, headers }, url, joined(chunks));
    chunks.push(value);
    size += value.length;
  }
  const rest = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const value = chunks.shift() ?? (await reader.read()).value;
        if (value) controller.enqueue(value);
        else controller.close();
      },
      cancel: reason => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return { status, statusText, ok, url, headers, body: rest };
}
