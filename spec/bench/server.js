// The benchmark's server. It speaks just enough HTTP/1.1 to stay cheaper than any client, and refuses a wrong request.
import { createServer } from 'node:net';
import { BIG_COUNT, HEADER, NEW_USER } from './work.js';

const record = id => ({
  id,
  name: 'Ada Lovelace',
  active: true,
  tags: Array.from({ length: 14 }, (_, n) => ({ n, label: `label-${n}`, note: 'x'.repeat(32) })),
});
const afterId = JSON.stringify(record(0)).slice('{"id":0'.length);
const head = (status, length) =>
  `HTTP/1.1 ${status}\r\ncontent-type: application/json\r\ncontent-length: ${length}\r\ndate: ${new Date().toUTCString()}\r\nconnection: keep-alive\r\n\r\n`;
const message = (status, body) => head(status, body.length) + body;
const big = Buffer.from(message('200 OK', JSON.stringify(Array.from({ length: BIG_COUNT }, (_, id) => record(id)))));
const posted = JSON.stringify(NEW_USER);

function answer(request, body) {
  if (request.startsWith('GET /big ')) return big;
  const id = /^(?:GET \/users\/(\d+)\?fields=all|POST \/users\/(\d+)) /.exec(request);
  const isRight = id && request.includes(HEADER['x-token']) && (id[1] || body === posted);
  return isRight ? message('200 OK', `{"id":${id[1] ?? id[2]}${afterId}`) : message('400 Bad Request', '{}');
}

const server = createServer({ noDelay: true }, socket => {
  let pending = '';
  socket.on('error', () => socket.destroy());
  socket.on('data', chunk => {
    pending += chunk.latin1Slice();
    const start = pending.indexOf('\r\n\r\n') + 4;
    if (start < 4) return;
    const length = pending[0] === 'P' ? Number(/content-length: (\d+)/i.exec(pending)?.[1] ?? 0) : 0;
    if (pending.length < start + length) return;
    socket.write(answer(pending, pending.slice(start)));
    pending = '';
  });
}).listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));

process.on('disconnect', () => process.exit());
