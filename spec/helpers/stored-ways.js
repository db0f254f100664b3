// The queries that version-1.json holds. Its keys have the base, so these answer from memory and not on a port.

const BASE = 'http://127.0.0.1:1';

export const STORED_WAYS = {
  offset: { settings: { offset: 'at', more: 'next' }, last: 'GET /rows?key=s3cret&at=4' },
  cursor: { settings: { cursor: { from: 'next', to: 'at' } }, last: 'GET /rows?key=s3cret&at=4' },
  link: { settings: {}, last: 'GET /rows?at=4&key=s3cret' },
  next: {
    settings: {
      next: ({ body, node }) => body.next && node.post({ at: body.next }, { headers: { 'x-at': body.next } }),
    },
    last: 'POST /rows?key=s3cret {"at":4} 4',
  },
};

export function storedWay(createApi, name) {
  const requests = [];
  async function fetch(url, { method, body, headers }) {
    requests.push([method, url.slice(BASE.length), body, new Headers(headers).get('x-at')].filter(Boolean).join(' '));
    const at = Number(new URL(url).searchParams.get('at') ?? JSON.parse(body ?? '{}').at ?? 0);
    const next = at < 4 ? at + 2 : null;
    const link = next ? { link: `<?key=s3cret&at=${next}>; rel=next` } : {};
    return Response.json({ rows: [1, 2, 3, 4, 5].slice(at, at + 2), next }, { headers: link });
  }
  const node = createApi(BASE, { fetch, query: { key: 's3cret' } }).rows;
  return { node, settings: { items: 'rows', ...STORED_WAYS[name].settings }, requests };
}
