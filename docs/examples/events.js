// Server-sent events, resumed each time that the server hangs up.
import { createApi, events } from 'awaitpoint';
import { withServer } from './with-server.js';

function oneTickAConnection(request, response) {
  const id = Number(request.headers['last-event-id'] ?? 0) + 1;
  response.writeHead(200, { 'content-type': 'text/event-stream' }).end(`retry: 50\nid: ${id}\ndata: tick ${id}\n\n`);
}

await withServer(oneTickAConnection, async url => {
  for await (const { id, data } of events(createApi(url).ticks, { reconnect: true })) {
    console.log(data);
    if (id === '3') break;
  }
});
