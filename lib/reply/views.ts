import { platformGlobal } from '../util/platform.js';
import type { IncomingReply } from './incoming.js';

// An IncomingReply in the standard shapes that callers see.

export const toStream = (incoming: IncomingReply, onUse?: () => void): ReadableStream<Uint8Array> =>
  new (platformGlobal('ReadableStream'))<Uint8Array>(
    {
      async pull(controller) {
        onUse?.();
        const chunks = await incoming.next();
        for (const chunk of chunks) controller.enqueue(chunk);
        if (!chunks.length) controller.close();
      },
      cancel(reason) {
        onUse?.();
        incoming.close(reason);
      },
    },
    { highWaterMark: 0 },
  );

export function toResponse(incoming: IncomingReply): Response {
  const { status, statusText, headers, url, ok, hasNoBody } = incoming;
  if (hasNoBody) incoming.close();
  // The constructor refuses some status lines that servers send, and takes no URL.
  const init = {
    headers,
    status: status > 199 && status < 600 ? status : 500,
    statusText: statusText.replace(/[^ -~]/g, ''),
  };
  return Object.defineProperties(new Response(hasNoBody ? null : toStream(incoming), init), {
    url: { value: url },
    status: { value: status },
    ok: { value: ok },
    redirected: { value: !!incoming.log.redirectedTo },
  });
}
