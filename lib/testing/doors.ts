import { pump, type FetchResponse } from '../reply/pump.js';
import { listed, type Connection } from '../reply/sink.js';
import { hrefOf, locate, parseUrl } from '../request/base.js';
import { factsOf } from '../request/facts.js';
import { mergeHeaders } from '../request/headers.js';
import type { Hop } from '../request/request.js';
import { transportIn } from '../send/choose-transport.js';
import type { Transport } from '../transports/transport.js';
import type { Body } from '../types/options.js';
import { abortWith, onAbort, reasonOf } from '../util/abort.js';
import { chunksOf } from '../util/blobs.js';
import { concat } from '../util/bytes.js';
import { isBlob, isString, isUrl } from '../util/guards.js';
import { noop } from '../util/noop.js';
import { pulled } from '../util/pulled.js';
import { omit } from '../util/records.js';
import { closeStream, isStream, readerOf, toBytes } from '../util/streams.js';
import type { Answer } from './answer.js';
import type { Outgoing } from './received.js';
import type { Passed, Server } from './server.js';
import type { MockServer } from './types.js';

// The way in to a mock is its transport. Its fetch carries that too, and is called only by what is no `createApi` node.

const hasNoBody = (method: string, { status }: Answer): boolean =>
  method === 'HEAD' || [204, 205, 304].includes(status);

/** With the length that a server would give. */
function headersOf({ status, headers, body }: Answer): Answer['headers'] {
  const isKnown = !isStream(body) && status !== 204 && status !== 304 && !listed(headers).get('content-length');
  return isKnown ? [...headers, ['content-length', String(body.length)]] : headers;
}

/** It needs none of the platform's classes, which some test runners lack. */
function toSource(method: string, answer: Answer): FetchResponse {
  const { status, statusText, body } = answer;
  if (hasNoBody(method, answer) && isStream(body)) closeStream(body);
  return {
    status,
    statusText,
    headers: listed(headersOf(answer)),
    body: hasNoBody(method, answer) ? undefined : isStream(body) ? body : chunksOf(concat([body])),
  };
}

/** That of the mock whose `fetch` a node was given. */
const mockOf = ({ options: { fetch } }: Hop): Transport | undefined =>
  typeof fetch === 'function' ? (Reflect.get(fetch, '~transport') as Transport | undefined) : undefined;

/** The mock has read a stream, so its bytes go in its place. */
function onNetwork(hop: Hop, { passed }: Passed): [Transport, Hop] {
  const options = mockOf(hop) ? { ...hop.options, fetch: undefined } : hop.options;
  return [transportIn(options), { ...hop, options, body: isStream(hop.body) ? concat([passed.bytes]) : hop.body }];
}

export function transportOf(server: Server): Transport {
  const transport: Transport = {
    refuses: [],
    checkNetwork: noop,
    prepare(hop, firstUrl) {
      const other = mockOf(hop);
      if (other && other !== transport) return other.prepare(hop, firstUrl);
      return sink => {
        const { method, url, headers, body, context } = hop;
        const closing = new AbortController();
        let connection: Connection | undefined;
        async function connect(): Promise<void> {
          const answer = await server.answer(
            { method, url, headers, body, node: context.node, route: factsOf(hop).route },
            closing,
          );
          if (!('passed' in answer)) return void (connection = pump(() => toSource(method, answer), sink));
          const [own, sent] = onNetwork(hop, answer);
          const open = await own.prepare(sent, firstUrl);
          if (!closing.signal.aborted) connection = open(sink);
        }
        connect().catch((error: unknown) => sink.fail(error));
        return { resume: () => connection?.resume(), close: () => (connection?.close(), closing.abort()) };
      };
    },
  };
  return transport;
}

function toWebBody(body: Answer['body']): BodyInit {
  if (!isStream(body)) return concat([body]);
  const reader = readerOf(body);
  const read = (): Promise<Uint8Array | undefined> =>
    reader.read().then(({ done, value }) => (done ? undefined : concat([toBytes(value)])));
  return pulled(read, () => void reader.cancel().catch(noop));
}

async function outgoingOf(input: string | URL | Request, init: RequestInit): Promise<Outgoing> {
  const request = isString(input) || isUrl(input) ? undefined : input;
  const { method = request?.method ?? 'GET', headers = request?.headers } = init;
  const body = (init.body ?? (await request?.arrayBuffer())) as Body | undefined;
  if (init.body != null && /^(GET|HEAD)$/i.test(method)) throw new TypeError(`A ${method} cannot have a body`);
  const type = isString(body) ? 'text/plain;charset=UTF-8' : isBlob(body) && body.type;
  return {
    method: method.toUpperCase(),
    url: isString(input) ? input : isUrl(input) ? input.href : input.url,
    headers: mergeHeaders(type ? { 'content-type': type } : {}, headers) as Record<string, string>,
    body,
  };
}

/** The Fetch standard's request after a redirect. */
function redirected({ method, url, headers, body }: Outgoing, status: number, location: string): Outgoing {
  const [from, to] = [locate(url), parseUrl(location, locate(url))];
  const becomesGet = (status < 303 && method === 'POST') || (status === 303 && method !== 'HEAD');
  if (!to || (isStream(body) && !becomesGet)) throw new TypeError('fetch failed: the redirect cannot be followed');
  const isDropped = (name: string): boolean =>
    (becomesGet && name.startsWith('content-')) ||
    (to.origin !== from?.origin && /^(authorization|cookie)$/.test(name));
  return {
    method: becomesGet ? 'GET' : method,
    url: hrefOf(to),
    headers: omit(headers, isDropped),
    body: becomesGet ? undefined : body,
  };
}

const MAX_REDIRECTS = 20;

export function fetchOf(server: Server, transport: Transport): MockServer['fetch'] {
  // Before a test can put the mock in its place.
  const network = globalThis.fetch as typeof fetch | undefined;
  const mocked: MockServer['fetch'] = async (input, init = {}) => {
    const { signal = (input as Request).signal, redirect = (input as Request).redirect ?? 'follow' } = init;
    let outgoing = await outgoingOf(input, init);
    for (let count = 0; ; count++) {
      const closing = new AbortController();
      onAbort(signal, () => abortWith(closing, reasonOf(signal as AbortSignal)));
      const answer = await server.answer(outgoing, closing);
      if ('passed' in answer) {
        const { method, url, headers, bytes } = answer.passed;
        const sent = {
          ...init,
          method,
          headers,
          body: bytes.length ? concat([bytes]) : null,
          signal: signal ?? null,
          redirect,
        };
        return (network ?? fetch)(url, sent);
      }
      const { status, statusText } = answer;
      const location =
        /^30[12378]$/.test(String(status)) && redirect !== 'manual' && listed(answer.headers).get('location');
      if (!location) {
        const body = hasNoBody(outgoing.method, answer) ? null : toWebBody(answer.body);
        const response = new Response(body, { status, statusText, headers: headersOf(answer) as [string, string][] });
        return Object.defineProperties(response, {
          url: { value: outgoing.url.replace(/#.*/s, '') },
          redirected: { value: count > 0 },
        });
      }
      closing.abort();
      if (redirect === 'error' || count === MAX_REDIRECTS) throw new TypeError('fetch failed: it was redirected');
      outgoing = redirected(outgoing, status, location);
    }
  };
  return Object.defineProperty(mocked, '~transport', { value: transport });
}
