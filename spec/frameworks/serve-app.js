import { text } from 'node:stream/consumers';
import { withServer } from '../../docs/examples/with-server.js';
import { answer } from './app-server.js';

const OPEN = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-allow-methods': '*',
};

export const withAppServer = use =>
  withServer(async (request, response) => {
    const { method, url, headers } = request;
    const reply = answer({ method, url, headers, body: await text(request) });
    if (reply) response.writeHead(reply.status, { ...OPEN, ...reply.headers }).end(reply.body);
  }, use);
