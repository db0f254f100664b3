import { stateOf } from '../node/proxy.js';
import { keyOf, parseUrl } from '../request/base.js';
import { withoutForms } from '../request/multipart.js';
import { NO_OPTIONS } from '../request/options.js';
import type { AnyNode } from '../types/node.js';
import { bytesOf } from '../util/blobs.js';
import { isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { pageUrl } from '../util/platform.js';
import { A_BOOLEAN, checkSettings } from '../util/rules.js';
import { isStream } from '../util/streams.js';
import { curlConnection, MASK } from './curl-connection.js';
import { preview } from './preview.js';
import { printf, quote } from './shell.js';

/** A longer body goes through a pipe: systems cap the length of one argument. */
const LONGEST_ARGUMENT = 16_384;

/** Whole words where a part would mislead: `author` and `keyword` are no credentials. */
const CREDENTIAL =
  /token|secret|passw|passphrase|credential|signature|cookie|session|authori[sz]ation|authentication|(api|app|access|private|auth|subscription)key|\b(o?auth|keys?|sig|pass|pwd|jwt|bearer|sid|otp|csrf|xsrf|hmac)\b/;

const namesCredential = (name: string): boolean =>
  CREDENTIAL.test(name.replace(/(?<=[a-z])(?=[A-Z])|_|\d/g, ' ').toLowerCase());

function headerArgument(name: string, value: string): string {
  // To curl, "name:" removes a header and "name;" sends it empty.
  const line = value ? `${name}: ${value}` : `${name};`;
  // A header's characters are Latin-1 bytes, where a shell would write UTF-8.
  return /[^ -~]/.test(line) ? `"$(${printf(Array.from(line, character => character.charCodeAt(0)))})"` : quote(line);
}

const maskQuery = (url: string): string =>
  url.replace(/\?.*/s, query =>
    query.replace(/(?<=^\?|&)([^&=]*)=[^&]*/g, (pair, key: string) =>
      namesCredential(keyOf(key)) ? `${key}=${MASK}` : pair,
    ),
  );

/**
 * A POSIX shell line that makes the request that `preview` gives. Headers and query keys that name a
 * credential are masked unless `reveal`. The body is never masked.
 * @example
 * console.log(await toCurl(api.users.post({ name: 'Ada' })));
 */
export async function toCurl(node: AnyNode, settings: { reveal?: boolean | undefined } = {}): Promise<string> {
  checkSettings('toCurl', settings, { reveal: A_BOOLEAN });
  const request = await preview(node);
  const { client, options } = stateOf(node).config;
  if (
    !client.ownsBody &&
    (options.form || typeof options.json === 'object' || (options.body && !isString(options.body)))
  ) {
    misuse('toCurl cannot know how the wrapped client encodes this body: use createApi');
  }
  const { headers, body } = withoutForms(request.headers, request.body);
  if (isStream(body)) misuse('toCurl cannot write a stream body without using it up: give text, bytes or a Blob');
  const address = parseUrl(request.url, pageUrl())?.href ?? request.url;
  // A wrapped client's options of these names are its own.
  const {
    url,
    words: flags,
    setup,
  } = curlConnection(address, client.parses ? options : NO_OPTIONS, 'host' in headers, !!settings.reveal);
  const words = ['curl', '--globoff', ...flags];
  const withSetup = (command: string): string =>
    setup.length ? `(${['d=$(mktemp -d)', `trap 'rm -r "$d"' EXIT`, ...setup, command].join(' && ')})` : command;
  if (request.method === 'HEAD') words.push('--head');
  else if (request.method !== 'GET' || body !== undefined) {
    words.push('-X', /^\w+$/.test(request.method) ? request.method : quote(request.method));
  }
  words.push(quote(settings.reveal ? url : maskQuery(url)));
  for (const [name, value] of Object.entries(headers)) {
    words.push('-H', headerArgument(name, !settings.reveal && namesCredential(name) ? MASK : value));
  }
  if (body === undefined) return withSetup(words.join(' '));
  // Otherwise curl would call the body a form.
  if (!('content-type' in headers)) words.push('-H', quote('content-type:'));
  if (isString(body) && body.length <= LONGEST_ARGUMENT && !/[\p{C}\u2028\u2029]/u.test(body)) {
    return withSetup([...words, '--data-raw', quote(body)].join(' '));
  }
  const bytes = await bytesOf(body);
  return withSetup(`${printf(bytes)} | ${[...words, '--data-binary', '@-'].join(' ')}`);
}
