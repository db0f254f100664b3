import { isStream } from '../request/body.js';
import type { Body } from '../types/options.js';
import { pump, type ResponseLike } from './pump.js';
import { transportInit, type Carrier } from './transport.js';

export type Fetch = (url: string, init: Record<string, unknown>) => PromiseLike<ResponseLike>;

/** A page or a worker. Deno, Bun and edge workers have neither. */
export const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

/** Any fetch-like function. `convert` turns a stream into a body that this platform's fetches can send. */
export const fetchCarrier = (
  fetch: Fetch,
  refuses: readonly string[],
  convert: (stream: Body) => unknown,
  followsRedirects = false,
): Carrier => ({
  refuses,
  followsRedirects,
  open({ method, url, headers, body, options }, sink) {
    const controller = new AbortController();
    const redirect = followsRedirects ? (options.redirect ?? 'follow') : 'manual';
    const init = {
      method,
      headers: { ...headers },
      body,
      redirect,
      signal: controller.signal,
      ...transportInit(options),
    };
    const respond = async (): Promise<ResponseLike> =>
      fetch(url, isStream(body) ? { ...init, body: await convert(body), duplex: 'half' } : init);
    return pump(respond, sink, () => controller.abort());
  },
});
