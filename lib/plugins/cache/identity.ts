import { keyOf, parseUrl, withoutPairs } from '../../request/base.js';
import { mayIdentifyCaller, namesCredential } from '../../request/credentials.js';
import { factsOf } from '../../request/facts.js';
import { byValue, instanceName } from '../../request/fingerprint.js';
import { HELD_AS_GIVEN, OPTIONS } from '../../request/option-table.js';
import type { NodeOptions } from '../../types/options.js';
import type { ApiRequest } from '../../types/plugin.js';
import { isFunction, isObject } from '../../util/guards.js';
import { sha256 } from '../../util/sha256.js';

const placeOf = (name: string): number => OPTIONS[name]?.identity ?? 0;

function listIdentityOptions(): (keyof NodeOptions)[] {
  const names = Object.keys(OPTIONS) as (keyof NodeOptions)[];
  return names.filter(placeOf).sort((a, b) => placeOf(a) - placeOf(b));
}

const IDENTITY_OPTIONS = /* @__PURE__ */ listIdentityOptions();

/** Our own transports and the platform's fetch say nothing of the caller, but a dispatcher in one does. */
const callerIn = (fetch: unknown): unknown =>
  isObject(fetch) ? Reflect.get(fetch, '~dispatcher') : fetch !== globalThis.fetch && isFunction(fetch) && fetch;

function connectionOf(options: NodeOptions): string {
  const valueOf = (name: keyof NodeOptions): unknown => (name === 'fetch' ? callerIn(options.fetch) : options[name]);
  if (!IDENTITY_OPTIONS.some(valueOf)) return '';
  const held = IDENTITY_OPTIONS.filter(name => HELD_AS_GIVEN.includes(name));
  const instances = held.map(valueOf).flatMap(each => (each ? instanceName(each) : []));
  return JSON.stringify([instances, ...IDENTITY_OPTIONS.filter(name => !held.includes(name)).map(valueOf)], byValue);
}

/** All that must be equal for two requests to share an entry. For the other headers, `Vary` decides. It holds secrets, so only its digests are kept. */
export function identityText(request: ApiRequest): string {
  const { url, headers, options } = request;
  let text = url;
  for (const name of Object.keys(headers).sort()) {
    if (mayIdentifyCaller(name, factsOf(request).declared)) text += `\n${name}:${headers[name]}`;
  }
  return `${text}\n\n${connectionOf(options)}`;
}

export const entryKeyOf = (identity: string): string => sha256(identity);

/** Entries from earlier releases have this marker, even where the query holds a credential. */
export const wholeMarkerKeyOf = (url: string): string =>
  `awaitpoint:url:${sha256(parseUrl(url)?.href.replace(/#.*/s, '') ?? url)}`;

/** A URL is one resource whoever asks for it, so a credential in its query does not count. */
export function markerKeyOf(url: string, request: ApiRequest): string {
  const isCredential = (pair: string): boolean => namesCredential(keyOf(pair), factsOf(request).declared?.query);
  return wholeMarkerKeyOf(withoutPairs(url, isCredential));
}
