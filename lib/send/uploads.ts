import { refuseReuse } from '../request/body.js';
import { uploadsIn } from '../request/client-body.js';
import type { BodyStream, NodeOptions } from '../types/options.js';

const claimed = /* @__PURE__ */ new WeakSet<object>();

/** Adds the request's streams to `own`, which the send closes however it ends. Another send's stream is refused. */
export function claimUploads(options: NodeOptions, own: BodyStream[]): void {
  for (const stream of uploadsIn(options)) {
    if (own.includes(stream)) continue;
    if (claimed.has(stream)) refuseReuse();
    claimed.add(stream);
    own.push(stream);
  }
}
