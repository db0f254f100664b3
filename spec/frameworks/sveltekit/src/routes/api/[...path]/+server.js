import { json } from '@sveltejs/kit';

let count = 0;

export function GET({ params: { path } }) {
  if (path === 'empty') return new Response(null, { status: 204 });
  return json({ path, count: ++count }, { status: path === 'missing' ? 404 : 200 });
}
