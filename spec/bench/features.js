// What each feature costs, against the same transport without it.
// With BASELINE set to the dist folder of another build, it also compares the bare GET with that build's.
// Argument: a pattern for the rows to measure.
import { machine, pairedRatio, printTable } from './measure.js';
import { runRounds, startServers } from './rounds.js';

const [UNDICI, DEFAULT] = ['awaitpoint, undici', 'awaitpoint, default'];
const PAIRS = {
  'bearer and rateLimit, against none': [`${UNDICI}/plugins`, `${UNDICI}/bare`],
  'a gzip reply, against a plain one': [`${UNDICI}/gzip`, `${UNDICI}/bare`],
  'a hit in httpCache, against a request': [`${UNDICI}/cached`, `${UNDICI}/bare`],
  ...(process.env.BASELINE && {
    'undici, against the baseline': [`${UNDICI}/bare`, `${UNDICI}/baseline`],
    'undici on the baseline, against itself (the noise)': [`${UNDICI}/control`, `${UNDICI}/baseline`],
    'the default transport, against the baseline': [`${DEFAULT}/bare`, `${DEFAULT}/baseline`],
  }),
};

const rows = Object.entries(PAIRS).filter(([title]) => title.match(process.argv[2] ?? ''));
const entrants = [...new Set(rows.flatMap(([, pair]) => pair))];
const servers = await startServers();
const rounds = await runRounds(
  entrants.map(entrant => entrant.split('/')),
  servers.urls,
  Number(process.env.LAUNCHES ?? 3),
);
servers.stop();
const ratesOf = entrant => rounds[entrants.indexOf(entrant)].map(round => round.rate);
console.log(machine());
printTable(
  ['', 'Requests a second'],
  rows.map(([title, pair]) => [title, `${pairedRatio(...pair.map(ratesOf)).toFixed(2)}×`]),
);
