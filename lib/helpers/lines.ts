import { clientState } from '../clients/create-api.js';
import type { State } from '../node/state.js';
import { charsetIn } from '../reply/charset.js';
import type { IncomingReply } from '../reply/incoming.js';
import { LineReader, onLine, stopIfAborted, type Line } from '../reply/lines.js';
import { decode, parseJson } from '../reply/parse.js';
import { inspect, runResultHooks, validate } from '../send/finish.js';
import { failLoop, openStream } from '../send/send.js';
import type { AnyNode } from '../types/node.js';
import type { LineOf } from '../types/result.js';
import { isString } from '../util/guards.js';
import { batchOf, NO_ITEM, unbatch, type Batch } from '../util/unbatch.js';

/** One JSON text of a stream, through the node's `result` hooks and schema. A promise only when there are some. */
export function readValue(state: State, reply: IncomingReply, text: string, line: number, event?: string): unknown {
  const parsed = parseJson(reply, text, onLine(line));
  const { plugins } = state.config;
  if (!state.schema && !plugins.result.length && !plugins.inspect.length) return parsed;
  return Promise.resolve(parsed).then(async value => {
    inspect(state, value, reply, event ? { event } : undefined);
    return validate(state, await runResultHooks(state, value, reply), reply.request);
  });
}

async function* readLines(state: State): AsyncGenerator<Batch<unknown>, void, undefined> {
  const reply = await openStream(state);
  try {
    const reader = new LineReader(reply, charsetIn(reply.header('content-type') ?? ''));
    let number = 0;
    const valueAt = (line: Line): unknown => {
      number++;
      // Trimming also drops the byte-order mark of a file that was appended.
      const text = (isString(line) ? line : decode(reply, line, reader.encoding, onLine(number))).trimStart();
      stopIfAborted(reply);
      return text ? readValue(state, reply, text, number) : NO_ITEM;
    };
    for (let batch = await reader.next(); batch; batch = await reader.next()) yield batchOf(batch, valueAt);
  } catch (error) {
    reply.close();
    throw await failLoop(state, error, reply.request);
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
export function lines<Node extends AnyNode>(node: Node): AsyncGenerator<LineOf<Node[' state']>, void, undefined>;
export function lines(node: AnyNode): AsyncGenerator<unknown, void, undefined> {
  return unbatch(readLines(clientState(node, 'lines')));
}
