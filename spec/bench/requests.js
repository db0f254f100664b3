// Throughput against peers and floors. Arguments pick the work (get-32, all, get-1, post, big); ONLY=regex picks the clients.
import { CLIENTS, PEERS } from './clients.js';
import { machine, median, pairedRatio, printTable } from './measure.js';
import { ROUNDS, runRounds, startServers } from './rounds.js';
import { WORK } from './work.js';

let names;

async function measure(workName, urls) {
  const { token, launches } = WORK[workName];
  // The bare floors have no way of their own to add a token.
  names = Object.keys(CLIENTS).filter(
    name => new RegExp(process.env.ONLY ?? '').test(name) && !(token && name.startsWith('bare')),
  );
  const rounds = await runRounds(
    names.map(name => [name, workName]),
    urls,
    Number(process.env.LAUNCHES ?? launches ?? 1),
  );
  return Object.fromEntries(names.map((name, index) => [name, figure => rounds[index].map(round => round[figure])]));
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
    ['awaitpoint, default', byRate.find(name => name in PEERS)],
    ['awaitpoint, default', 'bare node-fetch'],
    ['awaitpoint, undici', 'bare undici dispatch'],
    ['awaitpoint, fetch', 'openapi-fetch'],
    ['awaitpoint, undici', 'baseline, undici'],
    ['awaitpoint, default', 'baseline, default'],
  ];
  const ratios = pairs.filter(pair => pair.every(name => results[name])).map(([a, b]) => compare(results, a, b));
  console.log(`\n${ratios.join('; ')}.`);
}

console.log(machine());
const server = await startServers();
for (const workName of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORK)) {
  console.log(`\n### ${WORK[workName].title}\n`);
  report(await measure(workName, server.urls));
}
server.stop();
