import { createApi as createPlatformApi } from '../../dist/platform.js';
import { createApi, type ApiNode } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';

type Create = (base: string, options?: object) => ApiNode;

/** `createApi` on each transport, for `describe.each`. */
export const TRANSPORTS: [string, Create][] = [
  ['node-fetch', createApi],
  ['undici', (base, options) => createApi(base, { fetch: undiciTransport(), ...options })],
  ['the fetch option', (base, options) => createApi(base, { fetch, ...options })],
  ["the platform's fetch", createPlatformApi],
];
