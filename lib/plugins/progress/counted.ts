import type { ReplyHead } from '../../reply/sink.js';
import type { BodyStream } from '../../types/options.js';
import { noop } from '../../util/noop.js';
import { pulled } from '../../util/pulled.js';
import { readerOf, toBytes, type ChunkReader } from '../../util/streams.js';

/**
 * How far a body has come, in bytes.
 * @example
 * const show = ({ loaded, total }: Progress) => console.log(total ? loaded / total : loaded);
 */
export interface Progress {
  /** It starts again when the body is sent again. */
  readonly loaded: number;
  /** Undefined when the length is unknown, or is that of compressed bytes. */
  readonly total: number | undefined;
}

export type Report = (progress: Progress) => unknown;

/** A body in memory would otherwise go from nothing to done in one step. */
export const STEP = 65_536;

export const lengthOf = (header: string | null | undefined): number | undefined =>
  header && /^\d+$/.test(header) ? +header : undefined;

export const totalIn = (headers: ReplyHead['headers']): number | undefined =>
  /^(identity)?$/i.test(headers.get('content-encoding') ?? '') ? lengthOf(headers.get('content-length')) : undefined;

export function counted(open: () => BodyStream, total: number | undefined, report: Report): ReadableStream<Uint8Array> {
  let reader: ChunkReader | undefined;
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;
  async function read(): Promise<Uint8Array | undefined> {
    reader ??= readerOf(open());
    while (!rest.length) {
      const { done, value } = await reader.read();
      if (done) return void (loaded || (await report({ loaded, total })));
      rest = toBytes(value);
    }
    const chunk = rest.subarray(0, STEP);
    rest = rest.subarray(STEP);
    loaded += chunk.length;
    await report({ loaded, total });
    return chunk;
  }
  return pulled(read, () => (reader ?? readerOf(open())).cancel().then(noop, noop));
}
