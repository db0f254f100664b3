import { derive } from '../reply/hook-reply.js';
import { takeBody } from '../request/body.js';
import { factsOf } from '../request/facts.js';
import { takesUris } from '../request/form.js';
import { withoutForms } from '../request/multipart.js';
import type { ApiRequest, NextHook, Plugin, Reply, SendHook } from '../types/plugin.js';
import { chunksOf, joinParts, type Part } from '../util/blobs.js';
import { isBlob, isString } from '../util/guards.js';
import { inBrowser, needStreams } from '../util/platform.js';
import { A_FUNCTION, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { counted, lengthOf, STEP, totalIn, type Report } from './progress/counted.js';
import { fitsXhr, hasXhr } from './progress/fits-xhr.js';
import { xhrTransport, type Watchers } from './progress/xhr.js';
import { Note, placed } from './stages.js';

async function countUpload(request: ApiRequest, next: NextHook, { upload, download }: Watchers): Promise<Reply> {
  const facts = factsOf(request);
  // A browser shows nothing of an upload by fetch, nor of one that it sends again after a 307. A short one is soon over.
  const report: Report = progress => {
    facts.hidesUpload = progress.loaded > STEP && progress.loaded === progress.total;
    return upload(progress);
  };
  facts.hidesUpload = false;
  if (!facts.mock && hasXhr() && fitsXhr(request)) {
    const fetch = xhrTransport({
      upload: report,
      download: download && (progress => ((facts.hidesUpload = false), download(progress))),
    });
    return next({ ...request, options: { ...request.options, fetch } });
  }
  const given = request.body;
  if (typeof given === 'function' || isStream(given)) {
    const body = takeBody(request);
    const length = lengthOf(request.headers['content-length']);
    facts.hidesUpload = inBrowser();
    return next({ ...request, body: counted(() => (isStream(body) ? body : chunksOf(body as Part)), length, upload) });
  }
  // The size of React Native's form is not known, since it reads its files itself.
  facts.hidesUpload = takesUris() && !isString(given);
  if (facts.hidesUpload) return next(request);
  const { headers, body } = withoutForms(request.headers, given);
  const blob = isBlob(body) ? body : joinParts([body as Part]);
  const total = blob.size;
  // A browser cannot be relied on to stream an upload, Deno drops a stream's length, and an empty body has nothing to stream.
  if (inBrowser() || hasXhr() || 'Deno' in globalThis || !total) {
    facts.hidesUpload = total > STEP;
    const reply = await next(request);
    await upload({ loaded: total, total });
    return reply;
  }
  const withLength = { ...headers, 'content-length': String(total) };
  return next({ ...request, headers: withLength, body: counted(() => chunksOf(blob), total, upload) });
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
  /** Whether XMLHttpRequest has reported the attempt's download already. */
  const DOWNLOAD = new Note<{ isReported?: boolean }>();

  const send: SendHook = async (request, next) => {
    if (!download || request.context?.background) return next(request);
    const own: { isReported?: boolean } = {};
    const reply = await next(DOWNLOAD.on(request, own));
    const body = !own.isReported && reply.body;
    return body ? derive(reply, { body: counted(() => body, totalIn(reply.headers), download) }) : reply;
  };

  const hop: SendHook = (request, next) => {
    if (!upload || request.body === undefined) return next(request);
    // The transport would report a callback's error as a network failure.
    const thrown: unknown[] = [];
    const heard =
      (report: Report): Report =>
      progress =>
        new Promise(resolve => resolve(report(progress))).catch((error: unknown) => {
          thrown.push(error);
          throw error;
        });
    const own = DOWNLOAD.in(request);
    const early = own && heard(progress => ((own.isReported = true), download?.(progress)));
    return countUpload(request, next, { upload: heard(upload), download: early }).catch((error: unknown) => {
      throw thrown.length ? thrown[0] : error;
    });
  };

  return placed('added', { '~hooks': { needsBytes: 'progress' }, send, '~also': upload && placed('upload', { hop }) });
}
