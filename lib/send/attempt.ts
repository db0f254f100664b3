import type { Plugins } from '../node/plugins.js';
import { AttemptLog } from '../reply/attempt-log.js';
import { adopt, HookReply } from '../reply/hook-reply.js';
import { IncomingReply } from '../reply/incoming.js';
import { isHttp, parseUrl } from '../request/base.js';
import { takeBody } from '../request/body.js';
import { refuseBodyOnGet } from '../request/client-body.js';
import { factsOf } from '../request/facts.js';
import type { HttpRequest } from '../request/request.js';
import { MOCK, type Transport } from '../transports/transport.js';
import { throwIfAborted } from '../util/abort.js';
import { isFunction } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { pageUrl } from '../util/platform.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { transportIn } from './choose-transport.js';
import { throughHooks, type Layer } from './hooks.js';
import { withRedirects } from './redirects.js';
import { Scope } from './scope.js';

/** What a request is a part of. */
interface Course {
  /** The request before any redirect, which errors name. */
  readonly first: HttpRequest;
  readonly log: AttemptLog;
  /** The hooks that close its reply, if they leave that running. */
  readonly owner?: Scope | undefined;
}

type Stage = (request: HttpRequest, course: Course) => Soon<IncomingReply>;

function absolute(request: HttpRequest): HttpRequest {
  if (request.url.startsWith('http://') || request.url.startsWith('https://')) return request;
  const url = parseUrl(request.url, pageUrl());
  if (isHttp(url)) return { ...request, url: url.href };
  // A host's own fetch, such as SvelteKit's, knows where the page is, and a mock needs only the path.
  const { fetch } = request.options;
  return !url && (factsOf(request).mock ?? (isFunction(fetch) && fetch !== (globalThis.fetch as unknown)))
    ? request
    : misuse('A relative base needs a page location: here, start it with https:// or http://');
}

/** Errors name the request that the caller made, wherever it was redirected. */
const namedAs = ({ method, url }: HttpRequest, hop: HttpRequest): HttpRequest =>
  hop.url === url && hop.method === method ? hop : { ...hop, method, url };

/** One hop, from the innermost hook to the reply's headers. */
const onWire: Stage = (request, { first, log, owner }) => {
  const hop = absolute(request);
  const { method, url, headers, options, signal, context } = hop;
  throwIfAborted(signal);
  refuseBodyOnGet(method, hop.body);
  const body = takeBody(hop);
  const incoming = new IncomingReply(namedAs(first, hop), url, log);
  owner?.own(incoming);
  const mock = (factsOf(hop).mock ?? Reflect.get(globalThis, MOCK)) as Transport | undefined;
  const prepared = (mock ?? transportIn(options)).prepare(
    { method, url, headers, body, options, signal, context },
    first.url,
  );
  return whenReady(prepared, connect => incoming.open(connect));
};

/** Runs hooks around a stage, and takes over the reply that they end with. */
async function withHooks(
  hooks: Plugins['send'],
  inner: Stage,
  request: HttpRequest,
  { first, log, owner }: Course,
): Promise<IncomingReply> {
  const scope = new Scope(owner);
  const layer: Layer = {
    hooks,
    inner(changed) {
      // As the manual promises, a request that a hook has given a signal of its own is that hook's to end.
      const course = { first, log, owner: changed.signal === request.signal ? scope : undefined };
      return whenReady(inner(changed, course), each => new HookReply(each));
    },
    handOut: reply => scope.handOut(reply),
  };
  try {
    const [incoming, connect] = adopt(await throughHooks(layer, request), namedAs(first, request), request.url, log);
    if (!scope.owns(incoming)) {
      scope.own(incoming);
      // One that a hook sent under a signal of its own has yet to hear the caller's.
      const opening = connect ? incoming.open(connect) : incoming.follow(request.signal);
      if (isPending(opening)) await opening;
    }
    incoming.whenDone(() => scope.release());
    return incoming;
  } catch (error) {
    scope.release();
    throw error;
  }
}

/** One attempt, up to the reply's headers. The layers, outermost first: send hooks, redirects, hop hooks, transport. */
export function attempt(request: HttpRequest, plugins: Plugins): Soon<IncomingReply> {
  const follow: Stage = (first, { log, owner }) => {
    // What goes on in the background must not change what the caller is told of its own redirects and time.
    const course = { first, log: first.context.background ? new AttemptLog() : log, owner };
    return withRedirects(absolute(first), course.log, hop =>
      plugins.hop.length ? withHooks(plugins.hop, onWire, hop, course) : onWire(hop, course),
    );
  };
  factsOf(request).requests.add(request);
  const course = { first: request, log: new AttemptLog() };
  return plugins.send.length ? withHooks(plugins.send, follow, request, course) : follow(request, course);
}
