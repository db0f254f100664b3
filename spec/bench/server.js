// The benchmark's servers. They speak just enough HTTP/1.1 to stay cheaper than any client, and refuse a wrong request.
// Argument: the folder of the certificates.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { gzipSync } from 'node:zlib';
import { makeCertificates } from '../support/certificates.js';
import { BIG_COUNT, HEADER, ID_COUNT, NEW_USER, TOKEN } from './work.js';

const record = id => ({
  id,
  name: 'Ada Lovelace',
  active: true,
  tags: Array.from({ length: 14 }, (_, n) => ({ n, label: `label-${n}`, note: 'x'.repeat(32) })),
});

function message(status, body, more = '') {
  const head = `HTTP/1.1 ${status}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n${more}date: ${new Date().toUTCString()}\r\nconnection: keep-alive\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), Buffer.from(body)]);
}

const big = message('200 OK', JSON.stringify(Array.from({ length: BIG_COUNT }, (_, id) => record(id))));
const posted = JSON.stringify(NEW_USER);

function answering({ encode = text => text, headers, needs = '' }) {
  const replies = Array.from({ length: ID_COUNT }, (_, id) =>
    message('200 OK', encode(JSON.stringify(record(id))), headers),
  );
  function answer(request, body) {
    if (request.startsWith('GET /big ')) return big;
    const id = /^(?:GET \/users\/(\d+)\?fields=all|POST \/users\/(\d+)) /.exec(request);
    const isRight = id && request.includes(HEADER['x-token']) && request.includes(needs) && (id[1] || body === posted);
    return isRight ? replies[id[1] ?? id[2]] : message('400 Bad Request', '{}');
  }
  return socket => {
    let pending = '';
    socket.setNoDelay().on('error', () => socket.destroy());
    socket.on('data', chunk => {
      pending += chunk.latin1Slice();
      const start = pending.indexOf('\r\n\r\n') + 4;
      if (start < 4) return;
      const length = pending[0] === 'P' ? Number(/content-length: (\d+)/i.exec(pending)?.[1] ?? 0) : 0;
      if (pending.length < start + length) return;
      socket.write(answer(pending, pending.slice(start)));
      pending = '';
    });
  };
}

const GZIP = { encode: gzipSync, headers: 'content-encoding: gzip\r\n' };
const servers = {
  plain: createServer(answering({})),
  gzip: createServer(answering(GZIP)),
  fresh: createServer(answering({ headers: 'cache-control: max-age=86400\r\n' })),
  secure: createTlsServer(makeCertificates(process.argv[2]).server, answering({ ...GZIP, needs: `Bearer ${TOKEN}` })),
};

const urls = {};
for (const [name, server] of Object.entries(servers)) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  urls[name] = `http${name === 'secure' ? 's' : ''}://127.0.0.1:${server.address().port}`;
}
process.send(urls);
process.on('disconnect', () => process.exit());
