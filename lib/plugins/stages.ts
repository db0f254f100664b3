import type { OwnPlugin } from '../node/own-plugin.js';
import { pairsIn, withPairs } from '../request/base.js';
import { factsOf } from '../request/facts.js';
import type { ApiRequest, NextHook, Reply, SendHook } from '../types/plugin.js';
import { mapValues, withoutUndefined } from '../util/records.js';
import { whenReady, type Soon } from '../util/soon.js';
import type { QueueTurn } from './rate-limit/turn.js';

/** Where the built-in hooks run, outermost first. Within one depth, hooks run in the order added. */
const ORDER = {
  /** Credentials, cookies and queues are where the user put them, among users' own hooks. */
  added: {},
  /** So that it sees a request as the others have written it. */
  contract: { last: true },
  /** So that it sees the credentials, and nobody gets another's reply. */
  cache: { last: true, innermost: true, '~place': { name: 'cache' } },
  /** Inside the cache, so that each sharer's own timeout can be answered with a stale reply. */
  sharing: { last: true, innermost: true, '~place': { inside: 'cache' } },
  /** After all that can wait or change the URL: the last look at who is signed in, and where a credential goes. */
  guard: { '~place': { depth: 3 } },
  log: { '~place': { depth: 4 } },
  /** It makes the body a stream, which nobody else should see. */
  upload: { '~place': { depth: 5 } },
} satisfies Record<string, OwnPlugin>;

/** A built-in plugin. Its place survives a copy whose hook wraps ours, and the client may adapt what our hooks see. */
export function placed(place: keyof typeof ORDER, plugin: OwnPlugin): OwnPlugin {
  const adaptable = (name: 'send' | 'hop', hook = plugin[name]): { [Name in typeof name]?: SendHook } | undefined =>
    hook && { [name]: ((request, next) => (factsOf(request).adapt?.(hook, name) ?? hook)(request, next)) as SendHook };
  return { ...ORDER[place], ...plugin, ...adaptable('send'), ...adaptable('hop') };
}

// The rest of this file, and the send's facts, are all that the built-in plugins say to one another.

/** A kind of note for the hooks further in. Its key is the same in the ESM and the CommonJS build. */
export class Note<Value> {
  readonly #key: symbol;

  /** With no name, it is for one instance of a plugin alone. */
  constructor(name?: string) {
    this.#key = name ? Symbol.for(`awaitpoint.${name}`) : Symbol();
  }

  in({ context }: Pick<ApiRequest, 'context'>): Value | undefined {
    return context?.[this.#key] as Value | undefined;
  }

  /** The request with this note. */
  on(request: ApiRequest, value: Value, headers = request.headers): ApiRequest {
    const { method, url, body, options, signal } = request;
    const context = Object.assign({ attempt: 1, send: {} }, request.context, { [this.#key]: value });
    return { method, url, headers, body, options, signal, context };
  }
}

/** From each queue to the hooks inside it, outermost first. */
export const TURNS = /* @__PURE__ */ new Note<readonly QueueTurn[]>('turns');

/** From the cache to sharing: how many writes it had seen when this read began. */
export const WRITES_SEEN = /* @__PURE__ */ new Note<number>('writesSeen');

/** From the outermost queue or cache to the cache: how to make this attempt again, to revalidate in the background. */
export const AGAIN = /* @__PURE__ */ new Note<{ request: ApiRequest; next: NextHook }>('again');

/** From our credentials to the cache: how to take each afresh, should the request have to wait there. */
const RETAKES = /* @__PURE__ */ new Note<readonly ((late: ApiRequest) => Soon<ApiRequest>)[]>('retakes');

export function leaveQueues(request: ApiRequest): void {
  for (const turn of TURNS.in(request) ?? []) turn.leave();
}

/** Always the outermost first, so that two queues cannot wait for each other. */
export const joinQueues = (request: ApiRequest): Soon<void> =>
  TURNS.in(request)?.reduce<Soon<void>>((earlier, turn) => whenReady(earlier, () => turn.join()), undefined);

export function repeatable(request: ApiRequest, next: NextHook): Promise<Reply> {
  const isFirst = request.method === 'GET' && !request.context?.background && !AGAIN.in(request);
  return next(isFirst ? AGAIN.on(request, { request, next }) : request);
}

/** `late` with what `fresh` has in the place of what `stale` had, unless a hook has changed that since. */
function swapped(late: ApiRequest, stale: ApiRequest, fresh: ApiRequest): ApiRequest {
  // Others may have added pairs of their own to the query or the cookies.
  const swapPairs = (pairsOf: (request: ApiRequest) => string[]): string[] => {
    const [own, was, now] = [pairsOf(late), pairsOf(stale), pairsOf(fresh)];
    const gone = was.filter(pair => !now.includes(pair));
    if (!gone.every(pair => own.includes(pair))) return own;
    return [...own.filter(pair => !gone.includes(pair)), ...now.filter(pair => !was.includes(pair))];
  };
  const headers = mapValues({ ...fresh.headers, ...late.headers }, (_value, name) => {
    if (name === 'cookie') return swapPairs(each => each.headers.cookie?.split('; ') ?? []).join('; ') || undefined;
    return late.headers[name] === stale.headers[name] ? fresh.headers[name] : late.headers[name];
  });
  const url =
    stale.url === fresh.url
      ? late.url
      : withPairs(
          late.url,
          swapPairs(each => pairsIn(each.url)),
        );
  return { ...late, url, headers: withoutUndefined(headers) as ApiRequest['headers'], context: late.context };
}

/** Sends a hop on with the credential that `add` gives it. If the hop has yet to get its slot, `add` runs again then. */
export function withCredential(request: ApiRequest, add: () => Soon<ApiRequest>, next: NextHook): Soon<Reply> {
  return whenReady(add(), stale => {
    if (!TURNS.in(request)?.some(turn => !turn.hasSlot)) return next(stale);
    const retake = (late: ApiRequest): Soon<ApiRequest> => whenReady(add(), fresh => swapped(late, stale, fresh));
    return next(RETAKES.on({ ...stale, context: request.context }, [...(RETAKES.in(request) ?? []), retake]));
  });
}

export const withFreshCredentials = (request: ApiRequest): Soon<ApiRequest> =>
  (RETAKES.in(request) ?? []).reduce<Soon<ApiRequest>>((earlier, retake) => whenReady(earlier, retake), request);
