import { getGlobalDispatcher } from 'undici';
import { createApi, type ApiNode } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';

type Create = (base: string, options?: object) => ApiNode;

/** Not one of undici 7's own, so it gets the handler that version 8 and interceptors do. */
const wrapped = { dispatch: (request, handler) => getGlobalDispatcher().dispatch(request, handler) };

/** `npm run test:quick` has no build, and keeps to node-fetch, or to undici with `TRANSPORT=undici`. */
const built = process.env.QUICK ? undefined : await import('../../dist/platform.js');

const ALL: [string, Create][] = [
  ['node-fetch', createApi],
  ['undici', (base, options) => createApi(base, { fetch: undiciTransport(), ...options })],
  [
    "undici's newer handler",
    (base, options) => createApi(base, { fetch: undiciTransport({ dispatcher: wrapped }), ...options }),
  ],
  ['the fetch option', (base, options) => createApi(base, { fetch, ...options })],
  ["the platform's fetch", built?.createApi],
];

/** `createApi` on each transport, for `describe.each`. */
export const TRANSPORTS = built ? ALL : [ALL[process.env.TRANSPORT === 'undici' ? 1 : 0]];

/** Those that get the bytes from the socket themselves. */
export const OWN_TRANSPORTS = TRANSPORTS.slice(0, 2);

/** For a long property. `npm run test:bulk` runs it on them all. */
export const SOME_TRANSPORTS = process.env.BULK ? TRANSPORTS : OWN_TRANSPORTS;
