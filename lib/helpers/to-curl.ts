import { stateOf } from '../node/identity.js';
import { curlLine, masked } from '../request/curl/line.js';
import { NO_OPTIONS } from '../request/options.js';
import type { AnyNode } from '../types/node.js';
import { isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { A_BOOLEAN, checkSettings } from '../util/rules.js';
import { preview } from './preview.js';

/**
 * A POSIX shell line that makes the request that `preview` gives. Headers and query keys that name a
 * credential are masked unless `reveal`. The body is never masked.
 * @example
 * console.log(await toCurl(api.users.post({ name: 'Ada' })));
 */
export async function toCurl(node: AnyNode, settings: { reveal?: boolean | undefined } = {}): Promise<string> {
  checkSettings('toCurl', settings, { reveal: A_BOOLEAN });
  const request = await preview(node);
  const { client, options, plugins } = stateOf(node).config;
  if (
    !client.ownsBody &&
    (options.form || typeof options.json === 'object' || (options.body && !isString(options.body)))
  ) {
    misuse('toCurl cannot know how the wrapped client encodes this body: use createApi');
  }
  const { reveal = false } = settings;
  // A wrapped client's options of these names are its own.
  return curlLine(
    reveal ? request : masked(request, plugins.credentials),
    client.parses ? options : NO_OPTIONS,
    reveal,
  );
}
