import type { Reply } from '../types/plugin.js';
import { pulled } from '../util/pulled.js';
import { derive } from './hook-reply.js';

/** The same reply, once its body has ended or passed `limit`. It rejects if the body fails before that. */
export async function buffered(reply: Reply, limit: number): Promise<Reply> {
  const reader = reply.body?.getReader();
  if (!reader) return reply;
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit;) {
    const { value } = await reader.read();
    size += value?.length ?? Infinity;
    if (value) chunks.push(value);
  }
  const read = async (): Promise<Uint8Array | undefined> => chunks.shift() ?? (await reader.read()).value;
  return derive(reply, { body: pulled(read, reason => reader.cancel(reason)) });
}
