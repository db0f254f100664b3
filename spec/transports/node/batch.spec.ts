import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, it, jest } from '@jest/globals';
import { createApi, type ApiNode } from '../../../lib/index.js';
import { afterReads } from '../../../lib/transports/node/batch.js';
import { undiciTransport } from '../../../lib/undici.js';
import { reply, serve } from '../../support/server.js';

it('wakes all who wait in one go, in order, and one who joins meanwhile after their promises', async () => {
  const order = [];
  await new Promise<void>(resolve => {
    afterReads(() => {
      order.push('first');
      afterReads(() => (order.push('late'), resolve()));
      void Promise.resolve().then(() => order.push('promise'));
    });
    afterReads(() => order.push('second'));
    void Promise.resolve().then(() => order.push('before'));
  });
  expect(order).toEqual(['before', 'first', 'second', 'promise', 'late']);
});

describe.each([
  ['node-fetch', undefined],
  ['undici', undiciTransport()],
])('replies on %s', (_name, fetch) => {
  it('keep their own value and async context when they arrive together', async () => {
    const held = [];
    const { url } = await serve((res, request, count) => {
      held.push(() => reply(res, [request.url]));
      if (count === 8) for (const answer of held) answer();
    });
    const storage = new AsyncLocalStorage();
    const api: ApiNode = createApi(url, { fetch });
    const ids = [0, 1, 2, 3, 4, 5, 6, 7];
    const read = id =>
      storage.run(id, () =>
        api(id)
          ._CHAIN(body => [body[0], storage.getStore()])
          .then(),
      );
    expect(await Promise.all(ids.map(read))).toEqual(ids.map(id => [`/${id}`, id]));
  });

  it("arrive under a test's fake timers", async () => {
    const { url } = await serve();
    jest.useFakeTimers({ doNotFake: ['nextTick'] });
    try {
      expect(await createApi(url, { fetch })).toEqual({ ok: true });
    } finally {
      jest.useRealTimers();
    }
  });
});
