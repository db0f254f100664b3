import { clientState } from '../clients/create-api.js';
import { NetworkError, ParseError, TimeoutError } from '../errors.js';
import { withOptions, type State } from '../node/state.js';
import { EventParser, type StreamPosition } from '../reply/event-parser.js';
import type { IncomingReply } from '../reply/incoming.js';
import { LineReader, stopIfAborted, type Line } from '../reply/lines.js';
import { uploadsIn } from '../request/client-body.js';
import { inspect } from '../send/finish.js';
import { failLoop, openStream } from '../send/send.js';
import type { ServerEvent } from '../types/events.js';
import type { AnyNode } from '../types/node.js';
import type { EventOf } from '../types/result.js';
import { toByteText } from '../util/bytes.js';
import { isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_BOOLEAN, checkSettings } from '../util/rules.js';
import { whenReady, type Soon } from '../util/soon.js';
import { sleep } from '../util/timers.js';
import { batchOf, NO_ITEM, unbatch, type Batch } from '../util/unbatch.js';
import { readValue } from './lines.js';

interface Position extends StreamPosition {
  /** The last id that a header can hold. */
  resumeFrom: string | undefined;
}

const DEFAULT_WAIT = 1000;

/** How many APIs end a stream of JSON events. */
const END_OF_JSON = '[DONE]';

/** No transport can send a control character in a header. */
const canResumeFrom = (id: string | undefined): boolean => !/[^\t -~\x80-\uffff]/.test(id ?? '');

const isBrokenStream = (error: unknown): boolean =>
  error instanceof NetworkError || (error instanceof TimeoutError && error.limit === 'idle');

const notEvents = (reply: IncomingReply, type: string): ParseError =>
  new ParseError(reply.request, `sent ${type || 'text'}, not an event stream`, reply.status, '');

const withJson = (state: State, reply: IncomingReply, event: ServerEvent, line: number): Soon<ServerEvent<unknown>> =>
  whenReady(readValue(state, reply, event.data, line, event.event), data => ({ ...event, data }));

/** The events of one connection. Tells whether the stream has said that it is over. */
async function* readConnection(
  state: State,
  reply: IncomingReply,
  position: Position,
): AsyncGenerator<Batch<ServerEvent<unknown>>, boolean, undefined> {
  const isJson = state.schema ?? state.config.kind === 'json';
  const type = reply.header('content-type') ?? '';
  const isDocument = /^[^;]*(json|html|xml)/i.test(type);
  const reader = new LineReader(reply);
  const parser = new EventParser(position, reply);
  let isOver = false;
  let wasCut = false;

  function eventAt(line: Line): Soon<ServerEvent<unknown>> | typeof NO_ITEM {
    if (isOver) return NO_ITEM;
    const event = parser.feed(line);
    if (isDocument && parser.hasSeenOther && !parser.hasSeenStream) throw notEvents(reply, type);
    if (!line && position.id !== position.resumeFrom && canResumeFrom(position.id)) position.resumeFrom = position.id;
    wasCut = reader.isUnfinished && !(isString(line) && /^(:|$)/.test(line));
    // The marker shows that the stream is whole, with or without the blank line after it.
    isOver = !!isJson && parser.pendingData?.trim() === END_OF_JSON;
    if (!event || (isJson && !event.data.trim())) return NO_ITEM;
    stopIfAborted(reply);
    if (!isJson) inspect(state, event.data, reply, { event: event.event, isText: true });
    return isJson ? withJson(state, reply, event, parser.lineNumber - 1) : event;
  }

  for (let lines = await reader.next(); lines; lines = await reader.next()) {
    yield batchOf(lines, eventAt);
    if (isOver) return true;
  }
  if (!parser.hasSeenStream && !/^text\/event-stream/i.test(type) && (type || parser.hasSeenOther)) {
    throw notEvents(reply, type);
  }
  if (wasCut || parser.pendingData !== undefined) {
    throw new NetworkError(reply.request, 'ended in the middle of an event');
  }
  return false;
}

async function* readEvents(
  state: State,
  reconnect: boolean,
): AsyncGenerator<Batch<ServerEvent<unknown>>, void, undefined> {
  const position: Position = { id: undefined, resumeFrom: undefined, waitMs: DEFAULT_WAIT };
  const first = withOptions(state, { headers: { accept: state.config.options.headers.accept ?? 'text/event-stream' } });
  for (let next = first, loop = {}; ;) {
    const reply = await openStream(next, loop);
    const resumedFrom = position.resumeFrom;
    try {
      // 204 is how a server says not to come back.
      if (reply.status === 204) return;
      const isOver = yield* readConnection(state, reply, position);
      if (isOver || !reconnect) return;
    } catch (error) {
      reply.close();
      if (!(reconnect && isBrokenStream(error))) throw await failLoop(state, error, reply.request);
    } finally {
      reply.close();
    }
    await sleep(position.waitMs, reply.request.options.signal);
    const { resumeFrom } = position;
    if (resumeFrom !== resumedFrom) {
      next = withOptions(first, { headers: { 'last-event-id': resumeFrom && toByteText(resumeFrom) } });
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
): AsyncGenerator<EventOf<Node[' state']>, void, undefined>;
export function events(
  node: AnyNode,
  settings: { reconnect?: boolean | undefined } = {},
): AsyncGenerator<ServerEvent<unknown>, void, undefined> {
  checkSettings('events', settings, { reconnect: A_BOOLEAN });
  const state = clientState(node, 'events');
  if (settings.reconnect && uploadsIn(state.config.options).length) {
    misuse('events cannot reconnect with a stream body, which can be sent once');
  }
  return unbatch(readEvents(state, settings.reconnect ?? false));
}
