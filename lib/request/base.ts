import { FOR_PHONES } from '../util/build.js';
import { isFunction, isString, isUrl } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { pageUrl } from '../util/platform.js';
import { hasSoundUrl, plainUrl } from './plain-url.js';
import { decodeText } from './segments.js';

/** A base URL or a link: where a node's own segments start. */
export interface UrlParts {
  /** Empty when relative. */
  readonly origin: string;
  /** With its trailing slash, if it was written with one. */
  readonly path: string;
  /** The query's `key=value` pairs, exactly as written. */
  readonly pairs: readonly string[];
  readonly authorization?: string | undefined;
}

/** A base that is a function keeps the one that was given, by which two clients are known to have the same. */
export type BaseSource = UrlParts | ((() => Promise<UrlParts>) & { readonly given: unknown });

export const UNKNOWN_BASE: UrlParts = { origin: '', path: '', pairs: [] };

/** Stands in for a relative base's origin where the platform has no location. */
export const NO_LOCATION = 'http://relative.invalid';

export const keyOf = (pair: string): string => decodeText(pair.replace(/=.*/, '').replaceAll('+', ' '));
export const valueIn = (pair: string): string => decodeText(pair.replace(/^[^=]*=?/, '').replaceAll('+', ' '));

/** The ways in which a pair's value may be repeated: as it is written, and decoded with `+` as itself or as a space. */
export function spellingsOf(pair: string): string[] {
  const value = pair.slice(pair.indexOf('=') + 1);
  return [value, decodeText(value), decodeText(value.replaceAll('+', ' '))];
}

/** The `key=value` pairs of a URL's query, as they are written. */
export const pairsIn = (url: string): string[] => /\?(.+)/s.exec(url)?.[1]?.split('&') ?? [];

export const withPairs = (url: string, pairs: readonly string[]): string =>
  url.replace(/\?.*/s, '') + (pairs.length ? `?${pairs.join('&')}` : '');

export function withoutPairs(url: string, drops: (pair: string) => unknown): string {
  const kept = pairsIn(url).filter(pair => !drops(pair));
  return withPairs(url, kept);
}

/** Undefined for a bad URL. The platform's error would quote it, password and all. */
export function parseUrl(text: string, base?: string | URL): URL | undefined {
  try {
    return FOR_PHONES && !hasSoundUrl() ? plainUrl(text, base) : new URL(text, base);
  } catch {
    return undefined;
  }
}

/** A URL that may be relative, as the page would read it. */
export const locate = (url: string): URL | undefined => parseUrl(url, pageUrl() ?? NO_LOCATION);

/** Relative again if it was. Without its origin, a path that starts with two slashes would name a host. */
export const isRelative = (url: URL): boolean => url.origin === NO_LOCATION && !url.pathname.startsWith('//');
export const hrefOf = (url: URL): string => url.href.slice(isRelative(url) ? NO_LOCATION.length : 0);

export const isHttp = (url: URL | undefined): url is URL => /^https?:$/.test(url?.protocol ?? '');

export const urlText = (url: unknown, what: string): string =>
  isString(url) || isUrl(url) ? String(url).trim() : mustBe(what, 'a string or a URL', url);

/** A URL's `user:pass@` as a header. Each escape is decoded by itself, so a stray % stays as it was typed. */
export function toBasic({ username, password }: URL): string | undefined {
  const toByte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  if (!username && !password) return undefined;
  return `Basic ${btoa(`${username}:${password}`.replace(/%([\da-f]{2})/gi, toByte))}`;
}

function parseBase(given: unknown): UrlParts {
  const text = urlText(given, 'The base');
  const written = text.replace(/\?.*/s, '');
  if (/[#\t\n\r]/.test(text)) misuse('The base cannot hold # or a line break: percent-encode it');
  if (/^(\.{0,2}\/|$)/.test(written)) {
    return { origin: '', path: written, pairs: pairsIn(text) };
  }
  if (!/^https?:\/\//i.test(text)) misuse('The base is missing its scheme: start it with https:// or http://');
  const url = parseUrl(text) ?? misuse('The base is not a valid URL');
  return {
    origin: url.origin,
    path: url.pathname === '/' && !written.endsWith('/') ? '' : url.pathname,
    pairs: pairsIn(url.search),
    authorization: toBasic(url),
  };
}

export const toBase = (given: unknown): BaseSource =>
  isFunction(given) ? Object.assign(async () => parseBase(await given()), { given }) : parseBase(given);

/** Resolves a link as a browser would. */
export function resolveLink(link: string, from: string): UrlParts {
  const url = parseUrl(link, locate(from)) ?? misuse('The link is not a valid URL');
  return {
    origin: isRelative(url) ? '' : `${url.protocol}//${url.host}`,
    path: url.pathname,
    pairs: pairsIn(url.search),
  };
}

/** The link on the base's origin. A server behind a proxy that ends TLS often writes its own links with `http:`. */
export function onOrigin(link: UrlParts, base: UrlParts): UrlParts {
  const origin = base.origin || resolveLink('', base.path).origin;
  if (link.origin !== origin && link.origin.replace('http:', 'https:') !== origin) {
    misuse(`The link leads to another origin, ${link.origin}: make a separate API for it`);
  }
  return { ...link, origin };
}
