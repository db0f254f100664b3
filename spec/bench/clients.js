// Each client does the same three calls in its own idiom, with its defaults. Each loads only in its own process.
import { HEADER as headers, NEW_USER, QUERY, TOKEN } from './work.js';

const JSON_HEADERS = { ...headers, 'content-type': 'application/json' };

const authorization = () => `Bearer ${TOKEN}`;

const fromBuild = ({ build = '../../dist' }, entry) => import(`${build}/${entry}.js`);

async function ours(base, work, options) {
  const { bearer, createApi, httpCache, rateLimit } = await fromBuild(work, 'index');
  let api = createApi(base, { headers, ...options });
  if (work.token) api = api._USE(bearer({ token: () => TOKEN, refresh: () => TOKEN }));
  if (work.limited) api = api._USE(rateLimit({ concurrency: 64 }));
  if (work.cached) api = api._USE(httpCache());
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
  'awaitpoint, undici': async (base, work) =>
    ours(base, work, { fetch: (await fromBuild(work, 'undici')).undiciTransport() }),
  'awaitpoint, default': ours,
  'awaitpoint, fetch': (base, work) => ours(base, work, { fetch }),
};

const ofetchOptions = (baseURL, { token }) => ({
  baseURL,
  headers,
  ...(token && { onRequest: ({ options }) => options.headers.set('authorization', authorization()) }),
});

export const PEERS = {
  async ky(base, { token }) {
    const beforeRequest = token ? [({ request }) => void request.headers.set('authorization', authorization())] : [];
    return likeKy((await import('ky')).default.create({ baseUrl: base, headers, hooks: { beforeRequest } }));
  },
  async got(base, { token }) {
    const beforeRequest = token ? [options => void (options.headers.authorization = authorization())] : [];
    return likeKy((await import('got')).default.extend({ prefixUrl: base, headers, hooks: { beforeRequest } }));
  },
  async ofetch(base, work) {
    const client = (await import('ofetch')).ofetch.create(ofetchOptions(base, work));
    return {
      get: id => client(`/users/${id}`, { query: QUERY }),
      post: id => client(`/users/${id}`, { method: 'POST', body: NEW_USER }),
      big: () => client('/big'),
    };
  },
  async wretch(base, { token }) {
    const plain = (await import('wretch'))
      .default(base)
      .addon((await import('wretch/addons/queryString')).default)
      .headers(headers);
    const client = token ? plain.defer(each => each.auth(authorization())) : plain;
    return {
      get: id => client.url(`/users/${id}`).query(QUERY).get().json(),
      post: id => client.url(`/users/${id}`).post(NEW_USER).json(),
      big: () => client.get('/big').json(),
    };
  },
  async 'openapi-fetch'(base, { token }) {
    const client = (await import('openapi-fetch')).default({ baseUrl: base, headers });
    if (token) client.use({ onRequest: ({ request }) => void request.headers.set('authorization', authorization()) });
    return {
      get: async id => (await client.GET('/users/{id}', { params: { path: { id }, query: QUERY } })).data,
      post: async id => (await client.POST('/users/{id}', { params: { path: { id } }, body: NEW_USER })).data,
      big: async () => (await client.GET('/big')).data,
    };
  },
  async apiful(base, work) {
    const { createClient, apiRouterBuilder } = await import('apiful');
    const api = createClient(ofetchOptions(base, work)).with(apiRouterBuilder());
    return { get: id => api.users(id).get(QUERY), post: id => api.users(id).post(NEW_USER), big: () => api.big.get() };
  },
  async axios(base, { token }) {
    const client = (await import('axios')).default.create({ baseURL: base, headers, proxy: false });
    if (token) {
      client.interceptors.request.use(config => (config.headers.set('authorization', authorization()), config));
    }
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
    const undici = await import('undici');
    const dispatcher = new undici.Agent();
    return bare(
      (path, init) =>
        new Promise((resolve, reject) => {
          const chunks = [];
          const onData = chunk => chunks.push(chunk) > 0;
          const onComplete = () => resolve(JSON.parse(Buffer.concat(chunks).toString()));
          // Version 8 has only the newer handler, which is slower on version 7.
          const handler = undici.Dispatcher1Wrapper
            ? {
                onRequestStart() {},
                onResponseStart() {},
                onResponseData: (_, chunk) => onData(chunk),
                onResponseEnd: onComplete,
                onResponseError: (_, error) => reject(error),
              }
            : { onConnect() {}, onHeaders: () => true, onData, onComplete, onError: reject };
          dispatcher.dispatch({ origin, path, ...init }, handler);
        }),
    );
  },
};

/** With BASELINE set to another build's `dist` folder, that build runs beside this one. */
const BASELINES = Object.fromEntries(
  ['undici', 'default'].map(name => [
    `baseline, ${name}`,
    (base, work) => OURS[`awaitpoint, ${name}`](base, { ...work, build: process.env.BASELINE }),
  ]),
);

const byName = { ...OURS, ...BASELINES, ...PEERS, ...FLOORS };

/** In the order of a round. The machine's speed drifts, so those that are compared run close together. */
const ORDER = [
  'bare node-fetch',
  'awaitpoint, default',
  'baseline, default',
  'bare fetch',
  'ky',
  'got',
  'axios',
  'apiful',
  'wretch',
  'baseline, undici',
  'awaitpoint, undici',
  'ofetch',
  'openapi-fetch',
  'awaitpoint, fetch',
  'bare undici dispatch',
].filter(name => process.env.BASELINE || !(name in BASELINES));

export const CLIENTS = Object.fromEntries(ORDER.map(name => [name, byName[name]]));
