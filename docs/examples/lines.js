// NDJSON, one value at a time.
import { createApi, lines } from 'awaitpoint';
import { withServer } from './with-server.js';

const exportRows = (_request, response) => response.end('{"id":1}\n{"id":2}\n');

await withServer(exportRows, async url => {
  for await (const row of lines(createApi(url).export)) console.log(row);
});
