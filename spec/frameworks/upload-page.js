// Runs in Chromium. Each function gives what upload.js checks.
import { bearer, createApi, progress } from 'awaitpoint';

const file = new File([new Uint8Array(5_000_000)], 'film.mp4');
const outcomeOf = node => node.catch(error => [error.name, error.status ?? null]);

export async function showBar() {
  const api = createApi('/');
  const bar = document.createElement('progress');

  const upload = ({ loaded, total }) => (bar.value = loaded / total);
  await api.films._USE(progress({ upload })).post(file, { timeout: { idle: 10_000 } });

  return bar.value;
}

export async function record(path, abortsAt = Infinity) {
  const controller = new AbortController();
  const [values, hops] = [[], []];
  const upload = ({ loaded }) => values.push(loaded) && loaded > abortsAt && controller.abort();
  const hop = (request, next) => (hops.push(request.method), next(request));
  const films = createApi('/', { signal: controller.signal, timeout: { idle: 1000 } }).films;
  return { outcome: await outcomeOf(films(path)._USE(progress({ upload }), { hop }).put(file)), values, hops };
}

/** The same sends with and without the plugin. */
export async function compare(other) {
  const form = { title: 'é', file: new File(['pixels'], 'a.png') };
  const [own, far] = [createApi('/'), createApi(other)];
  const nodes = [
    own.echo.post({ a: 'é' }, { headers: { 'x-a': 'b' } }),
    own.echo._POST({ form, credentials: 'omit' }),
    own.moved.post([1]),
    own.moved.post([1], { redirect: 'error' }),
    own.invalid.post([1]),
    own.reset.post([1]),
    own.echo.post([1], { maxBytes: 5 }),
    own.films.hang.post([1], { timeout: 200 }),
    far.echo._POST({ form, credentials: 'include' }),
    far.echo._POST({ form }),
    far.cors.post([1], { credentials: 'include' }),
    far.cors.post([1]),
    far.cors._POST({ form })._USE(bearer({ token: 'a' })),
    far.echo.post([1]),
  ];
  const read = node =>
    outcomeOf(node._AS('result')._CHAIN(({ status, url, body, headers }) => [status, url, body, headers.get('x-b')]));
  const pairs = [];
  for (const node of nodes) pairs.push([await read(node), await read(node._USE(progress({ upload() {} })))]);
  const thrown = await own.echo
    ._USE(progress({ upload: () => Promise.reject('mine') }))
    .post([1])
    .catch(error => error);
  return { pairs, thrown };
}

const watched = (node = createApi('/')) => node._USE(progress({ upload() {} }));

/** The status of a POST under `bearer`, with something between that wraps its reply. */
export function write(path, wrapping) {
  const wrapper = {
    download: progress({ download() {} }),
    upload: progress({ upload() {} }),
    copy: async (request, next) => ({ ...(await next(request)) }),
    response: (request, next) => next(request).then(reply => new Response(reply.body, reply)),
  }[wrapping];
  const api = createApi('/')._USE(bearer({ token: 'old', refresh: () => 'new' }), wrapper);
  return api(path)
    .post([1])
    ._AS('result')
    .then(({ status }) => status);
}

export async function bothWays() {
  const [times, events] = [[], []];
  const download = event => (times.push(performance.now()), events.push(event));
  const { length } = await createApi('/')
    .drip._USE(progress({ upload() {}, download }))
    .post([1]);
  return { times, last: events.at(-1), length };
}

async function stopStream(options) {
  let isCancelled = false;
  const body = new ReadableStream({
    start: controller => controller.enqueue(new Uint8Array(9)),
    cancel: () => (isCancelled = true),
  });
  const [error] = await outcomeOf(watched().echo.post(body, options));
  return { error, isCancelled };
}

export async function oddBodies() {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 100);
  const stopped = [await stopStream({ signal: controller.signal }), await stopStream({ timeout: 100 })];
  const large = watched()('large-422').post([1], { maxBytes: 1000 });
  const { status, body } = await large.catch(error => error);
  return {
    type: await watched().type.post('a,b', { headers: { 'content-type': 'text/csv; charset=utf-8' } }),
    refusal: { status, hasNul: String(body).includes('\0') },
    tooLarge: (await outcomeOf(large._AS('result')))[0],
    stopped,
    silence: await outcomeOf(watched().films.hang.post([1], { timeout: { idle: 200 } })),
  };
}

/** Whether each upload that the browser does not report arrives, though it takes longer than `idle`. */
export async function unseen(other) {
  const part = file.slice(0, 1_200_000);
  const [own, far] = ['/', other].map(base => watched(createApi(base, { timeout: { idle: 400 } })));
  const nodes = [
    far.echo._POST({ form: { part } }),
    own.echo.post(part, { cache: 'no-store' }),
    own.echo.post(part, { credentials: 'omit' }),
    own.echo.post(part, { fetch: 'global' }),
    own.moved.post(part),
  ];
  const arrivals = [];
  for (const node of nodes) arrivals.push((await outcomeOf(node)).size >= part.size);
  return arrivals;
}

export async function refreshesOfStrangers() {
  let count = 0;
  const refresh = () => (count++, new Promise(resolve => setTimeout(resolve, 300, 'new')));
  const api = createApi('/')._USE(bearer({ token: () => null, refresh }));
  await Promise.all([1, 2, 3].map(id => api.guarded.post([id])));
  return count;
}
