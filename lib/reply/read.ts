import { LimitError, type Subject } from '../errors.js';
import { maxBytesIn } from '../request/option-table.js';
import { concat } from '../util/bytes.js';
import { whenReady, type Soon } from '../util/soon.js';
import type { IncomingReply } from './incoming.js';

const MAX_ERROR_BYTES = 1_048_576; // 1 MiB

export const tooLarge = (request: Subject, limit: number): LimitError =>
  new LimitError(request, `sent more than maxBytes (${limit}): raise it, or use _AS('stream')`);

/** Waits for the whole body, and throws if it is too long or was cut short. */
export function awaitWholeBody(reply: IncomingReply): Soon<void> {
  const limit = maxBytesIn(reply.request.options);
  const announcesMore =
    !reply.isDone &&
    Number(reply.header('content-length')) > limit &&
    !reply.hasNoBody &&
    !reply.header('content-encoding');
  return whenReady(announcesMore ? undefined : reply.fill(limit), () => {
    if (announcesMore || reply.size > limit) throw tooLarge(reply.request, limit);
    if (reply.failure) throw reply.failure.reason;
  });
}

/**
 * The status is the news, so a body that is too long, cut short or stalled only shortens what the error holds.
 * The body stays in the reply, which may yet be the result.
 */
export async function peekErrorBody(reply: IncomingReply): Promise<readonly Uint8Array[]> {
  const limit = Math.min(maxBytesIn(reply.request.options), MAX_ERROR_BYTES);
  await reply.fill(limit);
  return reply.size > limit ? [concat(reply.peek()).subarray(0, limit)] : reply.peek();
}
