import { describe, expect, it } from '@jest/globals';
import { createApi, preview } from '../../lib/index.js';
import { misuseOf } from '../support/outcomes.js';

const api = createApi('');
const { users } = api;
const noop = () => undefined;

describe("another client's habit throws with our spelling", () => {
  it.each([
    // ky, got and fetch
    ...['json', 'text', 'blob', 'bytes', 'arrayBuffer', 'buffer', 'formData'].map(reader => [
      () => users(7).delete()[reader](),
      /await the node/,
    ]),
    [() => users._POST({ json: {} }).json(), /await the node/],
    [() => api.post('/logout'), /_PATH/],
    [() => api.post('auth/logout'), /_PATH/],
    [() => api.put('https://api.test/a', { json: {} }), /_PATH/],
    [() => users.post({ json: {}, searchParams: {} }), /options as the body/],
    [() => users.get({ searchParams: 'a=1' }), /\{ query \}/],
    [() => users.get({ retry: { limit: 1 } }), /\{ retry \}/],
    [() => users.get({ throwHttpErrors: false }), /_AS\('result'\)/],
    [() => users.get({ cache: 'no-store' }), /\{ cache \}/],
    [() => api.extend({ prefixUrl: 'a' }), /createApi\(base\)/],
    [() => users({ hooks: {} }), /_USE/],
    [() => users({ agent: { http: {} } }), /one agent/],
    [() => users({ https: {} }), /\{ tls \}/],
    [() => users({ timeout: { request: 5 } }), /attempt, idle, total/],
    [() => users({ cookieJar: {} }), /cookies\(jar\)/],
    // axios
    [() => api.get('/users'), /users\(id\)/],
    [() => users({ params: {} }), /write \{ query \}$/],
    [() => users.delete({ data: {} }), /write \{ json \}$/],
    [() => users({ auth: { password: 'a' } }), /write \{ headers: \{ authorization \} \}$/],
    [() => users.get({ auth: { password: 'a' } }), /authorization/],
    [() => users.get({ responseType: 'blob' }), /_AS/],
    [() => users({ validateStatus: noop }), /_AS\('result'\)/],
    [() => users({ withCredentials: true }), /\{ credentials \}/],
    [() => users({ onUploadProgress: noop }), /progress/],
    [() => users({ proxy: { host: 'a' } }), /a URL/],
    [() => api.interceptors.request.use(noop), /_USE/],
    // ofetch and openapi-fetch
    [() => users({ onRequest: noop }), /_USE/],
    [() => users({ retryDelay: 5 }), /\{ retry \}/],
    [() => users(7).DELETE(), /_DELETE/],
    [() => users.POST({ json: {} }), /_POST/],
    // wretch and superagent
    [() => api.url('/users'), /_PATH/],
    [() => users.get().json(noop), /await the node/],
    [() => users.get().notFound(noop), /cannot follow a verb/],
    [() => users.post().send({ name: 'a' }), /post\(body, options\)/],
    [() => users.get().set('x-key', 'a'), /cannot follow a verb/],
    [() => users.get().auth('me', 'password'), /cannot follow a verb/],
    [() => users(7).del(), /delete\(\)/],
    // TanStack Query's queryFn, and slips
    [() => users({ client: {}, queryKey: [] }), /queryOptions/],
    [() => users({ timout: 5 }), /write \{ timeout \}$/],
    [() => users({ Header: {} }), /write \{ headers \}$/],
    [() => users({ apiKey: 'a' }), /authorization/],
  ])('%s (%#)', (habit, message) => expect(misuseOf(habit)).toMatch(message));
});

it.each([
  [() => api.containers.json(), 'GET /containers/json'],
  [() => api.containers.json.get(), 'GET /containers/json'],
  [() => users.delete()('json'), 'DELETE /users/json'],
  [() => api._POST.docs.text(), 'POST /docs/text'],
  [() => api.methods.DELETE, 'GET /methods/DELETE'],
  [() => users.get({ timeout: 5, responseType: 'code' }), 'GET /users?timeout=5&responseType=code'],
  [() => api.post('hello'), 'POST  "hello"'],
  [() => api.post('/a', { headers: { 'content-type': 'text/plain' } }), 'POST  /a'],
  [() => users.post({ data: 1 }), 'POST /users {"data":1}'],
])('%s stays %s', async (write, expected) => {
  const { method, url, body } = await preview(write());
  expect([method, url, body].join(' ').trim()).toBe(expected);
});
