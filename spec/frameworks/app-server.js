// The API that the DOM and React Native checks call. It is a plain function, so that it also runs inside Hermes.

const json = (body, status = 200, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(body),
});

/** Gives nothing for a request that is to hang. */
export function answer({ method, url, headers, body }) {
  const [path, query] = url.split('?');
  if (method === 'OPTIONS') return json({});
  if (path === '/hang') return undefined;
  if (path === '/invalid') return json({ message: 'naïve 😀' }, 422);
  if (path === '/v1/pages') {
    return query ? json([2], 200, { link: '<last>; rel="next"' }) : json([1], 200, { link: '<?page=2>; rel="next"' });
  }
  if (path === '/v1/last') return json([3]);
  if (path === '/events') return { status: 200, headers: { 'content-type': 'text/event-stream' }, body: 'data: é\n\n' };
  return json({ method, url, type: headers['content-type'], body });
}
