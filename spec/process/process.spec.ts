import { expect, it } from '@jest/globals';
import { run } from '../support/programs.js';

const TRANSPORTS = ['node-fetch', 'undici', 'fetch'];

/** The child must also exit by itself, so nothing may be left open. */
const outcomeOf = async (...args) =>
  JSON.parse(await run(process.execPath, ['spec/process/scenarios.js', ...args], { timeout: 25_000 }));
const onEach = name => Promise.all(TRANSPORTS.map(transport => outcomeOf(name, transport)));

it.each([
  ['a missing file', [[], 0]],
  ['a stream of objects', [true, 0]],
  ['an upload that is aborted in a queue', [true, true, true, true]],
  ['an async parseJson', ['HTTPError', '<html>', 1]],
  ['mock timers', 'TimeoutError'],
])('a process outlives %s on each transport', async (name, expected) => {
  expect(await onEach(name)).toEqual(TRANSPORTS.map(() => expected));
});

it("a stalled handshake is one connection and a TimeoutError, which on fetch comes at fetch's own limit", async () => {
  expect(await onEach('a stalled handshake')).toEqual([true, true, false].map(isOurs => ['TimeoutError', 1, isOurs]));
});

// Each of these would take hours if its cost were quadratic.
it.each([
  ['a header with many spaces', 4_000_002],
  ['a path with many slashes', 4_000_013],
  ['a template that nearly fits', 2],
])('%s is dealt with', async (name, expected) => expect(await outcomeOf(name)).toBe(expected));

it('a large upload is logged, and written as a curl line, within a heap of 128 MB', async () => {
  const args = ['--max-old-space-size=128', 'spec/process/scenarios.js', 'a large upload that is refused'];
  expect(JSON.parse(await run(process.execPath, args))).toEqual([true, true]);
});
