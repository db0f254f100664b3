// Inputs that could end or hang a process. Arguments: a scenario and a transport. It prints the outcome as JSON.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { Readable } from 'node:stream';
import { mock } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import FormData from 'form-data';
import { bearer, createApi, log, progress, rateLimit, send, toCurl } from '../../dist/index.js';
import { undiciTransport } from '../../dist/undici.js';

const [name, transport] = process.argv.slice(2);
const fetch = { undici: undiciTransport(), fetch: 'global' }[transport];

const listen = async server => (
  await once(server.unref().listen(0, '127.0.0.1'), 'listening'),
  `http://127.0.0.1:${server.address().port}`
);
let requests = 0;
const server = createServer((request, response) => {
  request.resume().on('end', () => {
    requests++;
    if (request.url === '/bad') response.writeHead(502, { 'content-type': 'application/json' }).end('<html>');
    else if (request.url !== '/stall') response.end('1');
  });
}).on('connection', socket => socket.unref());
const api = createApi(await listen(server), { fetch, retry: false });
const failure = node =>
  node.then(
    value => ({ message: `resolved ${value}` }),
    error => error,
  );
const missing = () => createReadStream('no such file');

const SCENARIOS = {
  async 'a missing file'() {
    const form = new FormData();
    form.append('file', missing());
    const nodes = [
      api._HEADERS({ a: () => wait(30, '1') }).put(missing()),
      api._USE(bearer({ token: () => wait(30, 't') })).put(missing()),
      api._USE(rateLimit({ perSecond: 20 }), progress({ upload() {} })).put(missing()),
      api._POST({ form: { file: missing() } }),
      api.post(form),
    ];
    await wait(50);
    const errors = await Promise.all(nodes.map(failure));
    return [errors.filter(error => !error.message.includes('ENOENT')).map(String), requests];
  },
  'a stream of objects': async () => [
    /text or bytes/.test((await failure(api.put(Readable.from([{ a: 1 }])))).message),
    requests,
  ],
  async 'an upload that is aborted in a queue'() {
    const queued = api._USE(rateLimit({ perSecond: 0.1 }));
    await queued;
    const files = [1, 2].map(() => createReadStream(process.execPath));
    const signal = AbortSignal.timeout(30);
    const errors = await Promise.all(
      [queued.put(files[0], { signal }), queued._POST({ form: { a: files[1] }, signal })].map(failure),
    );
    await wait(30);
    return [errors.map(error => error === signal.reason), files.map(file => file.closed)].flat();
  },
  async 'an async parseJson'() {
    const parsing = api({ parseJson: async text => JSON.parse(text) });
    const { name, body } = await failure(parsing.bad);
    return [name, body, (await parsing._AS('result')).body];
  },
  async 'mock timers'() {
    await api;
    mock.timers.enable({ apis: ['setTimeout'] });
    const outcome = failure(send(api.stall({ timeout: 5000 })));
    while (requests < 2) await new Promise(setImmediate);
    mock.timers.tick(5001);
    mock.timers.reset();
    return (await outcome).name;
  },
  async 'a stalled handshake'() {
    let connections = 0;
    const url = await listen(createTcpServer(socket => socket.unref(connections++)));
    const error = await failure(createApi(url.replace('http:', 'https:'), { fetch, timeout: 11_500 }));
    return [error.name, connections, /11500 ms/.test(error.message)];
  },
  async 'a large upload that is refused'() {
    const [lines, node] = [[], api.bad.put(randomBytes(6_000_000))];
    await failure(node._USE(log({ curl: true, write: line => lines.push(line) }))({ retry: false }));
    return [lines[0].length < 1000, (await toCurl(node)).length > 6_000_000];
  },
  'a header with many spaces': async () => api._HEADERS({ a: `a${' '.repeat(4e6)}b ` }).__headers.a.length,
  'a path with many slashes': async () => createApi(`http://h/a${'/'.repeat(4e6)}b/`).c.__url.length,
  'a template that nearly fits': async () =>
    api
      ._USE({ at: '/{a}-{b}-{c}-{d}.json', methods: { own: () => 1 } })('-'.repeat(100_000))
      .own().__segments.length,
};

console.log(JSON.stringify(await SCENARIOS[name]()));
