import { FOR_SERVERS } from './build.js';
import { misuse } from './misuse.js';

/** A page or a worker. Deno, Bun and edge workers have neither. */
export const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

/** A server that renders pages may have a `document` too, and is still a server. */
export const inNode = (): boolean => FOR_SERVERS && !!globalThis.process?.versions?.node;

export const pageUrl = (): string | undefined => (globalThis as { location?: { href: string } }).location?.href;

/** A global that some environments lack, as jsdom does `fetch`. Ask for it before anything is sent. */
export const platformGlobal = <Name extends keyof typeof globalThis>(
  name: Name,
  polyfill = 'it',
): (typeof globalThis)[Name] =>
  globalThis[name] ?? misuse(`This environment has no ${name}: add ${polyfill} to globalThis`);

export const needStreams = (): typeof ReadableStream => platformGlobal('ReadableStream', "web-streams-polyfill's");

/** Cloudflare's runtime, where a timer or a stream belongs to the request that made it. */
export const inWorkerd = (): boolean => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
