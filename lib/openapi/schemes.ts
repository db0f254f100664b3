import { hooksFor, TokenHooks, type BearerSettings, type Tokens } from '../plugins/bearer.js';
import type { Session } from '../plugins/session.js';
import type { Awaitable } from '../types/options.js';
import type { ApiRequest } from '../types/plugin.js';
import { toByteText } from '../util/bytes.js';
import { isFunction, isPlain, isString } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { A_STRING, checkSettings } from '../util/rules.js';
import { clientCredentials } from './client-credentials.js';
import type { Scheme } from './table.js';
import type { ClientCredentials } from './token-request.js';

// What a user gives for each kind of security scheme.

type Key = string | (() => Awaitable<string | null | undefined>);

export type SchemeValues = {
  key: Key;
  basic: { username: string; password: string };
  token: Key | BearerSettings | Session | (ClientCredentials & { tokenUrl: string });
  client: Key | BearerSettings | Session | ClientCredentials;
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
  /** Only where it has `user`. */
  readonly ownerIn?: Tokens['ownerIn'] | undefined;
  /** Client credentials have a token for each token URL, and which that is depends on the send's base. */
  hooksFor(request: ApiRequest): Tokens;
}

export type Credential = KeyCredential | TokenCredential;

const checkedKey = (owner: string, given: unknown): Key =>
  isString(given) || isFunction(given) ? (given as Key) : mustBe(owner, 'a string or a function', given);

function keyFrom(owner: string, given: unknown): () => Promise<string> {
  const key = checkedKey(owner, given);
  return async () => {
    const value: unknown = (isString(key) ? key : await key()) ?? '';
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

function tokenFrom(owner: string, given: unknown, tokenUrl: string): TokenCredential {
  if (isPlain(given) && ('clientId' in given || 'clientSecret' in given)) {
    return { place: 'token', hooksFor: clientCredentials(owner, given as ClientCredentials, tokenUrl) };
  }
  const hooks = isPlain(given)
    ? hooksFor(owner, given)
    : new TokenHooks({ name: owner, token: checkedKey(owner, given) });
  return { place: 'token', ownerIn: hooks.source.user && hooks.ownerIn, hooksFor: () => hooks };
}

export function credentialFor(name: string, scheme: Scheme, given: unknown): Credential {
  const owner = `security's ${name}`;
  if (scheme.kind === 'basic') return basicFrom(owner, given);
  if (scheme.kind === 'key') return { place: scheme.in, name: scheme.name, get: keyFrom(owner, given) };
  return tokenFrom(owner, given, scheme.kind === 'client' ? scheme.tokenUrl : '');
}
