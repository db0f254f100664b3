import { once } from 'node:events';
import { Agent } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it, jest } from '@jest/globals';
import nodeFetch from 'node-fetch';
import {
  freeSocketsOf,
  isNodeFetch,
  keptFromNodeFetch,
  PlainSignal,
  takeBodyOf,
  watched,
} from '../../../lib/transports/node/node-fetch-internals.js';
import { failure } from '../../support/outcomes.js';
import { reply, serve, serveRaw, until } from '../../support/server.js';

// Each number is that of an assumption in node-fetch-internals.ts. These run on the bare node-fetch.

const spying = onRequest => watched(new Agent(), (request, add) => (onRequest(request), add()));

it('1. an agent is handed a request by addRequest, and gets its socket by createSocket', async () => {
  const agent = new Agent();
  const spies = ['addRequest', 'createSocket', 'createConnection'].map(name => jest.spyOn(agent, name));
  await nodeFetch((await serve()).url, { agent });
  const order = spies.map(spy => spy.mock.invocationCallOrder[0]);
  expect([order.every(Boolean), order]).toEqual([true, order.toSorted((a, b) => a - b)]);
});

it('2. by then nobody listens to the request, and its head is unwritten unless it has expect', async () => {
  const { url, seen } = await serve();
  const states = [];
  const agent = spying(request => {
    states.push([request.listenerCount('response'), request.listenerCount('error'), request.headersSent]);
    if (!request.headersSent) request.path = '/changed';
  });
  for (const headers of [{}, { expect: '100-continue' }]) await nodeFetch(url, { agent, headers });
  expect([states, seen[0].url]).toEqual([
    [
      [0, 0, false],
      [0, 0, true],
    ],
    '/changed',
  ]);
});

it('3. a socket that is taken out of freeSockets is not reused', async () => {
  const { url } = await serve();
  const agent = new Agent({ keepAlive: true });
  await (await nodeFetch(url, { agent })).text();
  await until(() => Object.keys(freeSocketsOf(agent)).length);
  Object.values(freeSocketsOf(agent))[0].splice(0);
  await nodeFetch(url, { agent });
  expect(agent.totalSocketCount).toBe(2);
});

it('4. a plain signal aborts', async () => {
  const signal = new PlainSignal();
  const { url } = await serve(() => signal.abort());
  expect((await failure(nodeFetch(url, { signal }))).name).toBe('AbortError');
});

it("5. its listener is removed once at a reply's end, and twice when node-fetch aborts by itself", async () => {
  const signals = [new PlainSignal(), new PlainSignal()];
  const removals = signals.map(signal => jest.spyOn(signal, 'removeEventListener'));
  await (await nodeFetch((await serve()).url, { signal: signals[0] })).text();
  const broken = await serveRaw(socket => socket.write('HTTP/1.1 200 OK\r\ncontent-length: 1\r\n\r\nxjunk'));
  await nodeFetch(broken, { signal: signals[1] })
    .then(response => response.text())
    .catch(() => undefined);
  await until(() => removals[1].mock.calls.length > 1);
  expect([removals[0].mock.calls.length, signals.map(signal => signal.wasCutShort)]).toEqual([1, [false, true]]);
});

it('6. node-fetch reads a reply only through its pipe', async () => {
  let message;
  const agent = spying(request => request.on('response', given => (message = keptFromNodeFetch(given))));
  const response = await nodeFetch((await serve(res => reply(res, 'all'))).url, { agent });
  expect([message.readableFlowing, await text(message), response.body.readableLength]).toEqual([null, 'all', 0]);
});

it.each([
  [response => response.body, 'ERR_STREAM_PREMATURE_CLOSE'],
  [takeBodyOf, undefined],
])('7. it fails the body of a reply with trailers, unless that is taken away (%#)', async (bodyOf, code) => {
  let [server, client] = [];
  const url = await serveRaw(socket =>
    (server = socket).write('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n'),
  );
  const agent = spying(request => request.on('socket', socket => (client = socket)));
  const body = bodyOf(await nodeFetch(url, { agent })).on('error', () => undefined);
  server.end('1\r\nx\r\n0\r\na: b\r\n\r\n');
  await once(client, 'close');
  expect(body.errored?.code).toBe(code);
});

it('8. it is known by its text', () => expect([nodeFetch, fetch].map(isNodeFetch)).toEqual([true, false]));
