// Two processes share one quota of five requests a second, through Redis.
// It needs redis-server on the PATH, and: npm install ioredis rate-limiter-flexible

import { setTimeout as wait } from 'node:timers/promises';
import Redis from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { createApi } from 'awaitpoint';
import { runWorker, withRedis } from './with-redis.js';
import { withServer } from './with-server.js';

const quota = limiter => async (request, next) => {
  for (;;) {
    const refusal = await limiter.consume('api').then(
      () => undefined,
      reason => reason,
    );
    if (!refusal) return next(request);
    if (refusal instanceof Error) throw refusal;
    await wait(refusal.msBeforeNext + 1, undefined, { signal: request.signal });
  }
};

async function worker(name, url, redisPort) {
  const redis = new Redis(Number(redisPort), '127.0.0.1');
  const api = createApi(url)._USE(quota(new RateLimiterRedis({ storeClient: redis, points: 5, duration: 1 })));
  await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(id => api(name, id)));
  redis.disconnect();
}

async function main(port) {
  const began = Date.now();
  const log = ({ url }, response) => response.end(console.log(`${Date.now() - began} ms ${url}`));
  await withServer(log, url => Promise.all(['a', 'b'].map(name => runWorker(name, url, port))));
}

await (process.send ? worker(...process.argv.slice(2)) : withRedis(main));
