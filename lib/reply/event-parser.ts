import { maxBytesIn } from '../request/option-table.js';
import type { ServerEvent } from '../types/events.js';
import { isString } from '../util/guards.js';
import { toBytes } from '../util/streams.js';
import { decodeLoosely, UTF8 } from './charset.js';
import type { IncomingReply } from './incoming.js';
import { checkSize, onLine, type Line } from './lines.js';
import { decode } from './parse.js';

/** What outlives one connection of an event stream. */
export interface StreamPosition {
  id: string | undefined;
  waitMs: number;
}

const FIELD = /^(data|event|id|retry)(:|$)/;

/** Turns lines into server-sent events, as the HTML standard does. */
export class EventParser {
  /** The number of the last line that was fed, from 1. */
  lineNumber = 0;
  /** Whether any line so far has been one of an event stream's. */
  hasSeenStream = false;
  /** Whether any has been something else. */
  hasSeenOther = false;

  #data: string | undefined;
  #event = '';
  #id: string | undefined;
  #size = 0;
  readonly #maxBytes: number;

  /** With no `reply`, it takes only text, and of any size. */
  constructor(
    private readonly position: StreamPosition,
    private readonly reply?: IncomingReply,
  ) {
    this.#id = position.id;
    this.#maxBytes = reply ? maxBytesIn(reply.request.options) : Infinity;
  }

  /** The data of an event that has begun and not ended. */
  get pendingData(): string | undefined {
    return this.#data;
  }

  /** Gives the event that this line ends, if it ends one. */
  feed(given: Line): ServerEvent | undefined {
    this.lineNumber++;
    const line = isString(given) ? given : this.#decode(given);
    if (!line) return this.#dispatch();
    const colon = line.indexOf(':');
    const name = colon < 0 ? line : line.slice(0, colon);
    const value = colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1));
    if (name === 'data') this.#addData(value);
    else if (name === 'event') this.#event = value;
    else if (name === 'id') this.#id = value.includes('\0') ? this.#id : value || undefined;
    else if (name === 'retry') this.position.waitMs = /^\d+$/.test(value) ? +value : this.position.waitMs;
    else if (name) {
      this.hasSeenOther = true;
      return undefined;
    }
    this.hasSeenStream = true;
    return undefined;
  }

  /** A bad byte is an error only where it would reach the caller as U+FFFD. */
  #decode(bytes: Uint8Array): string {
    const line = decodeLoosely(bytes, UTF8);
    return this.reply && FIELD.test(line) ? decode(this.reply, bytes, UTF8, onLine(this.lineNumber)) : line;
  }

  #addData(value: string): void {
    this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`;
    // A character takes at most three bytes, so most events need no exact count.
    if (!this.reply || this.#data.length * 3 <= this.#maxBytes) return;
    this.#size = this.#size ? this.#size + 1 + toBytes(value).length : toBytes(this.#data).length;
    checkSize(this.reply, this.#size, 'an event');
  }

  #dispatch(): ServerEvent | undefined {
    const data = this.#data;
    const event = this.#event || 'message';
    this.position.id = this.#id;
    this.#data = undefined;
    this.#event = '';
    this.#size = 0;
    return data === undefined ? undefined : { event, data, id: this.#id };
  }
}
