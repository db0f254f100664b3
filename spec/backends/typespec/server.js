// TypeSpec writes only the document, so the replies are ours.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const FEEDING = 'event: fed\ndata: {"grams":80}\n\nevent: left\ndata: {"reason":"full"}\n\ndata: [DONE]\n\n';

createServer(async (request, response) => {
  const { method, url, headers } = request;
  const answer = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
  if (url === '/openapi.yaml') {
    return answer('application/yaml', readFileSync('generated/typespec-document/openapi.yaml'));
  }
  if (url.endsWith('/photo')) return answer('image/png', Buffer.from([137, 80, 0, 13, 10, 255]));
  if (url.endsWith('/feeding')) return answer('text/event-stream', FEEDING);
  const stored = { name: 'Bo', kind: 'dog', ...(headers['x-drift'] ? { lives: 9 } : { tricks: { sit: 'well' } }) };
  const pet = method === 'POST' ? { lives: 9, ...(await json(request)) } : stored;
  answer('application/json', JSON.stringify({ ...pet, id: 1 }));
}).listen(process.argv[2], '127.0.0.1');
