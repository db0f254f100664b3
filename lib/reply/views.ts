import type { Kind } from '../types/result.js';
import { FOR_PHONES } from '../util/build.js';
import { misuse } from '../util/misuse.js';
import { needStreams } from '../util/platform.js';
import { pulled } from '../util/pulled.js';
import type { IncomingReply } from './incoming.js';

// An IncomingReply in the standard shapes that callers see.

export const toStream = (incoming: IncomingReply, onUse?: () => void): ReadableStream<Uint8Array> =>
  pulled(
    () => (onUse?.(), incoming.next()),
    reason => (onUse?.(), incoming.close(reason)),
  );

/** React Native has no streams, and neither its Blob nor its Response can be made of bytes. */
export function checkKind(kind: Kind | undefined): void {
  if (kind === 'stream' || kind === 'response') needStreams();
  if (!FOR_PHONES || (kind !== 'blob' && kind !== 'response')) return;
  if (kind === 'blob' ? 'close' in Blob.prototype : new Response('').body === undefined) {
    misuse(
      `This environment cannot make a ${kind} of a reply: use _AS('bytes') or _AS('result'), or a polyfill of that class`,
    );
  }
}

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
