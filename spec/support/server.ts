import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTcpServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { afterEach } from '@jest/globals';

export { wait };

export interface Seen {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  body: string;
  at: number;
}

const running: { server: Server; sockets: Set<Socket> }[] = [];

afterEach(async () => {
  for (const { server, sockets } of running.splice(0)) {
    for (const socket of sockets) socket.destroy();
    await new Promise(resolve => server.close(resolve));
  }
});

export async function listen(server: Server, host = '127.0.0.1') {
  const sockets = new Set<Socket>();
  server.on('connection', socket => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket)).on('error', () => undefined);
  });
  running.push({ server, sockets });
  await new Promise<void>(resolve => server.listen(0, host, resolve));
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

export function reply(res: ServerResponse, body: unknown, status = 200, headers = {}) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array || body === undefined;
  res.writeHead(status, isRaw ? headers : { 'content-type': 'application/json', ...headers });
  res.end(isRaw ? body : JSON.stringify(body));
}

/** A loopback server that records each whole request. `count` is 1 for the first. */
export async function serve(
  handle: (res: ServerResponse, request: Seen, count: number) => unknown = res => reply(res, { ok: true }),
) {
  const seen: Seen[] = [];
  const unfinished = new Set<ServerResponse>();
  const server = createServer((req: IncomingMessage, res) => {
    const chunks: Buffer[] = [];
    unfinished.add(res.on('close', () => unfinished.delete(res)));
    req.on('data', chunk => chunks.push(chunk));
    req.on('end', () => {
      const bytes = Buffer.concat(chunks);
      const { method = '', url = '', headers } = req;
      seen.push({ method, url, headers, bytes, body: bytes.toString(), at: performance.now() });
      handle(res, seen[seen.length - 1], seen.length);
    });
  });
  return { url: await listen(server), seen, idle: () => until(() => unfinished.size === 0) };
}

/** For replies that Node's own server would not write. */
export const serveRaw = (handle: (socket: Socket, request: string) => unknown) =>
  listen(createTcpServer(socket => socket.setNoDelay().once('data', request => handle(socket, request.toString()))));

export async function closedPort() {
  const server = createTcpServer();
  await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise(resolve => server.close(resolve));
  return `http://127.0.0.1:${port}`;
}

/** Writes as fast as the client reads, up to 1 GB, and counts what it wrote. */
export function flood(res: NodeJS.WritableStream, chunk: Uint8Array | string = Buffer.alloc(65_536, 'x')) {
  const written = { bytes: 0 };
  const pour = () => {
    do written.bytes += chunk.length;
    while (written.bytes < 2 ** 30 && res.write(chunk));
  };
  res.on('drain', pour);
  pour();
  return written;
}

export async function until(holds: () => unknown) {
  for (let tries = 0; !holds(); tries++) {
    if (tries === 1000) throw new Error(`Never became true: ${holds.toString()}`);
    await wait(10);
  }
}
