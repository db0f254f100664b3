// A practice backend for the guide and the recipes. Run by itself, it listens on port 3000.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export function shopBackend() {
  const orders = ['a1', 'b2', 'c3'].map((sku, index) => ({ id: index + 1, sku }));

  function answer({ method, url, headers }, body) {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (pathname === '/login') return JSON.parse(body).password === 'secret' ? [200, { token: 'a-token' }] : [401, {}];
    if (headers.authorization !== 'Bearer a-token') return [401, { message: 'Sign in first' }];
    if (pathname !== '/orders/') return [404, {}];
    const page = Number(searchParams.get('page') ?? 1);
    if (method === 'GET') return [200, orders.slice(page * 2 - 2, page * 2)];
    const sku = new URLSearchParams(body).get('sku');
    return sku
      ? [201, orders[orders.push({ id: orders.length + 1, sku }) - 1]]
      : [422, { errors: { sku: 'Give a sku' } }];
  }

  return async (request, response) => {
    if (request.url === '/openapi.yaml') return response.end(readFileSync(new URL('../shop.yaml', import.meta.url)));
    const [status, body] = answer(request, await text(request));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) createServer(shopBackend()).listen(3000, '127.0.0.1');
