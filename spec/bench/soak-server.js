// Fails one request in ten, chosen by the seed, the send's id and the attempt. It counts every POST that takes effect.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** How many requests a token lasts for. */
const TOKEN_USES = 500;

const seed = process.argv[2];
const [attempts, tokenUses, posted] = [new Map(), new Map(), new Set()];
const tally = { requests: 0, faults: 0, repeatedPosts: 0, cookies: 0, kept: 0 };

const TEXT = { 'content-type': 'text/plain' };
const JSON_TYPE = { 'content-type': 'application/json' };
const raw = (res, rest) => res.req.socket.end(`HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n${rest}`);

const FAULTS = [
  res => res.req.socket.resetAndDestroy(),
  () => undefined,
  res => res.writeHead(200, TEXT).write('stalled'),
  res => res.writeHead(200, { ...TEXT, 'content-length': 99 }).write('cut', () => res.destroy()),
  res => res.writeHead(200, TEXT).write('cut', () => res.destroy()),
  res => res.writeHead(503).end('x'.repeat(50_000)),
  (res, body) =>
    res
      .writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' })
      .write(gzipSync(body).subarray(0, -9), () => res.destroy()),
  (res, body) => raw(res, `content-length: ${body.length}\r\n\r\n${body}\0`),
  (res, body) => raw(res, `content-length: ${body.length - 1}\r\n\r\n${body}`),
  // It closes without saying so.
  (res, body) => raw(res, `content-length: ${body.length}\r\n\r\n${body}`),
  (res, body) => res.writeHead(200, JSON_TYPE).end(body, () => res.req.socket.resetAndDestroy()),
  res => res.writeHead(303, { location: `${res.req.url}?seen` }).end(),
];

function answer({ method, url, headers }, res) {
  const [user] = headers.authorization?.slice('Bearer '.length).split('.') ?? [];
  const uses = (tokenUses.get(headers.authorization) ?? 0) + 1;
  tokenUses.set(headers.authorization, uses);
  if (user && uses > TOKEN_USES) return res.writeHead(401).end();
  const path = url.split('?')[0];
  if (method === 'POST' && posted.has(path)) tally.repeatedPosts++;
  if (method === 'POST') posted.add(path);
  const attempt = (attempts.get(path) ?? 0) + 1;
  attempts.set(path, attempt);
  const roll = createHash('sha1').update(`${seed} ${path} ${attempt}`).digest().readUInt32BE() % (FAULTS.length * 10);
  const body = JSON.stringify({ url: path, user });
  if (FAULTS[roll]) return (tally.faults++, FAULTS[roll](res, body));
  if (user) res.setHeader('set-cookie', `user=${user}; Path=/`);
  if (headers.cookie === `user=${user}`) tally.cookies++;
  if (path.includes('kept') && ++tally.kept) {
    res.setHeader('cache-control', `max-age=${roll % 3}, stale-while-revalidate=1, stale-if-error=1`);
  }
  if (roll % 2) res.writeHead(200, JSON_TYPE).end(body);
  else res.writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }).end(gzipSync(body));
}

const server = createServer({ keepAliveTimeout: 60_000 }, (request, res) => {
  tally.requests++;
  request.resume().on('end', () => answer(request, res));
}).listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));

process.on('message', () => process.send(tally));
process.on('disconnect', () => process.exit());
