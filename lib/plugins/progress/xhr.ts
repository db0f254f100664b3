import { untilAborted } from '../../reply/pump.js';
import { tooLarge } from '../../reply/read.js';
import type { Connect, ReplyHead } from '../../reply/sink.js';
import { parseUrl } from '../../request/base.js';
import { maxBytesIn } from '../../request/option-table.js';
import type { Hop } from '../../request/request.js';
import type { Transport } from '../../transports/transport.js';
import type { NodeOptions } from '../../types/options.js';
import { isString } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { inBrowser } from '../../util/platform.js';
import { isStream, toBytes } from '../../util/streams.js';
import { totalIn, type Report } from './counted.js';

// fetch cannot see an upload move, so in a browser and on React Native a watched one goes by XMLHttpRequest.

export interface Watchers {
  readonly upload: Report;
  /** Hears of a success's bytes as they come, though they are out of reach until the end. */
  readonly download: Report | undefined;
}

function headOf(xhr: XMLHttpRequest, url: string): ReplyHead {
  const fields = [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+):(.*)/gm)];
  const headers = new Headers(fields.map(([, name = '', value = '']): [string, string] => [name, value.trim()]));
  const { status, statusText, responseURL } = xhr;
  const redirected = !!responseURL && parseUrl(responseURL)?.href !== parseUrl(url)?.href;
  return { status, statusText, headers, url: responseURL, redirected };
}

/** Only Resource Timing shows a redirect back to the same URL: once the reply is whole, and on the page's origin. */
function watchRedirects(url: string): () => boolean {
  if (!inBrowser() || !globalThis.PerformanceObserver) return () => false;
  let wasRedirected = false;
  const note = (entries: PerformanceEntry[]): void => {
    const own = entries.findLast(({ name }) => name === parseUrl(url)?.href) as PerformanceResourceTiming | undefined;
    if (own) wasRedirected = own.redirectEnd > 0;
  };
  const observer = new PerformanceObserver(list => note(list.getEntries()));
  observer.observe({ type: 'resource' });
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
    return wasRedirected;
  };
}

const connectWithXhr =
  (hop: Hop, { upload, download }: Watchers): Connect =>
  sink => {
    const { method, url, headers, body, options } = hop;
    const [xhr, closing, wasRedirected] = [new XMLHttpRequest(), new AbortController(), watchRedirects(url)];
    let steps: Promise<unknown> = Promise.resolve();
    /** The reply waits for the callbacks, as it does where they slow the upload itself. */
    const inTurn = (step: () => unknown): void => void (steps = steps.then(step)).catch(error => sink.fail(error));
    let sent = -1;
    const tell = ({ loaded, total }: ProgressEvent): void => {
      sink.touch();
      if (loaded > sent) inTurn(() => upload({ loaded, total }));
      sent = loaded;
    };
    /** A head that waits for the end of its body. */
    let held: ReplyHead | undefined;
    xhr.upload.addEventListener('progress', tell);
    xhr.upload.addEventListener('load', tell);
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState !== xhr.HEADERS_RECEIVED) return;
      const head = headOf(xhr, url);
      if (head.status === 401 || (download && head.status < 300)) held = head;
      else inTurn(() => sink.head(head));
    });
    xhr.addEventListener('progress', ({ loaded }) => {
      sink.touch();
      const [head, limit] = [held, maxBytesIn(options)];
      if (loaded > limit) inTurn(() => (head && sink.head(head), sink.fail(tooLarge(hop, limit))));
      else if (head && head.status < 300) inTurn(() => download?.({ loaded, total: totalIn(head.headers) }));
    });
    xhr.addEventListener('load', () => {
      const head = held && { ...held, redirected: wasRedirected() || held.redirected };
      inTurn(() => {
        if (head) sink.head(head);
        sink.data(new Uint8Array((xhr.response as ArrayBuffer | null) ?? []));
        sink.end();
      });
    });
    xhr.addEventListener('loadend', wasRedirected);
    xhr.addEventListener('error', () => sink.fail(new TypeError('Network request failed')));
    xhr.addEventListener('abort', () => sink.fail(new TypeError('Network request was stopped')));
    xhr.open(method, url);
    xhr.responseType = 'arraybuffer';
    if (options.credentials === 'include') xhr.withCredentials = true;
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    inTurn(async () => {
      // As over fetch, a stream is read into a Blob first. For a text, a browser would respell the charset.
      const whole = isStream(body) ? await new Response(untilAborted(body, closing.signal, sink)).blob() : body;
      if (!closing.signal.aborted) xhr.send((isString(whole) && inBrowser() ? toBytes(whole) : whole) as Blob);
    });
    return { resume: noop, close: () => (closing.abort(), wasRedirected(), xhr.abort()) };
  };

/** A value for the `fetch` option. */
export function xhrTransport(watchers: Watchers): NodeOptions['fetch'] {
  const transport: Transport = { refuses: [], prepare: hop => connectWithXhr(hop, watchers) };
  return { '~transport': transport };
}
