import type { ReplyHead } from '../../reply/sink.js';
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

/** The origins of a Pool, a Client or a BalancedPool. Undefined for one that can reach any. */
export function originsReachedBy(dispatcher: unknown): string[] | undefined {
  const bound = isObject(dispatcher) && ((dispatcher as Plain).upstreams ?? settingOf(dispatcher, 'url'));
  return bound ? [bound as string | URL].flat().map(each => new URL(each).origin) : undefined;
}
