// Runs in the scratch project: replies on the undici transport whose connection or stream ends at a bad moment.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createHttp2Server } from 'node:http2';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { createApi } from 'awaitpoint';

// Node.js's own undici goes first, so the global dispatcher is its and not the package's.
await fetch('data:,');
const { H2CClient } = await import('undici');
const { undiciTransport } = await import('awaitpoint/undici');

const listen = async server => (
  await once(server.listen(0, '127.0.0.1'), 'listening'),
  `http://127.0.0.1:${server.address().port}`
);

// On Node.js 24.21, that dispatcher ends the process if the connection closes while it is paused.
const text = randomBytes(75_000).toString('base64');
const body = gzipSync(text);
for (const framing of [`content-length: ${body.length}\r\n`, '']) {
  const head = Buffer.from(`HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\nconnection: close\r\n${framing}\r\n`);
  const server = createServer(socket => socket.once('data', () => socket.end(Buffer.concat([head, body]))));
  const api = createApi(await listen(server), { fetch: undiciTransport(), retry: false });
  const stream = await api._AS('stream');
  await wait(50);
  assert.ok((await api._AS('text')) === text && (await new Response(stream).text()) === text);
  server.close();
}

const server = createHttp2Server().on('stream', stream => {
  stream.on('error', () => undefined).respond({ ':status': 200 });
  stream.write('part', () => setTimeout(() => stream.destroy(new DOMException('', 'AbortError')), 20));
});
const url = await listen(server);
const dispatcher = new H2CClient(url);
await assert.rejects(createApi(url, { fetch: undiciTransport({ dispatcher }), retry: false }).then(), {
  name: 'NetworkError',
});
await dispatcher.destroy();
server.close();
