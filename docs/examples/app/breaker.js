// After three failures in a row, sends fail at once for ten seconds.
import { circuitBreaker, ConsecutiveBreaker, handleAll } from 'cockatiel';
import { createApi } from 'awaitpoint';
import { withServer } from '../with-server.js';

const failures = handleAll.orWhenResult(reply => reply.status >= 500);
const breaker = circuitBreaker(failures, { halfOpenAfter: 10_000, breaker: new ConsecutiveBreaker(3) });
const guarded = api => api._USE((request, next) => breaker.execute(() => next(request)));

let requests = 0;
await withServer(
  (_request, response) => (requests++, response.writeHead(503).end()),
  async url => {
    const api = guarded(createApi(url, { retry: false }));
    for (let count = 0; count < 5; count++) await api.orders.catch(error => console.log(error.constructor.name));
    console.log(`${requests} requests`);
  },
);
