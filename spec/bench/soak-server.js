// Fails one request in ten, chosen by the seed, the send's id and the attempt. It counts every POST that arrives.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';

const seed = process.argv[2];
const attempts = new Map();
const tally = { requests: 0, faults: 0, repeatedPosts: 0 };

const FAULTS = [
  res => res.socket.resetAndDestroy(),
  () => undefined,
  res => res.writeHead(200, { 'content-type': 'text/plain' }).write('stalled'),
  res => res.writeHead(200, { 'content-type': 'text/plain', 'content-length': 99 }).write('cut', () => res.destroy()),
  res => res.writeHead(200, { 'content-type': 'text/plain' }).write('cut', () => res.destroy()),
  res => res.writeHead(503).end('x'.repeat(50_000)),
];

const server = createServer({ keepAliveTimeout: 60_000 }, (request, res) => {
  const attempt = (attempts.get(request.url) ?? 0) + 1;
  attempts.set(request.url, attempt);
  tally.requests++;
  if (request.method === 'POST' && attempt > 1) tally.repeatedPosts++;
  const roll =
    createHash('sha1').update(`${seed} ${request.url} ${attempt}`).digest().readUInt32BE() % (FAULTS.length * 10);
  if (FAULTS[roll]) tally.faults++;
  request
    .resume()
    .on('end', () =>
      FAULTS[roll]
        ? FAULTS[roll](res)
        : res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ url: request.url })),
    );
}).listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));

process.on('message', () => process.send(tally));
process.on('disconnect', () => process.exit());
