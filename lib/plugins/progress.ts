import { takeBody } from '../request/body.js';
import { withoutForms } from '../request/multipart.js';
import type { BodyStream } from '../types/options.js';
import type { NextHook } from '../types/own-plugin.js';
import type { ApiRequest, Plugin, Reply } from '../types/plugin.js';
import { isBlob } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { inBrowser } from '../util/platform.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream, readerOf, toBytes, type ChunkReader } from '../util/streams.js';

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

type Report = (progress: Progress) => unknown;

/** A body in memory would otherwise go from nothing to done in one step. */
const STEP = 65_536;

const lengthOf = (header: string | null | undefined): number | undefined =>
  header && /^\d+$/.test(header) ? +header : undefined;

function counted(open: () => BodyStream, total: number | undefined, report: Report): ReadableStream<Uint8Array> {
  let reader: ChunkReader | undefined;
  let rest: Uint8Array = new Uint8Array();
  let loaded = 0;
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        reader ??= readerOf(open());
        while (!rest.length) {
          const { done, value } = await reader.read();
          if (done) {
            if (!loaded) await report({ loaded, total });
            return controller.close();
          }
          rest = toBytes(value);
        }
        const chunk = rest.subarray(0, STEP);
        rest = rest.subarray(STEP);
        loaded += chunk.length;
        await report({ loaded, total });
        controller.enqueue(chunk);
      },
      cancel: () => (reader ?? readerOf(open())).cancel().then(noop, noop),
    },
    { highWaterMark: 0 },
  );
}

async function countUpload(request: ApiRequest, next: NextHook, report: Report): Promise<Reply> {
  const given = request.body;
  const declared = lengthOf(request.headers['content-length']);
  if (typeof given === 'function' || isStream(given)) {
    const fresh = (): ReadableStream<Uint8Array> => {
      const body = takeBody(request);
      return counted(() => (isStream(body) ? body : new Blob([body as string]).stream()), declared, report);
    };
    return next({ ...request, body: isStream(given) ? fresh() : fresh });
  }
  const { headers, body } = withoutForms(request.headers, given);
  const blob = isBlob(body) ? body : new Blob([body as string]);
  const total = blob.size;
  // A browser cannot be relied on to stream an upload, Deno drops a stream's length, and an empty body has nothing to stream.
  if (inBrowser() || 'Deno' in globalThis || !total) {
    const reply = await next(request);
    await report({ loaded: total, total });
    return reply;
  }
  return next({
    ...request,
    headers: { ...headers, 'content-length': String(total) },
    body: () => counted(() => blob.stream(), total, report),
  });
}

async function withUpload(request: ApiRequest, next: NextHook, upload: Report): Promise<Reply> {
  // The transport would report a callback's error as a network failure.
  const thrown: unknown[] = [];
  const report: Report = async progress => {
    try {
      await upload(progress);
    } catch (error) {
      thrown.push(error);
      throw error;
    }
  };
  return countUpload(request, next, report).catch((error: unknown) => {
    throw thrown.length ? thrown[0] : error;
  });
}

function countDownload(reply: Reply, report: Report): Reply {
  const { status, statusText, ok, url, headers, body } = reply;
  const total = /^(identity)?$/i.test(headers.get('content-encoding') ?? '')
    ? lengthOf(headers.get('content-length'))
    : undefined;
  return { status, statusText, ok, url, headers, body: body && counted(() => body, total, report) };
}

/**
 * Reports the bytes of each upload and download.
 * @example
 * await api.files('a.zip')._USE(progress({ download: ({ loaded, total }) => draw(loaded, total) }));
 */
export function progress(settings: { upload?: Report | undefined; download?: Report | undefined }): Plugin {
  checkSettings('progress', settings, { upload: A_FUNCTION, download: A_FUNCTION });
  const { upload, download } = settings;
  return {
    async send(request, next) {
      if (request.context?.background) return next(request);
      if (request.options.wrapped) {
        misuse("progress needs a createApi node: with APIFactory, use the wrapped client's own option");
      }
      const reply = await (upload && request.body !== undefined ? withUpload(request, next, upload) : next(request));
      return download ? countDownload(reply, download) : reply;
    },
  };
}
