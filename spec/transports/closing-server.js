// A server in a process of its own. Argument: after how many replies it closes a connection without saying so.
import { createServer } from 'node:net';

let connections = 0;
const server = createServer(socket => {
  let [pending, left] = ['', Number(process.argv[2])];
  connections++;
  socket.on('error', () => undefined).setNoDelay();
  socket.on('data', chunk => {
    pending += chunk;
    if (!left || !pending.endsWith(pending.startsWith('POST') ? '{}' : '\r\n\r\n')) return;
    const status = pending.startsWith('POST /moved') ? '303 See Other\r\nlocation: /a' : '200 OK';
    pending = '';
    socket[--left ? 'write' : 'end'](
      `HTTP/1.1 ${status}\r\ncontent-length: ${String(connections).length}\r\n\r\n${connections}`,
    );
  });
}).listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
