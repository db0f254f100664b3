import type { NodeOptions } from '../../types/options.js';
import type { Preview } from '../../types/plugin.js';
import { bytesOf } from '../../util/blobs.js';
import { isString } from '../../util/guards.js';
import { misuse } from '../../util/misuse.js';
import { pageUrl } from '../../util/platform.js';
import { mapValues } from '../../util/records.js';
import { isStream } from '../../util/streams.js';
import { keyOf, parseUrl } from '../base.js';
import { namesCredential } from '../credentials.js';
import type { Declared } from '../facts.js';
import { withoutForms } from '../multipart.js';
import { curlConnection, MASK } from './connection.js';
import { printf, quote } from './shell.js';

/** A longer body goes through a pipe: systems cap the length of one argument. */
const LONGEST_ARGUMENT = 16_384;

function headerArgument(name: string, value: string): string {
  // To curl, "name:" removes a header and "name;" sends it empty.
  const line = value ? `${name}: ${value}` : `${name};`;
  // A header's characters are Latin-1 bytes, where a shell would write UTF-8.
  return /[^ -~]/.test(line)
    ? `"$(${printf(Uint8Array.from(line, character => character.charCodeAt(0)))})"`
    : quote(line);
}

export const maskedPairs = (query: string, declared?: readonly string[]): string =>
  query.replace(/(?<=^|&)([^&=]*)=[^&]*/g, (pair, key: string) =>
    namesCredential(keyOf(key), declared) ? `${key}=${MASK}` : pair,
  );

/** The request with a mask for each header and query value that is a credential by its name. */
export function masked<Request extends Pick<Preview, 'url' | 'headers'>>(
  request: Request,
  declared?: Declared,
): Request {
  return {
    ...request,
    url: request.url.replace(/(?<=\?).*/s, query => maskedPairs(query, declared?.query)),
    headers: mapValues(request.headers, (value, name) => (namesCredential(name, declared?.headers) ? MASK : value)),
  };
}

/** A POSIX shell line that makes the request as it is given. `reveal` is for the secrets among `options`. */
export async function curlLine(request: Preview, options: NodeOptions, reveal: boolean): Promise<string> {
  const { method } = request;
  const { headers, body } = withoutForms(request.headers, request.body);
  if (isStream(body)) misuse('toCurl cannot write a stream body without using it up: give text, bytes or a Blob');
  const address = parseUrl(request.url, pageUrl())?.href ?? request.url;
  const { url, words: flags, setup } = curlConnection(address, options, 'host' in headers, reveal);
  const words = ['curl', '--globoff', ...flags];
  const withSetup = (command: string): string =>
    setup.length ? `(${['d=$(mktemp -d)', `trap 'rm -r "$d"' EXIT`, ...setup, command].join(' && ')})` : command;
  if (method === 'HEAD') words.push('--head');
  else if (method !== 'GET' || body !== undefined) words.push('-X', /^\w+$/.test(method) ? method : quote(method));
  words.push(quote(url));
  for (const [name, value] of Object.entries(headers)) words.push('-H', headerArgument(name, value));
  if (body === undefined) return withSetup(words.join(' '));
  // Otherwise curl would call the body a form.
  if (!('content-type' in headers)) words.push('-H', quote('content-type:'));
  if (isString(body) && body.length <= LONGEST_ARGUMENT && !/[\p{C}\u2028\u2029]/u.test(body)) {
    return withSetup([...words, '--data-raw', quote(body)].join(' '));
  }
  return withSetup(`${printf(await bytesOf(body))} | ${[...words, '--data-binary', '@-'].join(' ')}`);
}
