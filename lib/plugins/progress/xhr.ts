import type { Connect, ReplySink } from '../../reply/sink.js';
import { parseUrl } from '../../request/base.js';
import { maxBytesIn, optionsFor } from '../../request/option-table.js';
import type { Hop } from '../../request/request.js';
import type { Transport } from '../../transports/transport.js';
import type { NodeOptions } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { isBlob } from '../../util/guards.js';
import { noop } from '../../util/noop.js';
import { inBrowser, pageUrl } from '../../util/platform.js';
import { whenReady } from '../../util/soon.js';
import { isStream } from '../../util/streams.js';
import { counted, type Report } from './counted.js';

// fetch cannot see an upload move, so in a browser and on React Native a watched one goes by XMLHttpRequest.

/** Headers that need no preflight, or that a browser drops. */
const NO_PREFLIGHT_HEADER =
  /^(accept(-language|-encoding|-charset)?|content-(language|length|type)|range|cookie2?|user-agent|origin|referer|date|dnt|connection|keep-alive|te|trailer|upgrade|via|(sec|proxy)-.*)$/;
const NO_PREFLIGHT_TYPE = /^($|(text\/plain|multipart\/form-data|application\/x-www-form-urlencoded)\s*(;|$))/i;

/** What XMLHttpRequest does anyway. */
const HONOURED: Partial<Record<keyof NodeOptions, RegExp>> = {
  credentials: /^(include|same-origin)$/,
  mode: /^cors$/,
  cache: /^default$/,
  duplex: /^half$/,
};

/** A DOM test runner has one too, but there the transport is Node.js's, with its mocks and its agents. */
export const hasXhr = (): boolean => 'XMLHttpRequest' in globalThis && !globalThis.process?.versions?.node;

/** A listener on the upload forces a preflight, which a server that needs none today may not answer. */
function wouldGainPreflight({ method, url, headers, body }: ApiRequest): boolean {
  const page = inBrowser() && pageUrl();
  if (!page || parseUrl(url, page)?.origin === parseUrl(page)?.origin) return false;
  const type = headers['content-type'] ?? (isBlob(body) ? body.type : '');
  return (
    method === 'POST' &&
    NO_PREFLIGHT_TYPE.test(type) &&
    Object.keys(headers).every(name => NO_PREFLIGHT_HEADER.test(name))
  );
}

export function fitsXhr(request: ApiRequest): boolean {
  const { options, headers } = request;
  const { fetch, init, streamed, redirect = 'follow' } = options;
  const isHonoured = (name: keyof NodeOptions): unknown =>
    options[name] === undefined || HONOURED[name]?.test(options[name] as string);
  // fetch's own refusal of these headers is the one to give.
  const isRefused = ['host', 'expect', 'transfer-encoding'].some(name => name in headers);
  return (
    !(fetch ?? init ?? streamed) &&
    redirect === 'follow' &&
    !isRefused &&
    optionsFor('fetch').every(isHonoured) &&
    !wouldGainPreflight(request)
  );
}

function giveHead(xhr: XMLHttpRequest, url: string, sink: ReplySink): void {
  const fields = [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+):(.*)/gm)];
  const headers = new Headers(fields.map(([, name = '', value = '']): [string, string] => [name, value.trim()]));
  const { status, statusText, responseURL } = xhr;
  const redirected = !!responseURL && parseUrl(responseURL)?.href !== parseUrl(url)?.href;
  sink.head({ status, statusText, headers, url: responseURL, redirected });
}

const connectWithXhr =
  ({ method, url, headers, options }: Hop, body: unknown, report: Report): Connect =>
  sink => {
    const xhr = new XMLHttpRequest();
    let reports: Promise<unknown> = Promise.resolve();
    let sent = -1;
    const tell = ({ loaded, total }: ProgressEvent): void => {
      sink.touch();
      if (loaded <= sent) return;
      sent = loaded;
      reports = reports.then(() => report({ loaded, total }));
      reports.catch((error: unknown) => sink.fail(error));
    };
    /** The reply waits for the callbacks, as it does where they slow the upload itself. */
    const afterReports = (step: () => void): void => void (reports = reports.then(step)).catch(noop);
    xhr.upload.addEventListener('progress', tell);
    xhr.upload.addEventListener('load', tell);
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState === xhr.HEADERS_RECEIVED) afterReports(() => giveHead(xhr, url, sink));
    });
    xhr.addEventListener('progress', ({ loaded }) => {
      sink.touch();
      // The bytes are out of reach until the end, and the reader needs only their number to refuse them.
      if (loaded > maxBytesIn(options)) afterReports(() => sink.data(new Uint8Array(loaded)));
    });
    xhr.addEventListener('load', () =>
      afterReports(() => {
        sink.data(new Uint8Array((xhr.response as ArrayBuffer | null) ?? []));
        sink.end();
      }),
    );
    xhr.addEventListener('error', () => sink.fail(new TypeError('Network request failed')));
    xhr.addEventListener('abort', () => sink.fail(new TypeError('Network request was stopped')));
    xhr.open(method, url);
    xhr.responseType = 'arraybuffer';
    if (options.credentials === 'include') xhr.withCredentials = true;
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    xhr.send(body as XMLHttpRequestBodyInit);
    return { resume: noop, close: () => xhr.abort() };
  };

/** A value for the `fetch` option. As over fetch, a stream is read into a Blob first. */
export function xhrTransport(report: Report): NodeOptions['fetch'] {
  const transport: Transport = {
    refuses: [],
    prepare(hop) {
      const { body } = hop;
      const whole = isStream(body) ? new Response(counted(() => body, undefined, noop)).blob() : body;
      return whenReady(whole, ready => connectWithXhr(hop, ready, report));
    },
  };
  return { '~transport': transport };
}
