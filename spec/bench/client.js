// One client's process. Each message is a number of ms to work for, and is answered with what was measured.
import module from 'node:module';
import { CLIENTS } from './clients.js';
import { FEATURES, ID_COUNT, WORK } from './work.js';

// Node.js 24 gets the newest major versions, which do not run on Node.js 20.
const NEWEST = { got: 'got16', undici: 'undici8' };
module.registerHooks?.({
  resolve: (specifier, context, next) =>
    Object.hasOwn(NEWEST, specifier)
      ? next(NEWEST[specifier], { ...context, parentURL: import.meta.url })
      : next(specifier, context),
});

const [name, workName, urls] = process.argv.slice(2);
const work = WORK[workName] ?? FEATURES[workName];
const { call, inFlight, isRight } = work;
const request = (await CLIENTS[name](JSON.parse(urls)[work.server ?? 'plain'], work))[call];

// Idle connections close between rounds. On a slow machine one turn of handshakes fills the wake-up, and undici opens
// more on the next turns, which would then be timed.
const FEWEST_TURNS = 4;

async function round(ms) {
  const latencies = [];
  const cpu = process.cpuUsage();
  const began = performance.now();
  let nextId = 0;
  async function worker() {
    for (let start = began, turn = 0; start - began < ms || turn < FEWEST_TURNS; turn++) {
      const id = nextId++ % ID_COUNT;
      if (!isRight(await request(id), id)) throw new Error(`${name} got a wrong reply`);
      const end = performance.now();
      latencies.push(end - start);
      start = end;
    }
  }
  await Promise.all(Array.from({ length: inFlight }, worker));
  const seconds = (performance.now() - began) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  return {
    rate: latencies.length / seconds,
    cpu: (user + system) / latencies.length,
    p99: Float64Array.from(latencies).sort()[Math.floor(latencies.length * 0.99)],
    rss: process.resourceUsage().maxRSS / 1024,
  };
}

process.on('message', async ms => process.send(await round(ms)));
process.on('disconnect', () => process.exit());
process.send('ready');
