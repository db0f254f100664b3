import { openapi } from '@elysiajs/openapi';
import { serve } from '@hono/node-server';
import { Elysia, t } from 'elysia';

const Folder = t.Recursive(Self => t.Object({ name: t.String(), children: t.Array(Self) }));
const Note = t.Object({
  id: t.Integer(),
  title: t.String({ minLength: 1 }),
  state: t.UnionEnum(['open', 'done']),
  owner: t.Nullable(t.String()),
});
const note = (id, title = 'First') => ({ id, title, state: 'open', owner: null });
const params = t.Object({ id: t.Integer() });

const app = new Elysia()
  .use(openapi())
  .model({ Note })
  .get('/folders', () => ({ name: 'root', children: [{ name: 'a', children: [] }] }), { response: Folder })
  .post('/notes', ({ body, status }) => status(201, note(2, body.title)), {
    body: t.Object({ title: t.String({ minLength: 1 }), pinned: t.Boolean({ default: false }) }),
    response: { 201: 'Note' },
  })
  .get(
    '/notes/:id',
    ({ params, headers }) => (headers['x-drift'] ? Response.json({ ...note(1), state: 1 }) : note(params.id)),
    {
      params,
      response: 'Note',
    },
  )
  .delete('/notes/:id', ({ status }) => status(204), { params, response: { 204: t.Void() } });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv[2]) });
