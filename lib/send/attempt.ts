import type { Plugins } from '../node/plugins.js';
import { Clock } from '../reply/clock.js';
import { IncomingReply } from '../reply/incoming.js';
import { adopt, discard, toReply } from '../reply/views.js';
import { isHttp, parseUrl } from '../request/base.js';
import { takeBody } from '../request/body.js';
import type { HttpRequest } from '../request/request.js';
import type { Reply } from '../types/plugin.js';
import { misuse } from '../util/misuse.js';
import { pageUrl } from '../util/platform.js';
import type { Soon } from '../util/soon.js';
import { transportIn } from './choose-transport.js';
import { throughHooks } from './hooks.js';
import { withRedirects } from './redirects.js';

export function refuseBodyOnGet(method: string, body: unknown): void {
  if (body != null && (method === 'GET' || method === 'HEAD')) {
    misuse(`A ${method} cannot have a body: add _POST, or use query`);
  }
}

function absolute(request: HttpRequest): HttpRequest {
  if (/^https?:\/\//.test(request.url)) return request;
  const url = parseUrl(request.url, pageUrl());
  return isHttp(url)
    ? { ...request, url: url.href }
    : misuse('A relative base needs a page location: here, start it with https:// or http://');
}

/** From the innermost hook to the reply's headers: the timeout, around redirects, around the transport. */
function onWire(request: HttpRequest, onOpen?: (incoming: IncomingReply) => void): Soon<IncomingReply> {
  const transport = transportIn(request.options);
  const clock = new Clock(request.options.timeout);
  const sendHop = (hop: HttpRequest): Soon<IncomingReply> => {
    const { method, url, headers, options, signal } = hop;
    signal?.throwIfAborted();
    const body = takeBody(hop);
    // Errors name the request that the caller made, wherever it was redirected.
    const incoming = new IncomingReply(request, clock, url);
    onOpen?.(incoming);
    return incoming.open(sink => transport.open({ method, url, headers, body, options, signal }, sink));
  };
  return transport.followsRedirects ? sendHop(absolute(request)) : withRedirects(absolute(request), sendHop);
}

/** A hook may call `next` many times, drop replies or throw. Whatever it leaves is let go with the attempt. */
async function withHooks(request: HttpRequest, hooks: Plugins['send']): Promise<IncomingReply> {
  const opened: IncomingReply[] = [];
  const replies = new Set<Reply>();
  const release = (): void => {
    // An connection under a hook's own signal may be serving other sends.
    for (const incoming of opened) if (incoming.request.signal === request.signal) incoming.close();
    replies.forEach(discard);
  };
  const wire = async (inner: HttpRequest): Promise<Reply> => {
    refuseBodyOnGet(inner.method, inner.body);
    return toReply(await onWire(inner, incoming => opened.push(incoming)));
  };
  try {
    const incoming = await adopt(await throughHooks(hooks, request, wire, reply => replies.add(reply)), request);
    if (incoming.done) release();
    else incoming.onDone = release;
    return incoming;
  } catch (error) {
    release();
    throw error;
  }
}

export const attempt = (request: HttpRequest, hooks: Plugins['send']): Soon<IncomingReply> =>
  hooks.length ? withHooks(request, hooks) : onWire(request);
