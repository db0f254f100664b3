import { createNode } from '../node/proxy.js';
import { reconfigure, type State } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import { sendWith } from './send.js';

/** Sends, and resolves at the headers of a 2xx. The caller must close the reply. */
export function openStream(state: State): Promise<IncomingReply> {
  const streamed = reconfigure(state, { kind: 'stream' });
  return sendWith(streamed, createNode(streamed), (_value, reply) => reply);
}
