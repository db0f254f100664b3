import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { createApi, debounce, delay, rateLimit, send } from '../../lib/index.js';
import { failure, misuseOf, QUEUED } from '../support/outcomes.js';

// Everything that waits, on a fake clock.

beforeEach(() => void jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }));
afterEach(() => void jest.useRealTimers());

/** An API whose requests each take `ms`. `starts` has each one's path and time. */
function stubbed({ ms = 0, failures = 0 } = {}) {
  const began = Date.now();
  const starts = [];
  const fetch = async url => {
    const count = starts.push([url.slice('http://h'.length), Date.now() - began]);
    if (ms) await new Promise(resolve => setTimeout(resolve, ms));
    return new Response(null, { status: count > failures ? 200 : 503 });
  };
  return { api: createApi('http://h', { fetch }), starts };
}

async function settled(work) {
  const outcome = Promise.all(work);
  await jest.runAllTimersAsync();
  return outcome;
}

it('retry backs off from 250 ms, doubling with jitter, up to maxDelay', async () => {
  const { api, starts } = stubbed({ failures: Infinity });
  await settled([failure(api({ retry: { limit: 4, maxDelay: 1200 } }))]);
  const gaps = starts.slice(1).map(([, at], index) => at - starts[index][1]);
  expect(gaps.map((gap, index) => gap <= [250, 500, 1000, 1200][index] && gap >= [187, 375, 750, 1200][index])).toEqual(
    [true, true, true, true],
  );
});

it('the timeout is 30 s, and a settled send leaves no timer', async () => {
  const [error] = await settled([failure(stubbed({ ms: 30_001 }).api)]);
  expect(error.message).toMatch(/after 30000 ms/);
  await stubbed().api;
  expect(jest.getTimerCount()).toBe(0);
});

it('delay holds a reply, until an abort', async () => {
  const { api, starts } = stubbed();
  const began = Date.now();
  expect(await settled([api._USE(delay(700))._CHAIN(() => Date.now() - began)])).toEqual([700]);
  const controller = new AbortController();
  const held = failure(api({ signal: controller.signal })._USE(delay(700)));
  await jest.advanceTimersByTimeAsync(1);
  controller.abort('enough');
  expect([await held, jest.getTimerCount(), starts[0]]).toEqual(['enough', 0, ['', 0]]);
});

describe('debounce', () => {
  it('aborts an older GET to the same path, waiting or in flight, and nothing else', async () => {
    const { api: plain, starts } = stubbed({ ms: 500 });
    const api = plain._USE(debounce(100));
    const sends = [failure(api.a.get({ q: 1 })), send(api.b), send(api.a.post())];
    await jest.advanceTimersByTimeAsync(50);
    sends.push(failure(api.a.get({ q: 2 })));
    await jest.advanceTimersByTimeAsync(200);
    const outcomes = await settled([...sends, send(api.a.get({ q: 3 }))]);
    expect(outcomes.map(outcome => outcome?.name)).toEqual([
      'AbortError',
      undefined,
      undefined,
      'AbortError',
      undefined,
    ]);
    expect(starts).toEqual([
      ['/a', 0],
      ['/b', 100],
      ['/a?q=2', 150],
      ['/a?q=3', 350],
    ]);
  });

  it("does not take an older send's retry for a newer send", async () => {
    const { api: plain, starts } = stubbed({ failures: 1 });
    const api = plain({ retry: { delay: () => 100 } })._USE(debounce(100));
    const older = failure(api.get({ q: 1 }));
    await jest.advanceTimersByTimeAsync(150);
    expect(await settled([older, send(api.get({ q: 2 }))])).toMatchObject([{ name: 'AbortError' }, undefined]);
    expect(starts.map(([path]) => path)).toEqual(['?q=1', '?q=2']);
  });
});

describe('rateLimit', () => {
  it(`holds both bounds, in order, for ${QUEUED} queued sends, and none times out for waiting`, async () => {
    const { api: plain, starts } = stubbed({ ms: 100 });
    const api = plain({ timeout: 150 })._USE(rateLimit({ concurrency: 50, perSecond: 300 }));
    await settled(Array.from({ length: QUEUED }, (_, index) => send(api(index))));
    expect(starts.every(([path], index) => path === `/${index}`)).toBe(true);
    const tightest = span => Math.min(...starts.slice(span).map(([, at], index) => at - starts[index][1]));
    expect([tightest(50), tightest(300), jest.getTimerCount()]).toEqual([100, 1000, 0]);
  }, 120_000);

  it('spreads a rate below one a second', async () => {
    const { api, starts } = stubbed();
    await settled(Array(3).fill(api._USE(rateLimit({ perSecond: 0.5 }))));
    expect(starts.map(([, at]) => at)).toEqual([0, 2000, 4000]);
  });

  it('lets aborted sends leave without using the quota or keeping a timer', async () => {
    const { api: plain, starts } = stubbed();
    const api = plain._USE(rateLimit({ perSecond: 1 }));
    const controller = new AbortController();
    await api.a;
    const queued = Array.from({ length: 20 }, () => failure(api.b({ signal: controller.signal })));
    await jest.advanceTimersByTimeAsync(10);
    controller.abort('enough');
    expect([await Promise.all(queued), jest.getTimerCount()]).toEqual([Array(20).fill('enough'), 0]);
    await settled([api.c]);
    expect(starts).toEqual([
      ['/a', 0],
      ['/c', 1000],
    ]);
  });
});

it.each([
  () => delay(),
  () => delay(-1),
  () => debounce('1'),
  () => rateLimit({}),
  () => rateLimit({ concurrency: 0.5 }),
  () => rateLimit({ perMinute: 1 }),
])('%s is misuse', create => expect(misuseOf(create)).toMatch(/delay|debounce|rateLimit/));
