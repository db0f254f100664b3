// The entry that Metro bundles. Its fetch, FormData, Blob, URL and AbortController are React Native's own.
import './native.js';
import 'react-native/Libraries/Core/setUpXHR';
import {
  bearer,
  createApi,
  createSession,
  debounce,
  dedupe,
  events,
  HTTPError,
  paginate,
  progress,
  queryKey,
  rateLimit,
} from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';
import * as openapi from 'awaitpoint/openapi';

const url = globalThis.API_URL;
const api = createApi(url);

function same(actual, expected) {
  const [a, b] = [actual, expected].map(value => JSON.stringify(value));
  if (expected instanceof RegExp ? !expected.test(actual) : a !== b) {
    throw new Error(`expected ${String(expected)}, got ${a}`);
  }
}

const failure = work =>
  Promise.resolve()
    .then(work)
    .then(
      value => Promise.reject(new Error(`expected a rejection, got ${JSON.stringify(value)}`)),
      error => error,
    );

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const photo = { uri: 'file:///photo.png', name: 'photo.png', type: 'image/png' };
const MULTIPART = /name="title"\r\n\r\nHi\r\n[^]*filename="photo.png"\r\ncontent-type: image\/png\r\n\r\npixels\r\n/;

const CASES = {
  JSON: async () => same((await api.echo.post({ name: 'é😀', photo })).body, JSON.stringify({ name: 'é😀', photo })),
  async 'a mock, under conform'() {
    const server = mock();
    server.on(api.mocked).reply({ id: 1 });
    const checked = api._USE(conform({ version: 1, operations: [], schemas: [] }));
    same(await checked.mocked.finally(server.restore), { id: 1 });
  },
  async 'a session, which stands alone'() {
    const session = createSession({ refresh: () => 'a', tabs: 'shop' });
    const tokens = [];
    const shop = api._USE(bearer(session), {
      hop: (request, next) => (tokens.push(request.headers.authorization), next(request)),
    });
    await shop.echo;
    session.signOut();
    await shop.echo;
    same([tokens, session.state()], [['Bearer a', undefined], 'signed out']);
  },
  async 'a form with a file'() {
    const upload = api.photos._POST({ form: { title: 'Hi', photo } });
    same((await upload).body, MULTIPART);
    const data = new FormData();
    data.append('title', 'Hi');
    data.append('photo', photo);
    same((await api.echo.post(data)).body, MULTIPART);
    same((await failure(() => api.echo.post({ data }))).message, /json cannot hold .*FormData/);
    same(
      (await failure(() => api.echo._POST({ form: { blob: new Blob(['a']) } }))).message,
      /give \{ uri, name, type \}/,
    );
  },
  async "a generated client's form"() {
    const client = openapi.defineClient({ version: 1, defaults: { POST: { type: 'multipart/form-data' } } })(url);
    same((await client.echo.post({ title: 'Hi', photo })).body, MULTIPART);
  },
  async 'a Blob and bytes'() {
    const { type, body } = await api.echo.put(new Blob(['é'], { type: 'text/csv' }));
    same([type, body, (await api.echo.put(new Uint8Array([65]))).body], ['text/csv', 'é', 'A']);
  },
  async 'an abort and the limits'() {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    same((await failure(() => api.hang({ signal: controller.signal }))).name, 'AbortError');
    for (const timeout of [20, { total: 20 }]) same((await failure(() => api.hang({ timeout }))).name, 'TimeoutError');
  },
  async 'an error'() {
    const error = await failure(() => api.invalid);
    same([error instanceof HTTPError, error.status, error.body], [true, 422, { message: 'naïve 😀' }]);
  },
  async 'URLs and pages'() {
    same((await createApi(`${url}/v1`)).url, '/v1');
    same(await collect(paginate(api.v1.pages)), [1, 2, 3]);
    const next = ({ body }) => body[0] === 1 && new URL(`${url}/v1/pages?page=2`);
    same(await collect(paginate(api.v1.pages, { next })), [1, 2]);
    same((await api.echo.get(new URLSearchParams({ q: 'a b' }))._QUERY('c=d=e&f')).url, '/echo?q=a%20b&c=d%3De&f=');
    same((await api.echo.post(new URLSearchParams({ q: 'é' }))).body, 'q=%C3%A9');
    same((await failure(() => api._URL('http://other.test/a'))).message, /another origin/);
    same(queryKey(api.a.get({ b: 1 })).slice(1), ['a', { method: 'GET', query: { b: 1 } }]);
  },
  events: async () => same((await collect(events(api.events)))[0].data, 'é'),
  async plugins() {
    const reports = [];
    const plugins = [
      bearer({ token: () => 'a' }),
      rateLimit({ concurrency: 1 }),
      debounce(1),
      progress({ upload: each => reports.push(each) }),
    ];
    const full = api._USE(...plugins);
    const [older, newer] = await Promise.all([
      failure(() => api._USE(plugins[2]).echo),
      Promise.resolve().then(() => api._USE(plugins[2]).echo),
    ]);
    same(
      [older.name, newer.url, (await full.echo.put('abc')).body, reports],
      ['AbortError', '/echo', '"abc"', [{ loaded: 5, total: 5 }]],
    );
    same(await api._USE(() => new Response('[1]')), '[1]');
  },
  async 'what it lacks is named before anything is sent'() {
    for (const node of [api.hang._AS('stream'), api.hang._AS('response'), api.hang._USE(dedupe())]) {
      same((await failure(() => node)).message, /web-streams-polyfill/);
    }
    same((await failure(() => api.hang._AS('blob'))).message, /use _AS\('bytes'\)/);
    same((await failure(() => api.hang({ redirect: 'manual' }))).message, /cannot honour redirect/);
  },
};

async function runCases() {
  for (const [name, run] of Object.entries(CASES)) {
    await run().catch(error => Promise.reject(new Error(`${name}: ${error.message}\n${error.stack}`)));
  }
  return `${Object.keys(CASES).length} cases hold`;
}

runCases().then(globalThis.print, error => globalThis.print(error.message));
