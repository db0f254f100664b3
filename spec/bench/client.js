// One client's process. Each message is a number of ms to work for, and is answered with what was measured.
import { CLIENTS } from './clients.js';
import { WORK } from './work.js';

const [name, workName, base] = process.argv.slice(2);
const { call, inFlight, isRight } = WORK[workName];
const request = (await CLIENTS[name](base))[call];

async function round(ms) {
  const latencies = [];
  const cpu = process.cpuUsage();
  const began = performance.now();
  let nextId = 0;
  async function worker() {
    for (let start = began; start - began < ms;) {
      const id = nextId++;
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
