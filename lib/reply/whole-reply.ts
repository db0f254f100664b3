import type { Reply } from '../types/plugin.js';
import { noop } from '../util/noop.js';
import type { WholeReply } from './hook-reply.js';
import type { Connect, ReplyHead } from './sink.js';

/** Of a copy, which its reader may change. */
const streamOf = (bytes: Uint8Array): ReadableStream<Uint8Array> =>
  new ReadableStream({
    start(controller) {
      if (bytes.length) controller.enqueue(new Uint8Array(bytes));
      controller.close();
    },
  });

/** A reply from memory. Its Headers and its stream are made only if a hook asks for them. */
class MemoryReply implements WholeReply {
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  declare readonly headers: Headers;
  declare readonly body: ReadableStream<Uint8Array>;
  readonly #head: ReplyHead;
  readonly #bytes: Uint8Array;
  #headers: Headers | undefined;
  #stream: ReadableStream<Uint8Array> | undefined;

  // Own properties, so that `{ ...reply }` works in a hook. Sharing the getters keeps all such replies in one hidden class.
  static readonly #HEADERS = {
    enumerable: true,
    get(this: MemoryReply): Headers {
      return (this.#headers ??= new Headers([...this.#head.headers]));
    },
  };

  static readonly #BODY = {
    enumerable: true,
    get(this: MemoryReply): ReadableStream<Uint8Array> {
      return (this.#stream ??= streamOf(this.#bytes));
    },
  };

  constructor(
    head: ReplyHead,
    readonly url: string,
    bytes: Uint8Array,
  ) {
    this.status = head.status;
    this.statusText = head.statusText ?? '';
    this.ok = head.status >= 200 && head.status < 300;
    this.#head = head;
    this.#bytes = bytes;
    Object.defineProperty(this, 'headers', MemoryReply.#HEADERS);
    Object.defineProperty(this, 'body', MemoryReply.#BODY);
  }

  '~connect'(): Connect | undefined {
    if (this.#stream) return undefined;
    const { status, statusText } = this;
    return sink => {
      sink.head({ status, statusText, headers: this.#headers ?? this.#head.headers });
      sink.data(this.#bytes);
      sink.end();
      return { resume: noop, close: noop };
    };
  }
}

export const wholeReply = (head: ReplyHead, url: string, bytes: Uint8Array): Reply => new MemoryReply(head, url, bytes);
