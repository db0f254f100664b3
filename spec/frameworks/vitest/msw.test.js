import { createApi } from 'awaitpoint';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

// Nothing listens here, so a request that escapes the mocks fails.
const url = 'http://127.0.0.1:9';
const api = createApi(url, { fetch: 'global', retry: false });

const server = setupServer(http.get(`${url}/users/7`, () => HttpResponse.json({ name: 'Ada' })));
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

test('MSW answers', async () => {
  expect(await api.users(7)).toEqual({ name: 'Ada' });
});

test('MSW answers the default transport too', async () => {
  expect(await createApi(url).users(7)).toEqual({ name: 'Ada' });
});

test('a stubbed global answers', async () => {
  vi.stubGlobal('fetch', async () => Response.json('stubbed'));
  expect(await api.finally(() => vi.unstubAllGlobals())).toBe('stubbed');
});
