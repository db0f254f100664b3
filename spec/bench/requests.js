// Throughput against peers and floors. Arguments pick the work (get-32, get-1, post, big); ONLY=regex picks the clients.
import { CLIENTS, PEERS } from './clients.js';
import { machine, median, pairedRatio, printTable, start } from './measure.js';
import { WORK } from './work.js';

const [WARM_UP_MS, WAKE_UP_MS, ROUND_MS, ROUNDS] = [6000, 75, 250, 15];
const names = Object.keys(CLIENTS).filter(name => new RegExp(process.env.ONLY ?? '').test(name));

/** Starts every client afresh, and adds their rounds to `rounds`. */
async function launch(workName, base, rounds) {
  const clients = [];
  for (const name of names) {
    clients.push({ name, ...(await start('client.js', name, workName, base)) });
    await clients.at(-1).ask(WARM_UP_MS);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const client of round % 2 ? clients.toReversed() : clients) {
      await client.ask(WAKE_UP_MS);
      rounds[client.name].push(await client.ask(ROUND_MS));
    }
  }
  for (const { child } of clients) child.disconnect();
}

async function measure(workName, base) {
  const rounds = Object.fromEntries(names.map(name => [name, []]));
  for (let left = WORK[workName].launches ?? 1; left--;) await launch(workName, base, rounds);
  return Object.fromEntries(names.map(name => [name, figure => rounds[name].map(round => round[figure])]));
}

function compare(results, a, b) {
  const [these, those] = [a, b].map(name => results[name]('rate'));
  const ratio = (from, to) => pairedRatio(these.slice(from, to), those.slice(from, to)).toFixed(2);
  const each = Array.from({ length: these.length / ROUNDS }, (_, index) => ratio(index * ROUNDS, (index + 1) * ROUNDS));
  return `"${a}" is ${ratio()}× ${b}${each.length > 1 ? ` (by launch: ${each.join(', ')})` : ''}`;
}

function report(results) {
  const byRate = names.toSorted((a, b) => median(results[b]('rate')) - median(results[a]('rate')));
  const whole = value => Math.round(value).toLocaleString('en');
  printTable(
    ['Client', 'Requests/s', 'CPU µs each', 'p99 ms', 'Peak RSS MB'],
    byRate.map(name => {
      const [rate, cpu, p99, rss] = ['rate', 'cpu', 'p99', 'rss'].map(results[name]);
      return [
        name,
        median(rate) < 100 ? median(rate).toFixed(1) : whole(median(rate)),
        whole(median(cpu)),
        median(p99).toFixed(2),
        whole(Math.max(...rss)),
      ];
    }),
  );
  const pairs = [
    ['awaitpoint, undici', byRate.find(name => name in PEERS)],
    ['awaitpoint, default', 'bare node-fetch'],
  ];
  const ratios = pairs.filter(pair => pair.every(name => results[name])).map(([a, b]) => compare(results, a, b));
  console.log(`\n${ratios.join('; ')}.`);
}

console.log(machine());
const server = await start('server.js');
for (const workName of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORK)) {
  console.log(`\n### ${WORK[workName].title}\n`);
  report(await measure(workName, server.greeting));
}
server.child.disconnect();
