// The peak memory of reading 1 GB of NDJSON with a consumer that keeps pausing, on each transport.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as wait } from 'node:timers/promises';
import { machine, printTable, start } from './measure.js';

const LINE = `${JSON.stringify({ id: 1, text: 'x'.repeat(981) })}\n`;
const LINES = 1e6;

async function consume(transport, url) {
  const { createApi, lines } = await import('../../dist/index.js');
  const chosen =
    transport === 'undici'
      ? (await import('../../dist/undici.js')).undiciTransport()
      : transport === 'fetch'
        ? fetch
        : undefined;
  let count = 0;
  for await (const { id } of lines(createApi(url, { fetch: chosen }))) {
    if ((count += id) % 100_000 === 1) await wait(300);
  }
  if (count !== LINES) throw new Error(`Read ${count} of ${LINES} lines`);
  process.send(Math.round(process.resourceUsage().maxRSS / 1024), () => process.disconnect());
}

async function compare() {
  const block = Buffer.from(LINE.repeat(100));
  const server = createServer(async (_request, res) => {
    for (let sent = 0; sent < LINES; sent += 100) if (!res.write(block)) await once(res, 'drain');
    res.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const rows = [];
  for (const transport of ['node-fetch', 'undici', 'fetch']) {
    rows.push([transport, (await start('stream.js', transport, `http://127.0.0.1:${server.address().port}`)).greeting]);
  }
  server.close().closeAllConnections();
  console.log(`${machine()}\n`);
  printTable(['1 GB of NDJSON on', 'Peak RSS MB'], rows);
}

await (process.send ? consume(...process.argv.slice(2)) : compare());
