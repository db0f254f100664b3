import { getEventListeners } from 'node:events';
import { describe, expect, it } from '@jest/globals';
import { delay, progress, TimeoutError } from '../../lib/index.js';
import { failure, never } from '../support/outcomes.js';
import { flood, reply, serve, until, wait } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

function drip(res, times = 200) {
  res.write('x');
  const timer = setInterval(() => (--times ? res.write('x') : res.end()), 20);
  res.on('close', () => clearInterval(timer));
}

describe.each(TRANSPORTS)('on %s', (_name, createApi) => {
  describe('timeout', () => {
    it.each([
      ['silence', () => undefined],
      ['one byte, then silence', res => res.write('x')],
      ['a body that drips', res => drip(res)],
      ['slow redirects', res => setTimeout(() => reply(res, '', 302, { location: '/' }), 60)],
    ])('ends %s, and closes the socket', async (kind, answer) => {
      const advice = kind.endsWith('drips')
        ? ', with data still moving: for a long transfer, use timeout: { idle }'
        : '';
      const { url, idle } = await serve(answer);
      const api = createApi(url, { timeout: 150 });
      for (const node of [api, api._USE(progress({ download: () => undefined }))]) {
        const error = await failure(node);
        expect(error).toBeInstanceOf(TimeoutError);
        expect(error.message).toBe(`GET ${url} timed out after 150 ms${advice}`);
      }
      await idle();
    });

    it('stops at the headers of a streamed result', async () => {
      const { url } = await serve(res => drip(res, 30));
      expect(await (await createApi(url, { timeout: 400 })._AS('response')).text()).toHaveLength(30);
    });

    it('does not count waits, before the wire or after', async () => {
      const { url } = await serve(res => reply(res, 'x'.repeat(1e6)));
      const api = createApi(url, { timeout: 500, headers: { a: () => wait(550, '1') } })._USE(delay(550));
      expect(await api).toHaveLength(1e6);
    });

    it.each([false, Infinity, 2 ** 32])('is no limit when %p', async timeout => {
      const { url } = await serve(res => setTimeout(() => reply(res, [1]), 20));
      expect(await createApi(url, { timeout })).toEqual([1]);
    });

    it('races a signal, each with its own error', async () => {
      const { url } = await serve(() => undefined);
      const signal = AbortSignal.timeout(30);
      expect(await failure(createApi(url, { timeout: 20_000, signal }))).toBe(signal.reason);
      expect(await failure(createApi(url, { timeout: 30, signal: new AbortController().signal }))).toBeInstanceOf(
        TimeoutError,
      );
    });
  });

  describe('a signal', () => {
    it.each([
      ['the headers', (_res, abort) => abort()],
      ['the body', (res, abort) => res.write('x', () => setTimeout(abort, 20))],
      ["an error's body", (res, abort) => res.writeHead(400).write('x', () => setTimeout(abort, 20))],
      ['a retry', (res, abort) => (reply(res, {}, 503, { 'retry-after': '50' }), setTimeout(abort, 20))],
    ])('rejects with its reason while waiting for %s', async (_stage, answer) => {
      const controller = new AbortController();
      const { url, seen, idle } = await serve(res => answer(res, () => controller.abort('enough')));
      expect(await failure(createApi(url, { signal: controller.signal }))).toBe('enough');
      await idle();
      expect([seen.length, getEventListeners(controller.signal, 'abort')]).toEqual([1, []]);
    });

    const stages = [
      ['a base', (_api, fault) => createApi(fault)],
      ['a header', (api, fault) => api._HEADERS({ a: fault })],
      ['a request hook', (api, fault) => api._USE({ request: fault })],
      ['a send hook', (api, fault) => api._USE(fault)],
      ['a send hook holding a reply', (api, fault) => api.endless._USE((request, next) => next(request).then(fault))],
      ['a result hook', (api, fault) => api._USE({ result: fault })],
      ['a schema', (api, fault) => api._AS({ '~standard': { validate: fault } })],
      ['a transform of a stream', (api, fault) => api.endless._AS('stream')._CHAIN(fault)],
    ];

    it.each(stages)('ends %s that hangs, and its error passes as it is', async (_stage, add) => {
      const { url, seen, idle } = await serve((res, request) =>
        request.url === '/endless' ? flood(res) : reply(res, {}),
      );
      const controller = new AbortController();
      const hang = () => (setTimeout(() => controller.abort('enough'), 5), never());
      expect(await failure(add(createApi(url), hang)({ signal: controller.signal }))).toBe('enough');
      const error = new RangeError('mine');
      expect(await failure(add(createApi(url), () => Promise.reject(error)))).toBe(error);
      await idle();
      expect(seen.length).toBeLessThanOrEqual(2);
    });

    it('sends nothing once aborted, even after a slow header', async () => {
      const { url, seen } = await serve();
      expect(await failure(createApi(url, { signal: AbortSignal.abort(null) }))).toBeNull();
      await failure(createApi(url, { signal: AbortSignal.timeout(5), headers: { a: () => wait(30, '1') } }));
      await wait(60);
      expect(seen).toEqual([]);
    });

    it('is shared by many sends through one listener, which is then removed', async () => {
      const held = [];
      const { url } = await serve(res => held.push(res));
      const { signal } = new AbortController();
      const sends = Promise.all(Array(30).fill(createApi(url, { signal })));
      await until(() => held.length === 30);
      expect(getEventListeners(signal, 'abort')).toHaveLength(1);
      held.forEach(res => reply(res, {}));
      await sends;
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    });

    it('breaks a streamed result, as cancelling does', async () => {
      const { url, idle } = await serve(res => flood(res));
      const controller = new AbortController();
      const api = createApi(url, { signal: controller.signal })._AS('stream');
      await (await api).cancel();
      await idle();
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
      const stream = await api;
      controller.abort('enough');
      expect(await failure(stream.getReader().read())).toBe('enough');
      await idle();
    });
  });
});
