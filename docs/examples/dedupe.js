// Three parts of an app ask for the same thing, and one request goes out.
import { createApi, dedupe } from 'awaitpoint';
import { withServer } from './with-server.js';

let requests = 0;
const count = (_request, response) => response.end(`request ${++requests}`);

await withServer(count, async url => {
  const me = createApi(url)._USE(dedupe()).me;
  console.log(await Promise.all([me, me, me]));
});
