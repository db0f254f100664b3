import { text } from 'node:stream/consumers';

const attempts = new Map();

const json = (response, body, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));

const ROUTES = {
  async echo(request, response) {
    const { method, url, headers } = request;
    json(response, {
      method,
      url,
      type: headers['content-type'],
      length: headers['content-length'],
      agent: headers['user-agent'],
      body: await text(request),
    });
  },
  flaky(_request, response, key) {
    attempts.set(key, (attempts.get(key) ?? 0) + 1);
    json(response, attempts.get(key), attempts.get(key) === 1 ? 503 : 200, { 'retry-after': '0' });
  },
  stall: (_request, response) => response.write('x'),
  moved: (_request, response) => response.writeHead(307, { location: '/api/echo' }).end(),
  latin: (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/plain; charset=windows-1252' }).end(Buffer.from([0x80, 0xe9])),
  pages: (_request, response, page) =>
    json(response, [+page], 200, page < 3 ? { link: `<${+page + 1}>; rel="next"` } : {}),
  events: (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: one\n\ndata: two\n\n'),
};

/** The scenarios' API under /api, open to other origins. `preflights` collects the methods that a browser asked about. */
export const apiHandler =
  (preflights = []) =>
  (request, response) => {
    for (const name of ['allow-origin', 'allow-headers', 'allow-methods', 'expose-headers']) {
      response.setHeader(`access-control-${name}`, '*');
    }
    // A remembered preflight would hide the need for another.
    response.setHeader('access-control-max-age', '0');
    response.setHeader('cache-control', 'no-store');
    if (request.method === 'OPTIONS') {
      return response.end(void preflights.push(request.headers['access-control-request-method']));
    }
    const [, , route, key] = request.url.split(/[/?]/);
    return ROUTES[route] ? ROUTES[route](request, response, key) : json(response, { why: 'gone' }, 404);
  };
