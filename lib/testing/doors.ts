import { pump, type FetchResponse } from '../reply/pump.js';
import { listed } from '../reply/sink.js';
import { factsOf } from '../request/facts.js';
import { mergeHeaders } from '../request/headers.js';
import type { Transport } from '../transports/transport.js';
import type { Body } from '../types/options.js';
import { abortable } from '../util/abort.js';
import { chunksOf } from '../util/blobs.js';
import { concat } from '../util/bytes.js';
import { isString, isUrl } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { pulled } from '../util/pulled.js';
import { isStream, readerOf, toBytes } from '../util/streams.js';
import type { Answer } from './answer.js';
import type { Server } from './server.js';
import type { MockServer } from './types.js';

// The two ways in to a mock: as a transport, and as a fetch.

const hasNoBody = (method: string, { status }: Answer): boolean =>
  method === 'HEAD' || [204, 205, 304].includes(status);

/** It needs none of the platform's classes, which some test runners lack. */
function toSource(method: string, answer: Answer): FetchResponse {
  const { status, statusText, headers, body } = answer;
  return {
    status,
    statusText,
    headers: listed(headers),
    body: hasNoBody(method, answer) ? undefined : isStream(body) ? body : chunksOf(concat([body])),
  };
}

export const transportOf = (server: Server): Transport => ({
  refuses: [],
  prepare: hop => sink => {
    const { method, url, headers, body, context } = hop;
    const outgoing = { method, url, headers, body, node: context.node, route: factsOf(hop).route };
    const controller = new AbortController();
    const respond = async (): Promise<FetchResponse> =>
      toSource(method, await server.answer(outgoing, controller.signal));
    return pump(respond, sink, () => controller.abort());
  },
});

function toWebBody(body: Answer['body']): BodyInit {
  if (!isStream(body)) return concat([body]);
  const reader = readerOf(body);
  const read = (): Promise<Uint8Array | undefined> =>
    reader.read().then(({ done, value }) => (done ? undefined : concat([toBytes(value)])));
  return pulled(read, () => reader.cancel().then(noop));
}

export const fetchOf =
  (server: Server): MockServer['fetch'] =>
  async (input, init = {}) => {
    const request = isString(input) || isUrl(input) ? undefined : input;
    const { method: name = request?.method ?? 'GET', headers = request?.headers, signal = request?.signal } = init;
    const [method, url] = [name.toUpperCase(), isString(input) ? input : isUrl(input) ? input.href : input.url];
    const body = (init.body ?? (await request?.arrayBuffer())) as Body | undefined;
    const outgoing = { method, url, headers: mergeHeaders({}, headers) as Record<string, string>, body };
    const answer = await abortable(signal, () => server.answer(outgoing, signal));
    const { status, statusText } = answer;
    const response = new Response(hasNoBody(method, answer) ? null : toWebBody(answer.body), {
      status,
      statusText,
      headers: answer.headers as [string, string][],
    });
    return Object.defineProperty(response, 'url', { value: url });
  };
