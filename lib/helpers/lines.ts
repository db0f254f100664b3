import { clientState } from '../clients/create-api.js';
import type { State } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import { splitLines } from '../reply/lines.js';
import { parseJson } from '../reply/parse.js';
import { runResultHooks, settle, validate } from '../send/finish.js';
import { openStream } from '../send/stream.js';
import type { AnyNode } from '../types/node.js';
import type { LineOf } from '../types/result.js';

/** One JSON text of a stream, through the node's `result` hooks and schema. A promise only when there are some. */
export function readValue(state: State, reply: IncomingReply, text: string, line: number): unknown {
  const value = parseJson(reply, text, ` on line ${line}`);
  if (!state.schema && !state.config.plugins.result.length) return value;
  return runResultHooks(state, value, reply).then(hooked => validate(state, hooked, reply.request));
}

async function* readLines(state: State): AsyncGenerator<unknown, void, undefined> {
  const reply = await openStream(state);
  try {
    for await (const batch of splitLines(reply)) {
      for (const { text, number } of batch) if (/\S/.test(text)) yield await readValue(state, reply, text, number);
    }
  } catch (error) {
    throw settle(error, reply.request);
  } finally {
    reply.close();
  }
}

/**
 * The values of an NDJSON reply, as they arrive. Blank lines are skipped, and so is the node's chain.
 * `result` hooks and a schema apply to each line. Leaving the loop closes the connection.
 * @example
 * for await (const row of lines(api.export._AS<Row>())) console.log(row.id);
 */
export function lines<Node extends AnyNode>(node: Node): AsyncGenerator<LineOf<Node['~state']>, void, undefined>;
export function lines(node: AnyNode): AsyncGenerator<unknown, void, undefined> {
  return readLines(clientState(node, 'lines'));
}
