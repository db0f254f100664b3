import { expect, it } from '@jest/globals';
import { createApi, HTTPError, isErrorOf } from 'awaitpoint';
import { failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';

async function failing(status) {
  const { url, seen } = await serve(res => reply(res, { code: 'down' }, status));
  return { api: createApi(url, { retry: { delay: () => 0 } }), seen };
}

it('the error hook runs once, after the retries', async () => {
  const [{ api }, heard] = [await failing(503), []];
  const error = await failure(api._USE({ error: (each, request) => heard.push([each.attempts, request.method]) }).a);
  expect([heard, error.constructor, error.attempts]).toEqual([[[3, 'GET']], HTTPError, 3]);
});

it('the send rejects with what the hook throws, or an Error that it returns', async () => {
  const { api } = await failing(404);
  const own = new RangeError('mine');
  const hooks = [() => own, async () => own, () => Promise.reject(own), () => ({ message: 'no error' }), 'no function'];
  const errors = await Promise.all(hooks.map(error => failure(api._USE({ error, result: body => body }).a)));
  expect(errors).toEqual([own, own, own, expect.any(HTTPError), expect.any(HTTPError)]);
});

it('an abort is not for the hook', async () => {
  const { api } = await failing(404);
  const aborted = api._USE({ error: () => new RangeError('mine') }).a({ signal: AbortSignal.abort('stop') });
  expect(await failure(aborted)).toBe('stop');
});

it("isErrorOf compares the node's method and path, and sends nothing", async () => {
  const { api, seen } = await failing(422);
  const error = await failure(api.orders.post({ a: 1 }, { query: { b: 2 } }));
  const fitting = [[api.orders._POST], [api.orders.post({ c: 3 }), 422]];
  const others = [
    [api.orders._POST, 404],
    [api.orders],
    [api.orders(1)._POST],
    [createApi('http://127.0.0.1:1').orders._POST],
  ];
  expect([...fitting, ...others].map(args => isErrorOf(error, ...args))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([
    [null, 'a', { status: 422 }, new Error()].some(each => isErrorOf(each, api.orders._POST)),
    seen.length,
  ]).toEqual([false, 1]);
});
