// Streams, start-up and growth, each as a ratio within one run. Run with --expose-gc.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createParser } from 'eventsource-parser';
import { createApi, events, httpCache, lines, rateLimit } from '../../dist/index.js';
import { withServer } from '../../docs/examples/with-server.js';
import { machine, pairedRatio, printTable } from './measure.js';

const COUNT = 200_000;
const rows = Array.from({ length: COUNT }, (_, id) => JSON.stringify({ id, delta: 'a few words' }));
// As bytes: the server shares this process, and encoding its text would be a quarter of both sides' time.
const BODIES = {
  '/events': Buffer.from(rows.map(row => `data: ${row}\n\n`).join('')),
  '/lines': Buffer.from(`${rows.join('\n')}\n`),
  '/': '[1]',
};

async function secondsFor(work) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** How many times as long `second` takes as `first`. */
async function timesAsLong(first, second, rounds = 9) {
  const times = [];
  while (times.length < rounds) times.push([await secondsFor(second), await secondsFor(first)]);
  return `${pairedRatio(...[0, 1].map(side => times.map(pair => pair[side]))).toFixed(2)}×`;
}

const counting = open => async () => {
  let count = 0;
  for await (const item of open()) count += item ? 1 : 0;
  assert.equal(count, COUNT);
};

async function* parsedEvents(url) {
  const [found, decoder] = [[], new TextDecoder()];
  const parser = createParser({ onEvent: event => found.push(event) });
  for await (const chunk of (await fetch(url)).body) {
    parser.feed(decoder.decode(chunk, { stream: true }));
    for (const event of found.splice(0)) yield event;
  }
}

async function* parsedLines(url) {
  for await (const line of createInterface(Readable.fromWeb((await fetch(url)).body))) yield JSON.parse(line);
}

const inNewProcess = code => () =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { cwd: new URL('.', import.meta.url) });

const stubbed = (...plugins) => createApi('http://h')._USE(...plugins);
const empty = () => ({ status: 204, headers: [] });

function queueOf(length) {
  const api = stubbed(rateLimit({ concurrency: 1 }), empty);
  return () => Promise.all(Array.from({ length }, () => api.then()));
}

/** The memory that a cache holds after many URLs, as a share of its maxBytes. */
async function cacheShare(urls, maxBytes) {
  const used = () => (
    globalThis.gc(),
    globalThis.gc(),
    process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
  );
  const hop = () => new Response('[1]', { headers: { 'cache-control': 'max-age=600', etag: '"a"' } });
  const api = stubbed(httpCache({ maxBytes }), { last: true, innermost: true, hop });
  const before = used();
  for (let id = 0; id < urls; id++) await (id % 1000 ? api(id) : new Promise(setImmediate));
  const share = (used() - before) / maxBytes;
  await api;
  return `${share.toFixed(2)}×`;
}

await withServer(
  ({ url }, response) => response.end(BODIES[url]),
  async url => {
    const api = createApi(url);
    const CASES = {
      "events, against fetch with eventsource-parser's speed": () =>
        timesAsLong(
          counting(() => events(api.events)),
          counting(() => parsedEvents(`${url}/events`)),
        ),
      "lines, against readline over fetch's speed": () =>
        timesAsLong(
          counting(() => lines(api.lines)),
          counting(() => parsedLines(`${url}/lines`)),
        ),
      "import and first request, against ofetch's speed": () =>
        timesAsLong(
          inNewProcess(`await (await import('../../dist/index.js')).createApi('${url}')`),
          inNewProcess(`await (await import('ofetch')).ofetch('${url}')`),
          21,
        ),
      "a rateLimit queue of 200,000, against one of 20,000's time": () =>
        timesAsLong(queueOf(20_000), queueOf(200_000), 3),
      "httpCache's memory after a million URLs, against maxBytes": () => cacheShare(1e6, 50 * 2 ** 20),
    };
    const results = [];
    for (const [title, measure] of Object.entries(CASES)) {
      if (title.match(process.argv[2] ?? '')) results.push([title, await measure()]);
    }
    console.log(machine());
    printTable(['', 'Ratio'], results);
  },
);
