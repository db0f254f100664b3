import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { afterEach, describe, expect, it } from '@jest/globals';
import { createApi } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';
import { makeCertificates } from '../support/certificates.js';
import { scratchFolder } from '../support/scratch.js';
import { listen } from '../support/server.js';
import { OWN_TRANSPORTS } from '../support/transports.js';

let child;
afterEach(() => child?.connected && child.disconnect());

/** Each reply is the number of connections so far. */
async function closingAfter(replies) {
  child = fork('spec/transports/closing-server.js', [String(replies)]);
  const [port] = await once(child, 'message');
  return { api: createApi(`http://127.0.0.1:${port}`, { fetch: undiciTransport(), retry: false }) };
}

async function inLoops(count, turns, step) {
  const replies = [];
  const loop = async () => {
    for (let turn = 0; turn < turns; turn++) replies.push(await step(turn));
  };
  await Promise.all(Array.from({ length: count }, loop));
  return replies;
}

describe('the undici transport', () => {
  it.each([1, 16])('opens one connection for each of %i GETs in flight', async count => {
    const { api } = await closingAfter(1e9);
    expect(Math.max(...(await inLoops(count, 30, () => api.a)))).toBe(count);
  });

  it.each([
    ['GETs', 1, api => api.a],
    ['GETs', 3, api => api.a],
    ['POSTs', 1, api => api.a.post({})],
    ['GETs and POSTs', 1, (api, turn) => (turn % 2 ? api.a.post({}) : api.a)],
  ])('loses no %s to a server that closes after %i replies', async (_kind, replies, step) => {
    const { api } = await closingAfter(replies);
    expect(await inLoops(1, 100, turn => step(api, turn))).toHaveLength(100);
    child.disconnect();
    const retrying = (await closingAfter(replies)).api({ retry: 1 });
    expect(await inLoops(1, 100, turn => step(retrying, turn))).toHaveLength(100);
  });
});

it.each(OWN_TRANSPORTS)('%s resumes its TLS session on a new connection', async (_name, create) => {
  const { server: pair, ca } = makeCertificates(scratchFolder());
  const server = createServer(pair, ({ socket }, res) =>
    res.setHeader('connection', 'close').end(String(socket.isSessionReused())),
  );
  const api = create((await listen(server)).replace('http', 'https'), { tls: { ca } });
  expect([await api.a, await api.a, await api.a]).toEqual([false, true, true]);
});

it('undici gets the result of a write that is redirected by a server that then closes', async () => {
  for (let turn = 0; turn < 3; turn++) {
    const { api } = await closingAfter(1);
    expect(await api.moved.post({}, { retry: 2 })).toBe(2);
    child.disconnect();
  }
});
