import type { Plugins } from '../node/plugins.js';
import { AttemptLog } from '../reply/attempt-log.js';
import { adopt, discard, HookReply } from '../reply/hook-reply.js';
import { IncomingReply } from '../reply/incoming.js';
import { isHttp, parseUrl } from '../request/base.js';
import { takeBody } from '../request/body.js';
import { refuseBodyOnGet } from '../request/client-body.js';
import type { HttpRequest } from '../request/request.js';
import type { Reply } from '../types/plugin.js';
import { misuse } from '../util/misuse.js';
import { pageUrl } from '../util/platform.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { transportIn } from './choose-transport.js';
import { throughHooks } from './hooks.js';
import { withRedirects } from './redirects.js';

/** Hears of each reply as its hop starts, so that one that a hook leaves running can be closed. */
type OnOpen = (incoming: IncomingReply) => void;

function absolute(request: HttpRequest): HttpRequest {
  if (request.url.startsWith('http://') || request.url.startsWith('https://')) return request;
  const url = parseUrl(request.url, pageUrl());
  return isHttp(url)
    ? { ...request, url: url.href }
    : misuse('A relative base needs a page location: here, start it with https:// or http://');
}

/** Errors name the request that the caller made, wherever it was redirected. */
const namedAs = ({ method, url }: HttpRequest, hop: HttpRequest): HttpRequest =>
  hop.url === url && hop.method === method ? hop : { ...hop, method, url };

/** One hop, from the innermost hook to the reply's headers. */
function onWire(first: HttpRequest, hop: HttpRequest, log: AttemptLog, onOpen?: OnOpen): Soon<IncomingReply> {
  const { method, url, headers, options, signal } = hop;
  signal?.throwIfAborted();
  refuseBodyOnGet(method, hop.body);
  const body = takeBody(hop);
  const incoming = new IncomingReply(namedAs(first, hop), url, log);
  onOpen?.(incoming);
  if (log.requests.at(-1) !== hop) log.requests.push(hop);
  const prepared = transportIn(options).prepare({ method, url, headers, body, options, signal }, first.url);
  return whenReady(prepared, connect => incoming.open(connect));
}

/** A hook may call `next` many times, drop replies or throw. Whatever it leaves is let go when its own reply is done. */
async function withHooks(
  hooks: Plugins['send'],
  first: HttpRequest,
  request: HttpRequest,
  log: AttemptLog,
  inner: (request: HttpRequest, onOpen: OnOpen) => Soon<IncomingReply>,
  onOuterOpen?: OnOpen,
): Promise<IncomingReply> {
  const opened: IncomingReply[] = [];
  const given: Reply[] = [];
  const onOpen: OnOpen = incoming => {
    opened.push(incoming);
    onOuterOpen?.(incoming);
  };
  const release = (): void => {
    // A hop under a hook's own signal may be serving other sends.
    for (const incoming of opened) if (incoming.request.signal === request.signal) incoming.close();
    given.forEach(discard);
  };
  const next = async (changed: HttpRequest): Promise<Reply> => {
    const reply = new HookReply(await inner(changed, onOpen));
    given.push(reply);
    return reply;
  };
  try {
    const reply = await throughHooks(hooks, request, next, each => given.includes(each) || given.push(each));
    const adopted = adopt(reply, namedAs(first, request), request.url, log);
    const incoming = isPending(adopted) ? await adopted : adopted;
    incoming.whenDone(release);
    return incoming;
  } catch (error) {
    release();
    throw error;
  }
}

/** One attempt, up to the reply's headers. The layers, outermost first: send hooks, redirects, hop hooks, transport. */
export function attempt(request: HttpRequest, plugins: Plugins): Soon<IncomingReply> {
  const log = new AttemptLog();
  const follow = (first: HttpRequest, onOpen?: OnOpen): Soon<IncomingReply> =>
    withRedirects(absolute(first), log, hop =>
      plugins.hop.length
        ? withHooks(
            plugins.hop,
            first,
            hop,
            log,
            (changed, onHopOpen) => onWire(first, absolute(changed), log, onHopOpen),
            onOpen,
          )
        : onWire(first, hop, log, onOpen),
    );
  return plugins.send.length ? withHooks(plugins.send, request, request, log, follow) : follow(request);
}
