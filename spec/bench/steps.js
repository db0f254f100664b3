// The cost of building nodes, how it grows, and what dropped nodes leave behind. Run with --expose-gc.
import { apiRouterBuilder, createClient } from 'apiful';
import { camelCase, createApi, preview } from '../../dist/index.js';
import { machine, median, pairedRatio, printTable } from './measure.js';

const api = createApi('http://127.0.0.1');
const router = createClient({ baseURL: 'http://127.0.0.1' }).with(apiRouterBuilder());
const range = size => Array.from({ length: size }, (_, index) => index);

async function rounds(...tasks) {
  const times = tasks.map(() => []);
  for (let round = -3; round < 11; round++) {
    for (const [index, task] of tasks.entries()) {
      const began = performance.now();
      if (!(await task())) throw new Error('A task gave nothing');
      if (round >= 0) times[index].push(performance.now() - began);
    }
  }
  return times;
}

const BUILDS = 100_000;
// Written twice, so that neither call site sees the other's Proxy.
const [ours, theirs] = await rounds(
  () => range(BUILDS).every(id => api.orgs('acme').teams(id + 1).members),
  () => range(BUILDS).every(id => router.orgs('acme').teams(id + 1).members),
);
const each = times => `${((median(times) * 1000) / BUILDS).toFixed(2)} µs`;
console.log(
  `${machine()}\n\nBuilding api.orgs(a).teams(b).members: ${each(ours)}, against apiful's ${each(theirs)}: ${pairedRatio(theirs, ours).toFixed(1)}× as fast.\n`,
);

const answering = text => api({ fetch: async () => new Response(text) });
const records = size =>
  range(size).map(user_id => ({ user_id, first_name: 'x'.repeat(50), home_town: { zip_code: 1 } }));

const GROWTH = {
  segments: [2000, size => () => preview(range(size).reduce((node, id) => node(id), api))],
  'query keys': [
    2000,
    (size, query = Object.fromEntries(range(size).map(n => [`k${n}`, n]))) =>
      () =>
        preview(api._QUERY(query)),
  ],
  'chained steps': [2000, size => () => range(size).reduce(node => node._CHAIN(n => n + 1), answering('0'))],
  'records in a JSON body': [
    10_000,
    (size, json = records(size)) =>
      () =>
        preview(api.post(json)),
  ],
  'records in a camelCase reply': [
    10_000,
    (size, node = answering(JSON.stringify(records(size)))._USE(camelCase())) =>
      () =>
        node,
  ],
};
const rows = [];
for (const [name, [size, taskFor]] of Object.entries(GROWTH)) {
  const [small, large] = await rounds(taskFor(size), taskFor(size * 10));
  rows.push([
    name,
    `${size.toLocaleString('en')} to ${(size * 10).toLocaleString('en')}`,
    `${pairedRatio(large, small).toFixed(1)}×`,
  ]);
}
printTable(['Ten times the', 'From', 'Costs'], rows);

const heap = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
const before = heap();
for (let id = 0; id < 1e6; id++) api[`name${id}`](id)._QUERY({ id });
console.log(
  `\nA million dropped nodes, each with its own name, id and query, change the heap by ${Math.round((heap() - before) / 1024)} KB.`,
);
