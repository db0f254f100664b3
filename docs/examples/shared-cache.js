// Two processes share one HTTP cache through Redis.
// It needs redis-server on the PATH, and: npm install keyv @keyv/redis
import KeyvRedis from '@keyv/redis';
import { Keyv } from 'keyv';
import { createApi, httpCache } from 'awaitpoint';
import { runWorker, withRedis } from './with-redis.js';
import { withServer } from './with-server.js';

async function worker(name, url, redisPort) {
  const store = new Keyv({ store: new KeyvRedis(`redis://127.0.0.1:${redisPort}`) });
  // A store that is still connecting would count as slow, and give a miss.
  await store.get('ready');
  const api = createApi(url)._USE(httpCache({ store }));
  console.log(`${name} got ${await api.prices}`);
  await store.disconnect();
}

async function main(port) {
  let count = 0;
  const answer = (_request, response) =>
    response.writeHead(200, { 'cache-control': 'max-age=60' }).end(`reply ${++count}`);
  await withServer(answer, async url => {
    await runWorker('a', url, port);
    await runWorker('b', url, port);
  });
}

await (process.send ? worker(...process.argv.slice(2)) : withRedis(main));
