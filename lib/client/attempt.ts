import { misuse } from '../misuse.js';
import type { Plugins } from '../node/plugins.js';
import { isHttp, pageUrl, parseUrl } from '../request/base.js';
import { takeBody } from '../request/body.js';
import type { Soon } from '../request/soon.js';
import { throughHooks } from '../sending/hooks.js';
import type { Outgoing } from '../sending/prepare.js';
import type { Reply } from '../types/plugin.js';
import { carrierIn } from './carrier.js';
import { Incoming } from './incoming.js';
import { withRedirects } from './redirects.js';
import { adopt, discard, toReply } from './reply.js';
import { Clock } from './timeout.js';

export function refuseBodyOnGet(method: string, body: unknown): void {
  if (body != null && (method === 'GET' || method === 'HEAD')) {
    misuse(`A ${method} cannot have a body: add _POST, or use query`);
  }
}

function absolute(request: Outgoing): Outgoing {
  if (/^https?:\/\//.test(request.url)) return request;
  const url = parseUrl(request.url, pageUrl());
  return isHttp(url)
    ? { ...request, url: url.href }
    : misuse('A relative base needs a page location: here, start it with https:// or http://');
}

/** From the innermost hook to the reply's headers: the timeout, around redirects, around the transport. */
function onWire(request: Outgoing, onOpen?: (incoming: Incoming) => void): Soon<Incoming> {
  const carrier = carrierIn(request.options);
  const clock = new Clock(request.options.timeout);
  const trip = (hop: Outgoing): Soon<Incoming> => {
    const { method, url, headers, options, signal } = hop;
    signal?.throwIfAborted();
    const body = takeBody(hop);
    // Errors name the request that the caller made, wherever it was redirected.
    const incoming = new Incoming(request, clock, url);
    onOpen?.(incoming);
    return incoming.open(sink => carrier.open({ method, url, headers, body, options }, sink));
  };
  return carrier.followsRedirects ? trip(absolute(request)) : withRedirects(absolute(request), trip);
}

/** A hook may call `next` many times, drop replies or throw. Whatever it leaves is let go with the attempt. */
async function withHooks(request: Outgoing, hooks: Plugins['send']): Promise<Incoming> {
  const opened: Incoming[] = [];
  const replies = new Set<Reply>();
  const release = (): void => {
    // An exchange under a hook's own signal may be serving other sends.
    for (const incoming of opened) if (incoming.request.signal === request.signal) incoming.close();
    replies.forEach(discard);
  };
  const wire = async (inner: Outgoing): Promise<Reply> => {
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

export const attempt = (request: Outgoing, hooks: Plugins['send']): Soon<Incoming> =>
  hooks.length ? withHooks(request, hooks) : onWire(request);
