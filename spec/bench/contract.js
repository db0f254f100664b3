// mock({ contract }) answers every operation and conform judges it; then what conform costs. Argument: <folder>.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApi } from '../../dist/index.js';
import { conform } from '../../dist/contract.js';
import { mock } from '../../dist/testing.js';
import { contractFor, FOLDER, GITHUB } from './generator.js';
import { machine, median, printTable } from './measure.js';

const [folder] = process.argv.slice(2);
const BASE = 'http://127.0.0.1:1';

/** The ms from before the import to the first checked reply, in a new process. */
function startTime(file) {
  const script = `import { createApi } from 'awaitpoint'; const began = performance.now();
    const [{ conform }, { contract }] = await Promise.all([import('awaitpoint/contract'), import(${JSON.stringify(file)})]);
    const path = contract.operations.find(([key]) => /^GET [^{]+$/.test(key))[0].slice(4);
    const ready = performance.now(); const response = Response.json({}); const own = performance.now() - ready;
    await createApi('${BASE}')._USE(conform(contract, { onDrift() {} }), () => response)._PATH(path);
    console.log(performance.now() - began - own);`;
  const once = () => Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: FOLDER }));
  return Math.round(median(Array.from({ length: 5 }, once)));
}

async function answerAll(name, index) {
  const { contract, file } = await contractFor(join(folder, name), `contract${index}`);
  // Only replies are on trial, so no request needs a body.
  const operations = contract.operations.map(([key, json]) => [
    key,
    JSON.stringify(JSON.parse(json).map(each => ({ ...each, request: undefined }))),
  ]);
  const replies = { ...contract, operations };
  const server = mock({ contract: replies });
  const api = createApi(BASE, { redirect: 'manual' })._AS('result')._USE(conform(replies));
  let accepted = 0;
  for (const [key] of operations) {
    const [method, path] = key.split(' ');
    await api
      ._PATH(path.replace(/\{.*?\}/g, '1'))
      ._METHOD(method)
      .then(
        () => accepted++,
        error => console.log(`${name}: ${key}: ${error.message.slice(0, 300)}`),
      );
  }
  server.restore();
  return [name, operations.length, accepted, startTime(file)];
}

const ref = name => ({ $ref: `#/components/schemas/${name}` });
const branch = kind => ({
  type: 'object',
  required: ['kind', 'id'],
  properties: { children: { type: 'array', items: ref('Node') }, kind: { const: kind }, id: { type: 'integer' } },
});
const SCHEMAS = {
  Row: {
    type: 'object',
    required: ['id', 'name'],
    properties: {
      id: { type: 'integer' },
      name: { type: 'string' },
      at: { type: 'string', format: 'date-time' },
      state: { enum: ['open', 'done'] },
    },
  },
  Node: { oneOf: ['a', 'b', 'c'].map(branch) },
};
const row = id => ({ id, name: `Row number ${id}`, at: '2026-01-02T03:04:05Z', state: 'open' });
const chain = depth => ({ children: depth ? [chain(depth - 1)] : [], kind: 'c', id: depth });
const BODIES = {
  rows: bytes => Array.from({ length: bytes / 80 }, (_, id) => row(id)),
  'unions, 25 deep': bytes => Array.from({ length: Math.ceil(bytes / 1000) }, () => chain(25)),
};

async function costs() {
  const giving = name => ({
    get: { responses: { 200: { content: { 'application/json': { schema: { type: 'array', items: ref(name) } } } } } },
  });
  const source = join(FOLDER, 'costs.json');
  writeFileSync(
    source,
    JSON.stringify({
      openapi: '3.1.0',
      paths: { '/0': giving('Row'), '/1': giving('Node') },
      components: { schemas: SCHEMAS },
    }),
  );
  const { contract } = await contractFor(source, 'costs');
  const rows = [];
  for (const [index, [name, make]] of Object.entries(BODIES).entries()) {
    for (const bytes of [1e3, 1e5, 1e6]) {
      const text = JSON.stringify(make(bytes));
      const fetch = async () => new Response(text, { headers: { 'content-type': 'application/json' } });
      const plain = createApi(BASE, { fetch })(index);
      const [count, nodes] = [Math.max(5, 1e6 / bytes), [plain, plain._USE(conform(contract))]];
      const times = [[], []];
      for (let round = 0; round < 5; round++) {
        for (const [side, node] of nodes.entries()) {
          const began = performance.now();
          for (let done = 0; done < count; done++) await node;
          times[side].push((performance.now() - began) / count);
        }
      }
      const [without, checked] = times.map(median);
      rows.push([
        name,
        text.length,
        `${(checked / without).toFixed(1)}×`,
        (checked - without).toFixed(2),
        (((checked - without) * 1e6) / text.length).toFixed(0),
      ]);
    }
  }
  printTable(['Body', 'Bytes', 'Time against a send from memory', 'Added ms', 'Added ns a byte'], rows);
}

console.log(machine());
const rows = [];
for (const [index, name] of (folder ? [GITHUB, 'stripe.com.json', 'kubernetes.io.json'] : []).entries()) {
  rows.push(await answerAll(name, index));
}
printTable(['Document', 'Operations', 'Answered and accepted', 'Added to a start, ms'], rows);
await costs();
