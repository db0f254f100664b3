import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { clientState } from '../clients/create-api.js';
import { NetworkError, ParseError } from '../errors.js';
import { withOptions, type State } from '../node/state.js';
import type { IncomingReply } from '../reply/incoming.js';
import { checkSize, splitLines } from '../reply/lines.js';
import { settle } from '../send/finish.js';
import { openStream } from '../send/stream.js';
import type { AnyNode } from '../types/node.js';
import type { EventDataOf } from '../types/result.js';
import { misuse } from '../util/misuse.js';
import { A_BOOLEAN, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { sleep } from '../util/timers.js';
import { readValue } from './lines.js';

/**
 * One server-sent event.
 * @example
 * const isDone = ({ data }: ServerEvent) => data === '[DONE]';
 */
export interface ServerEvent<Data = string> {
  /** `'message'` unless the server named it. */
  readonly event: string;
  /** Text, or parsed JSON on a node with `_AS('json')` or a schema. */
  readonly data: Data;
  /** The last id that the server gave, on this event or an earlier one. */
  readonly id: string | undefined;
}

/** What outlives one connection. */
interface Position {
  id: string | undefined;
  waitMs: number;
}

const DEFAULT_WAIT = 1000;

async function* eventsIn(state: State, reply: IncomingReply, position: Position): AsyncGenerator<ServerEvent<unknown>> {
  const type = reply.header('content-type') ?? '';
  if (/^[^;]*(json|html|xml)/i.test(type)) {
    throw new ParseError(reply.request, `sent ${type}, not an event stream`, reply.status, '');
  }
  const isJson = state.schema ?? state.config.kind === 'json';
  const blocks: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: block => blocks.push(block), onRetry: ms => (position.waitMs = ms) });
  let size = 0;
  let holdsData = false;
  for await (const batch of splitLines(reply)) {
    for (const line of batch) {
      if (line.text[0] === ':') continue;
      if (line.text) {
        checkSize(reply, (size += line.size), 'an event');
        holdsData ||= !line.ended || /^data(:|$)/.test(line.text);
        if (line.ended) parser.feed(`${line.text}\n`);
        continue;
      }
      // The parser drops a block that has only an id, but that id counts. An empty data line makes it report every block.
      parser.feed('data\n\n');
      const { event = 'message', data, id = position.id } = blocks.pop() ?? { data: '' };
      position.id = id || undefined;
      size = 0;
      holdsData = false;
      if (data) {
        yield {
          event,
          data: isJson ? await readValue(state, reply, data.slice(0, -1), line.number - 1) : data.slice(0, -1),
          id: position.id,
        };
      }
    }
  }
  if (holdsData) throw new NetworkError(reply.request, 'ended in the middle of an event');
}

/** A header holds bytes, and the standard sends an id as UTF-8. */
const toHeaderText = (id: string): string =>
  Array.from(new TextEncoder().encode(id), byte => String.fromCharCode(byte)).join('');

async function* readEvents(state: State, reconnect: boolean): AsyncGenerator<ServerEvent<unknown>, void, undefined> {
  const position: Position = { id: undefined, waitMs: DEFAULT_WAIT };
  const first = withOptions(state, { headers: { accept: state.config.options.headers.accept ?? 'text/event-stream' } });
  for (let next = first; ;) {
    const reply = await openStream(next);
    const resumedFrom = position.id;
    try {
      // 204 is how a server says not to come back.
      if (reply.status === 204) return;
      yield* eventsIn(state, reply, position);
      if (!reconnect) return;
    } catch (error) {
      if (!(reconnect && error instanceof NetworkError)) throw settle(error, reply.request);
    } finally {
      reply.close();
    }
    await sleep(position.waitMs, reply.request.options.signal);
    if (position.id !== resumedFrom) {
      next = withOptions(first, { headers: { 'last-event-id': position.id && toHeaderText(position.id) } });
    }
  }
}

/**
 * Server-sent events, on any method. With `reconnect`, a stream that ends or breaks is resumed with
 * `Last-Event-ID`. The node's chain is skipped. Leaving the loop closes the connection.
 * @example
 * for await (const { data } of events(api.chat.post({ prompt }))) console.log(data);
 */
export function events<Node extends AnyNode>(
  node: Node,
  settings?: { reconnect?: boolean | undefined },
): AsyncGenerator<ServerEvent<EventDataOf<Node['~state']>>, void, undefined>;
export function events(
  node: AnyNode,
  settings: { reconnect?: boolean | undefined } = {},
): AsyncGenerator<ServerEvent<unknown>, void, undefined> {
  checkSettings('events', settings, { reconnect: A_BOOLEAN });
  const state = clientState(node, 'events');
  if (settings.reconnect && isStream(state.config.options.body)) {
    misuse('events cannot reconnect with a stream body, which can be sent once');
  }
  return readEvents(state, settings.reconnect ?? false);
}
