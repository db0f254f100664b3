// A new process's first HTTPS requests through a relay that delays each direction, with its handshakes counted.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { CLIENTS, PEERS } from './clients.js';
import { machine, median, printTable, start } from './measure.js';
import { startServers } from './rounds.js';

const [ONE_WAY_MS, LAUNCHES] = [15, Number(process.env.LAUNCHES ?? 3)];
const SHAPES = { '20 in a row': [1, 20], 'a burst of 32': [32, 1], '16 in flight, 10 each': [16, 10] };

const server = await startServers();
const { port } = new URL(JSON.parse(server.urls).secure);
let connections = 0;
const relay = createServer(near => {
  connections++;
  const far = connect(port, '127.0.0.1');
  // Connecting takes a round trip of its own.
  const readyAt = performance.now() + 2 * ONE_WAY_MS;
  for (const [from, to] of [
    [near, far],
    [far, near],
  ]) {
    let queue = Promise.resolve();
    const later = step => {
      const due = Math.max(readyAt, performance.now()) + ONE_WAY_MS;
      queue = queue.then(() => new Promise(resolve => setTimeout(resolve, due - performance.now()))).then(step);
    };
    from.setNoDelay().on('error', () => to.destroy());
    from.on('data', chunk => later(() => to.write(chunk))).on('end', () => later(() => to.end()));
  }
});
await once(relay.listen(0, '127.0.0.1'), 'listening');

async function launch(name, shape) {
  connections = 0;
  const { child, greeting: ms } = await start(
    'cold-client.js',
    name,
    `https://127.0.0.1:${relay.address().port}`,
    ...shape,
  );
  child.disconnect();
  await once(child, 'exit');
  return { ms, connections };
}

console.log(machine());
const names = Object.keys(CLIENTS).filter(
  name => !name.startsWith('bare') && new RegExp(process.env.ONLY ?? '').test(name),
);
for (const [title, shape] of Object.entries(SHAPES)) {
  const runs = Object.fromEntries(names.map(name => [name, []]));
  for (let round = 0; round < LAUNCHES; round++) for (const name of names) runs[name].push(await launch(name, shape));
  const middle = (name, figure) => median(runs[name].map(run => run[figure]));
  const [fastest] = names.filter(name => name in PEERS).sort((a, b) => middle(a, 'ms') - middle(b, 'ms'));
  console.log(`\n### ${title}\n`);
  printTable(
    ['Client', 'ms', 'Handshakes', `Speed against ${fastest}, by launch`],
    names.map(name => [
      name,
      Math.round(middle(name, 'ms')),
      middle(name, 'connections'),
      runs[name].map((run, round) => (runs[fastest][round].ms / run.ms).toFixed(2)).join(', '),
    ]),
  );
}
relay.close();
server.stop();
