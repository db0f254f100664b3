// Six sends at once, and three start in each second.
import { createApi, rateLimit } from 'awaitpoint';
import { withServer } from './with-server.js';

const began = Date.now();
const tellTime = ({ url }, response) => response.end(`${url} arrived after ${Date.now() - began} ms`);

await withServer(tellTime, async url => {
  const api = createApi(url)._USE(rateLimit({ concurrency: 2, perSecond: 3 }));
  console.log(await Promise.all([1, 2, 3, 4, 5, 6].map(id => api.jobs(id))));
});
