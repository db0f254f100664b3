import { clientState } from '../clients/create-api.js';
import { createNode } from '../node/proxy.js';
import { reconfigure, routeOf, withOption, type State } from '../node/state.js';
import { fileNameOf } from '../reply/file-name.js';
import { sendWith } from '../send/send.js';
import { isString } from '../util/guards.js';

/** A generated client prefers an operation's JSON to its other types. */
function askingForFile(state: State): State {
  const { accept } = routeOf(state).options.headers;
  if (state.config.options.headers.accept || !isString(accept)) return state;
  return withOption(state, 'headers', { accept: accept.replace(/(json[^,]*), (?=.*q=0\.9)/, '$1;q=0.8, ') });
}

/**
 * Sends, and gives the reply as a File, named by its `content-disposition` or else by its URL. The name is safe to
 * save under in a folder. The node's schema and chain are skipped.
 * @example
 * const file = await download(api.invoices(7).pdf);
 */
export function download(node: Promise<unknown> & { readonly __method: string }): Promise<File>;
export async function download(node: unknown): Promise<File> {
  const given = clientState(node, 'download');
  const { plugins } = given.config;
  // An error's body is data, as on any send. A file is not.
  const result = plugins.result.map(hook => {
    const run: typeof hook.run = (value, reply) => (reply.ok ? value : hook.run(value, reply));
    return { ...hook, run };
  });
  const state = {
    ...reconfigure(askingForFile(given), { kind: 'blob', plugins: { ...plugins, result } }),
    schema: undefined,
  };
  return await sendWith(state, createNode(state), (blob, reply) => {
    const name = fileNameOf(reply.header('content-disposition') ?? '', reply.url);
    const lastModified = Date.parse(reply.header('last-modified') ?? '') || Date.now();
    return new File([blob as Blob], name, { type: (blob as Blob).type, lastModified });
  });
}
