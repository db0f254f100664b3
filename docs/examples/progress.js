// A download to disk with a progress bar.
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { setTimeout as wait } from 'node:timers/promises';
import { createApi, progress } from 'awaitpoint';
import { withServer } from './with-server.js';

async function slowFile(_request, response) {
  response.writeHead(200, { 'content-length': 20 * 50_000 });
  for (let part = 0; part < 20; part++) await wait(25, response.write(Buffer.alloc(50_000)));
  response.end();
}

function drawBar({ loaded, total }) {
  const percent = Math.floor((100 * loaded) / total);
  process.stdout.write(`\r[${'#'.repeat(percent / 4).padEnd(25)}] ${percent}%`);
}

await withServer(slowFile, async url => {
  const file = createApi(url)
    .files('big.bin')
    ._USE(progress({ download: drawBar }));
  await pipeline(await file._AS('stream'), createWriteStream(devNull));
  console.log();
});
