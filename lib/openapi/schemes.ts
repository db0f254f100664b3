import { bearerHooks, BEARER_RULES } from '../plugins/bearer.js';
import type { BearerSettings } from '../plugins/bearer/keyring.js';
import type { Awaitable } from '../types/options.js';
import type { SendHook } from '../types/plugin.js';
import { toByteText } from '../util/bytes.js';
import { isFunction, isPlain, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { A_STRING, checkSettings } from '../util/rules.js';
import { clientCredentials, type ClientCredentials } from './client-credentials.js';
import type { Scheme } from './table.js';

// What a user gives for each kind of security scheme.

type Key = string | (() => Awaitable<string | null | undefined>);

export type SchemeValues = {
  key: Key;
  basic: { username: string; password: string };
  token: Key | BearerSettings;
  client: Key | BearerSettings | ClientCredentials;
};

/** A value that goes under one name. It is empty when the app has none now. */
export interface KeyCredential {
  readonly place: 'header' | 'query' | 'cookie';
  readonly name: string;
  get(): Promise<string>;
}

/** A bearer token, which renews itself. */
export interface TokenCredential {
  readonly place: 'token';
  readonly send: SendHook;
  readonly hop?: SendHook | undefined;
  /** Whether the app has one now, or can get one. */
  isAvailable(): Promise<boolean>;
}

export type Credential = KeyCredential | TokenCredential;

function keyFrom(owner: string, given: unknown): () => Promise<string> {
  if (!isString(given) && !isFunction(given)) mustBe(owner, 'a string or a function', given);
  return async () => {
    const value = (isFunction(given) ? await given() : given) ?? '';
    return isString(value) ? value.trim() : mustBe(`What ${owner} gives`, 'a string', value);
  };
}

function basicFrom(owner: string, given: unknown): KeyCredential {
  checkSettings(owner, given, { username: A_STRING, password: A_STRING });
  const { username, password } = given as Partial<SchemeValues['basic']>;
  if (username === undefined || password === undefined) misuse(`${owner} needs both username and password`);
  if (username.includes(':')) misuse(`${owner}'s username cannot hold a colon`);
  const header = `Basic ${btoa(toByteText(`${username}:${password}`))}`;
  return { place: 'header', name: 'authorization', get: () => Promise.resolve(header) };
}

function tokenFrom(owner: string, given: unknown, tokenUrl: string | undefined): TokenCredential {
  const always = (): Promise<boolean> => Promise.resolve(true);
  if (isPlain(given) && ('clientId' in given || 'clientSecret' in given)) {
    if (tokenUrl === undefined) misuse(`${owner} has no client credentials flow: give a token`);
    const obtain = clientCredentials(owner, given as ClientCredentials, tokenUrl);
    return { place: 'token', ...bearerHooks({ obtain, obtainsFirst: true }), isAvailable: always };
  }
  if (isPlain(given)) checkSettings(owner, given, BEARER_RULES);
  else keyFrom(owner, given);
  const { token, refresh } = (isPlain(given) ? given : { token: given }) as BearerSettings;
  if (isPlain(given) && !token && !refresh) misuse(`${owner} needs a token or a refresh function`);
  const isAvailable = async (): Promise<boolean> => !!(refresh ?? (await keyFrom(owner, token)()));
  return { place: 'token', ...bearerHooks({ token, obtain: refresh && (() => refresh()) }), isAvailable };
}

export function credentialFor(name: string, scheme: Scheme, given: unknown): Credential {
  const owner = `security's ${name}`;
  if (scheme.kind === 'basic') return basicFrom(owner, given);
  if (scheme.kind === 'key') return { place: scheme.in, name: scheme.name, get: keyFrom(owner, given) };
  return tokenFrom(owner, given, scheme.kind === 'client' ? scheme.tokenUrl : undefined);
}
