import { takeBody } from '../request/body.js';
import { takesUris } from '../request/form.js';
import { withoutForms } from '../request/multipart.js';
import type { NextHook } from '../types/own-plugin.js';
import type { ApiRequest, Plugin, Reply, SendHook } from '../types/plugin.js';
import { chunksOf, joinParts, type Part } from '../util/blobs.js';
import { isBlob, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { inBrowser, needStreams } from '../util/platform.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { counted, type Report } from './progress/counted.js';
import { fitsXhr, hasXhr, xhrTransport } from './progress/xhr.js';

const lengthOf = (header: string | null | undefined): number | undefined =>
  header && /^\d+$/.test(header) ? +header : undefined;

async function countUpload(request: ApiRequest, next: NextHook, report: Report): Promise<Reply> {
  if (hasXhr() && fitsXhr(request)) {
    return next({ ...request, options: { ...request.options, fetch: xhrTransport(report) } });
  }
  const given = request.body;
  const declared = lengthOf(request.headers['content-length']);
  if (typeof given === 'function' || isStream(given)) {
    const fresh = (): ReadableStream<Uint8Array> => {
      const body = takeBody(request);
      return counted(() => (isStream(body) ? body : chunksOf(body as Part)), declared, report);
    };
    return next({ ...request, body: isStream(given) ? fresh() : fresh });
  }
  // The size of React Native's form is not known, since it reads its files itself.
  if (takesUris() && !isString(given)) return next(request);
  const { headers, body } = withoutForms(request.headers, given);
  const blob = isBlob(body) ? body : joinParts([body as Part]);
  const total = blob.size;
  // A browser cannot be relied on to stream an upload, Deno drops a stream's length, and an empty body has nothing to stream.
  if (inBrowser() || hasXhr() || 'Deno' in globalThis || !total) {
    const reply = await next(request);
    await report({ loaded: total, total });
    return reply;
  }
  return next({
    ...request,
    headers: { ...headers, 'content-length': String(total) },
    body: () => counted(() => chunksOf(blob), total, report),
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
  if (download) needStreams();
  const watchUpload: SendHook = (request, next) =>
    upload && request.body !== undefined ? withUpload(request, next, upload) : next(request);
  // Whether XMLHttpRequest will do depends on the headers that a hop ends up with.
  const isByHop = hasXhr();
  return {
    async send(request, next) {
      if (request.context?.background) return next(request);
      if (request.options.wrapped) {
        misuse("progress needs a createApi node: with APIFactory, use the wrapped client's own option");
      }
      const reply = await (isByHop ? next(request) : watchUpload(request, next));
      return download ? countDownload(reply, download) : reply;
    },
    ...(isByHop && { hop: watchUpload }),
  };
}
