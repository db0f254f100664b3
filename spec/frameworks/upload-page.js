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
