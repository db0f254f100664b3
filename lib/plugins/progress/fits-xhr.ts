import { parseUrl } from '../../request/base.js';
import { optionsFor } from '../../request/option-table.js';
import type { NodeOptions } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { isBlob } from '../../util/guards.js';
import { inBrowser, pageUrl } from '../../util/platform.js';

// Whether XMLHttpRequest would make the same request as fetch.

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
