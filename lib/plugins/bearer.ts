import { HookReply } from '../reply/hook-reply.js';
import type { NextHook } from '../types/own-plugin.js';
import type { ApiRequest, Plugin, Reply, SendHook } from '../types/plugin.js';
import { abortable } from '../util/abort.js';
import { isFunction, isString, type Plain } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { noop } from '../util/noop.js';
import { omit } from '../util/records.js';
import { A_FUNCTION, checkSettings, type Rules } from '../util/rules.js';
import { isPending, whenReady, type Soon } from '../util/soon.js';
import { isStream } from '../util/streams.js';
import { Keyring, type BearerSettings, type TokenSource } from './bearer/keyring.js';
import { Pass } from './bearer/pass.js';
import { leaveQueues, Note, rejoinQueues } from './stages.js';

/** A send whose new token has run out too may try again, but an endpoint that always refuses must not cause a storm. */
const MAX_REPLAYS = 20;
const MAX_OWN_REFRESHES = 2;

/** One try of an attempt: what the `send` hook tells the `hop` hook, and hears back. */
interface Try {
  readonly pass: Pass;
  readonly url: string;
  /** The header as the `send` hook set it. */
  readonly authorization: string | undefined;
  /** True until anything has waited, in which time nobody can have signed out. */
  isCurrent: boolean;
  /** `'handled'` when a write was answered with a redirect to its result. */
  redirect: 'handled' | 'moved' | undefined;
}

// On Node.js 20, a spread that then gains a key has a hidden class of its own, which slows every later read.
const authorized = (headers: ApiRequest['headers'], authorization: string | undefined): ApiRequest['headers'] =>
  authorization ? Object.assign({}, headers, { authorization }) : omit(headers, name => name === 'authorization');

/** Some wrapped clients say statusCode. */
const isRefusal = (reply: Reply): boolean =>
  (reply?.status ?? (reply as unknown as Plain | undefined)?.statusCode) === 401;

function canReplay({ method, body }: ApiRequest, { redirect }: Try, reply: Reply): boolean {
  // Where the library does not see a redirect, it cannot tell whether the write was handled.
  const wasHandled = redirect ? redirect === 'handled' : (reply as Partial<Response>).redirected;
  return !isStream(body) && (!wasHandled || method === 'GET' || method === 'HEAD');
}

/** Stops a body that is still coming. One that has come in full stays readable. */
function hangUp(reply: Reply): void {
  const own = HookReply.untouched(reply);
  if (own) own.close();
  else (reply.body as Partial<ReadableStream> | null)?.cancel?.().catch(noop);
}

/** A 401 that turns out to be the outcome, without a body that was dropped. */
function afterHangUp(reply: Reply, { options }: ApiRequest): Reply {
  const own = HookReply.untouched(reply);
  if (options.wrapped || (own && !own.failure)) return reply;
  const { status, statusText, ok, url, headers } = reply;
  return { status, statusText, ok, url, headers, body: null };
}

const rejoin = (request: ApiRequest, pass: Pass): Soon<void> =>
  (rejoinQueues(request) as Promise<void> | undefined)?.then(() => pass.update());

function sendHop(request: ApiRequest, next: NextHook, current: Try): Promise<Reply> {
  if (request.method === 'GET') return next(request);
  return next(request).then(reply => {
    const status = reply?.status;
    const isHandled = status === 303 || (status < 303 && request.method === 'POST');
    if (status > 300 && status < 400) current.redirect = isHandled ? 'handled' : 'moved';
    return reply;
  });
}

/** The hooks that send one source's tokens. */
export function bearerHooks(source: TokenSource): { send: SendHook; hop?: SendHook } {
  const { token, obtain, obtainsFirst } = source;
  const keyring = new Keyring(source);
  const TRY = new Note<Try>();

  const send: SendHook = async (request, next) => {
    if ('authorization' in request.headers) return next(request);
    const { url, signal } = request;
    const answer = keyring.ask();
    const pass = new Pass(keyring, isPending(answer) ? await answer : answer);
    if (pass.grant.isDue || (obtainsFirst && !pass.grant.token)) {
      leaveQueues(request);
      await abortable(signal, () => pass.renewEarly(request));
      await rejoin(request, pass);
    }
    for (let replays = 0, ownRefreshes = 0; ; replays++) {
      const authorization = pass.grant.header;
      const current: Try = { pass, url, authorization, isCurrent: true, redirect: undefined };
      let reply: Reply | undefined;
      pass.depart();
      try {
        const sent = next(TRY.on(request, current, authorized(request.headers, authorization)));
        current.isCurrent = false;
        reply = await sent;
      } finally {
        pass.arrive(!!reply && !isRefusal(reply));
      }
      if (!obtain || !isRefusal(reply) || replays === MAX_REPLAYS) return reply;
      leaveQueues(request);
      const { grant } = pass;
      // A second 401 is final, unless that token worked for others and has run out since.
      if (replays && !(await abortable(signal, () => grant.hasWorked()))) return reply;
      if (grant.isUnrefreshed && ownRefreshes++ === MAX_OWN_REFRESHES) return reply;
      const replaysIt = canReplay(request, current, reply);
      // With one connection to a host, a body that is still coming would block the refresh.
      if (replaysIt) hangUp(reply);
      const isSameUser = await abortable(signal, () => pass.renew(request));
      if (!replaysIt) return reply;
      if (!isSameUser) return afterHangUp(reply, request);
      await rejoin(request, pass);
    }
  };

  /** A request may have waited since it was given its token, in a queue or for a redirect. It takes the newest now. */
  const hop: SendHook = (request, next) => {
    const current = TRY.in(request);
    if (!current) return next(request);
    const { pass, authorization, url } = current;
    const isOurs = request.headers.authorization === authorization && (authorization || request.url === url);
    if (current.isCurrent || !isOurs) return sendHop(request, next, current);
    return whenReady(pass.update(), () => {
      const { header } = pass.grant;
      const changed =
        header === authorization ? request : TRY.on(request, current, authorized(request.headers, header));
      return sendHop(changed, next, current);
    });
  };

  return { send, ...((obtain ?? isFunction(token)) && { hop }) };
}

export const BEARER_RULES: Rules = {
  token: ['a string or a function', value => value === null || isString(value) || isFunction(value)],
  refresh: A_FUNCTION,
};

/**
 * Sends a bearer token. On 401 it calls `refresh` once for all the sends that had that token, and replays them.
 * `refresh` must not send through this plugin. An explicit `authorization` header wins.
 * @example
 * const api = base._USE(bearer({ token: saved, refresh: () => base.login.post(user)._AS<string>() }));
 */
export function bearer(settings: BearerSettings): Plugin {
  checkSettings('bearer', settings, BEARER_RULES);
  const { token, refresh } = settings;
  if (!token && !refresh) misuse('bearer needs a token or a refresh function');
  return bearerHooks({ token, obtain: refresh && (() => refresh()) });
}
