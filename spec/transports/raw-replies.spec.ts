import { Agent } from 'node:http';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { ApiError, lines } from '../../lib/index.js';
import { SEED } from '../support/outcomes.js';
import { serveRaw, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

// For a long run: RUNS=5000 npm test -- raw-replies
const numRuns = Number(process.env.RUNS ?? 40);

const plans = fc.record({
  rows: fc.constantFrom(1, 30, 1500, 4000),
  framing: fc.constantFrom('length', 'length too long', 'length too short', 'chunked', 'close'),
  coding: fc.constantFrom('identity', 'identity', 'gzip', 'br'),
  saysClose: fc.boolean(),
  cuts: fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 3 }),
  // In thousandths of the message, or a few bytes before its end.
  stop: fc.option(fc.integer({ min: -8, max: 999 }), { freq: 2 }),
  ending: fc.constantFrom('fin', 'reset', 'stray'),
  reader: fc.constantFrom('await', 'lines', 'stream'),
  pauses: fc.boolean(),
});

const textOf = rows =>
  Array.from({ length: rows }, (_, row) => `"${(row * 2654435761).toString(36).repeat(5)}é"\n`).join('');

function messageFor({ rows, framing, coding, saysClose }) {
  const plain = Buffer.from(textOf(rows));
  const body = {
    identity: () => plain,
    gzip: () => gzipSync(plain),
    br: () => brotliCompressSync(plain, { params: { 1: 1 } }),
  }[coding]();
  const length = body.length + ({ 'length too long': 3, 'length too short': -3 }[framing] ?? 0);
  const framed = { chunked: 'transfer-encoding: chunked\r\n', close: '' }[framing] ?? `content-length: ${length}\r\n`;
  const head = `HTTP/1.1 200 OK\r\ncontent-type: text/plain\r\ncontent-encoding: ${coding}\r\n${framed}${saysClose ? 'connection: close\r\n' : ''}\r\n`;
  const parts = framing === 'chunked' ? [head, `${body.length.toString(16)}\r\n`, body, '\r\n0\r\n\r\n'] : [head, body];
  return Buffer.concat(parts.map(part => Buffer.from(part)));
}

async function answer(socket, plan) {
  const whole = messageFor(plan);
  const bytes =
    plan.stop === null ? whole : whole.subarray(0, plan.stop < 0 ? plan.stop : (whole.length * plan.stop) / 1000);
  const edges = [0, ...plan.cuts.map(cut => Math.floor(cut * bytes.length)).sort((a, b) => a - b), bytes.length];
  for (const [index, edge] of edges.slice(1).entries()) {
    if (index) await wait(1);
    socket.write(bytes.subarray(edges[index], edge));
  }
  if (plan.ending === 'reset') socket.write('', () => setTimeout(() => socket.resetAndDestroy(), 2));
  else socket.end(plan.ending === 'stray' && plan.stop === null && /^(length|chunked)$/.test(plan.framing) ? '\0' : '');
}

async function read(node, { reader, pauses }) {
  if (reader === 'await') return await node;
  const parts = [];
  for await (const part of reader === 'lines' ? lines(node) : await node._AS('stream')) {
    if (parts.push(reader === 'lines' ? Buffer.from(`${JSON.stringify(part)}\n`) : part) < 3 && pauses) await wait(8);
  }
  return Buffer.concat(parts).toString();
}

describe.each(TRANSPORTS.filter(([name]) => !/newer|platform/.test(name)))('any raw reply on %s', (name, createApi) => {
  const isFetch = name.startsWith('the ');

  it(
    'gives the exact body or a typed error, wherever the framing shows a cut',
    async () => {
      let current;
      const url = await serveRaw(socket => answer(socket, current));
      const property = fc.asyncProperty(plans, async plan => {
        // Node.js 24.21's own fetch ends the process when a connection that is not kept alive closes on a paused reader.
        fc.pre(
          !(
            isFetch &&
            !process.version.startsWith('v20') &&
            (plan.saysClose || plan.framing === 'close') &&
            plan.rows > 30
          ),
        );
        current = plan;
        // Node.js's agent would reuse a connection that the last run is about to reset.
        const agent = name === 'node-fetch' ? new Agent({ keepAlive: true }) : undefined;
        const node = createApi(url, {
          agent,
          retry: false,
          timeout: { total: 10_000 },
          headers: { connection: 'close' },
        });
        const outcome = await read(node, plan).catch(error => error);
        const text = textOf(plan.rows);
        const isSound = plan.stop === null && plan.ending !== 'reset' && !plan.framing.includes('too');
        if (outcome instanceof ApiError && !(isSound && plan.ending === 'fin')) {
          return expect(outcome.name).toMatch(/Network|Parse/);
        }
        // Node.js 20's fetch takes the end of a connection that is not kept alive for the last chunk.
        const missesLastChunk =
          isFetch && process.version.startsWith('v20') && plan.saysClose && plan.framing === 'chunked';
        const hidesCut =
          missesLastChunk || (/close|short/.test(plan.framing) && (plan.coding === 'identity' || isFetch || !outcome));
        if (hidesCut && !isSound) return expect(text.startsWith((outcome ?? '').replace(/\ufffd$/, ''))).toBe(true);
        expect(outcome === text || outcome).toBe(true);
      });
      await fc.assert(property, { ...SEED, numRuns });
    },
    30_000 + numRuns * 200,
  );
});
