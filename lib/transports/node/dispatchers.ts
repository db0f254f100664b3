import { NetworkError } from '../../errors.js';
import { permanent } from '../../reply/network-error.js';
import type { ReplyHead } from '../../reply/sink.js';
import { parseUrl } from '../../request/base.js';
import type { Hop } from '../../request/request.js';
import { isObject, type Plain } from '../../util/guards.js';

// What undici's dispatchers do, for its own transport and for the built-in fetch alike.

/** undici keeps its settings under private symbols, and has no other way to ask for them. */
export function settingOf(dispatcher: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(dispatcher).find(symbol => symbol.description === name);
  return key && Reflect.get(dispatcher, key);
}

/** undici fails on a 101 that it did not ask for, and keeps its headers to itself. */
export const isUnwantedUpgrade = (error: unknown): boolean =>
  (error as Partial<Error> | undefined)?.message === 'bad upgrade';

export const SWITCHING_PROTOCOLS: ReplyHead = {
  status: 101,
  statusText: 'Switching Protocols',
  headers: new Map<string, string>() as unknown as ReplyHead['headers'],
};

/** A unix socket, a Pool and a Client each lead to one server, whatever the URL says. */
export function refuseBoundRedirect({ url, options }: Hop, firstUrl: string, dispatcher?: unknown): void {
  if (url === firstUrl) return;
  const { origin } = new URL(url);
  if (origin === parseUrl(firstUrl)?.origin) return;
  const bound = isObject(dispatcher) && ((dispatcher as Plain).upstreams ?? settingOf(dispatcher, 'url'));
  const reachable = bound ? [bound as string | URL].flat().map(each => new URL(each).origin) : undefined;
  if (options.socketPath || (reachable && !reachable.includes(origin))) {
    const what = options.socketPath ? 'socketPath' : 'a dispatcher for one origin';
    throw permanent(new NetworkError(undefined, `was redirected to ${origin}, which ${what} cannot reach`));
  }
}
