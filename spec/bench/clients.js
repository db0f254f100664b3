// Each client does the same three calls in its own idiom, with its defaults. Each loads only in its own process.
import { HEADER as headers, NEW_USER, QUERY } from './work.js';

const JSON_HEADERS = { ...headers, 'content-type': 'application/json' };

async function ours(base, options) {
  const { createApi } = await import('../../dist/index.js');
  const api = createApi(base, { headers, ...options });
  return { get: id => api.users(id).get(QUERY), post: id => api.users(id).post(NEW_USER), big: () => api.big };
}

/** `request(path, init)` gives the parsed body. */
const bare = request => ({
  get: id => request(`/users/${id}?fields=all`, { method: 'GET', headers }),
  post: id => request(`/users/${id}`, { method: 'POST', headers: JSON_HEADERS, body: JSON.stringify(NEW_USER) }),
  big: () => request('/big', { method: 'GET', headers }),
});

const bareFetch = (fetch, base) => bare(async (path, init) => (await fetch(base + path, init)).json());

const likeKy = client => ({
  get: id => client.get(`users/${id}`, { searchParams: QUERY }).json(),
  post: id => client.post(`users/${id}`, { json: NEW_USER }).json(),
  big: () => client.get('big').json(),
});

const OURS = {
  'awaitpoint, undici': async base => ours(base, { fetch: (await import('../../dist/undici.js')).undiciTransport() }),
  'awaitpoint, default': base => ours(base),
  'awaitpoint, fetch': base => ours(base, { fetch }),
};

export const PEERS = {
  ky: async base => likeKy((await import('ky')).default.create({ baseUrl: base, headers })),
  got: async base => likeKy((await import('got')).default.extend({ prefixUrl: base, headers })),
  async ofetch(base) {
    const client = (await import('ofetch')).ofetch.create({ baseURL: base, headers });
    return {
      get: id => client(`/users/${id}`, { query: QUERY }),
      post: id => client(`/users/${id}`, { method: 'POST', body: NEW_USER }),
      big: () => client('/big'),
    };
  },
  async wretch(base) {
    const client = (await import('wretch'))
      .default(base)
      .addon((await import('wretch/addons/queryString')).default)
      .headers(headers);
    return {
      get: id => client.url(`/users/${id}`).query(QUERY).get().json(),
      post: id => client.url(`/users/${id}`).post(NEW_USER).json(),
      big: () => client.get('/big').json(),
    };
  },
  async 'openapi-fetch'(base) {
    const client = (await import('openapi-fetch')).default({ baseUrl: base, headers });
    return {
      get: async id => (await client.GET('/users/{id}', { params: { path: { id }, query: QUERY } })).data,
      post: async id => (await client.POST('/users/{id}', { params: { path: { id } }, body: NEW_USER })).data,
      big: async () => (await client.GET('/big')).data,
    };
  },
  async apiful(base) {
    const { createClient, apiRouterBuilder } = await import('apiful');
    const api = createClient({ baseURL: base, headers }).with(apiRouterBuilder());
    return { get: id => api.users(id).get(QUERY), post: id => api.users(id).post(NEW_USER), big: () => api.big.get() };
  },
  async axios(base) {
    const client = (await import('axios')).default.create({ baseURL: base, headers, proxy: false });
    return {
      get: async id => (await client.get(`/users/${id}`, { params: QUERY })).data,
      post: async id => (await client.post(`/users/${id}`, NEW_USER)).data,
      big: async () => (await client.get('/big')).data,
    };
  },
};

const FLOORS = {
  'bare node-fetch': async base => bareFetch((await import('node-fetch')).default, base),
  'bare fetch': async base => bareFetch(fetch, base),
  async 'bare undici dispatch'(origin) {
    const dispatcher = (await import('undici')).getGlobalDispatcher();
    return bare(
      (path, init) =>
        new Promise((resolve, reject) => {
          const chunks = [];
          dispatcher.dispatch(
            { origin, path, ...init },
            {
              onConnect() {},
              onHeaders: () => true,
              onData: chunk => chunks.push(chunk) > 0,
              onComplete: () => resolve(JSON.parse(Buffer.concat(chunks).toString())),
              onError: reject,
            },
          );
        }),
    );
  },
};

const byName = { ...OURS, ...PEERS, ...FLOORS };

/** In the order of a round. The machine's speed drifts, so those that are compared run close together. */
const ORDER = [
  'bare node-fetch',
  'awaitpoint, default',
  'bare fetch',
  'awaitpoint, fetch',
  'ky',
  'got',
  'axios',
  'apiful',
  'wretch',
  'awaitpoint, undici',
  'ofetch',
  'openapi-fetch',
  'bare undici dispatch',
];

export const CLIENTS = Object.fromEntries(ORDER.map(name => [name, byName[name]]));
