import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves `handler` on a free loopback port for as long as `use` runs. */
export async function withServer(handler, use) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close().closeAllConnections();
  }
}
