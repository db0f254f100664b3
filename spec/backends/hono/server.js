import { serve } from '@hono/node-server';
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi';

const Cat = z.object({ kind: z.literal('cat'), lives: z.int() }).openapi('Cat');
const Dog = z.object({ kind: z.literal('dog'), bark: z.string() }).openapi('Dog');
const Owner = z.object({ name: z.string(), site: z.url().optional() }).openapi('Owner');
const Home = z
  .object({
    pet: z.discriminatedUnion('kind', [Cat, Dog]).nullable(),
    floor: z.union([z.string(), z.int()]).nullable(),
    owner: Owner.nullable(),
    phone: z.string().regex(new RegExp('^\\d{3}\\-\\d{4}$')).default('555-0100'),
  })
  .openapi('Home');

const json = schema => ({ description: '', content: { 'application/json': { schema } } });
const HOMES = [
  { pet: null, floor: null, owner: null, phone: '555-0100' },
  {
    pet: { kind: 'dog', bark: 'woof' },
    floor: 2,
    owner: { name: 'Ada', site: 'http://localhost:3000/' },
    phone: '555-0101',
  },
];
const DRIFTED = { ...HOMES[0], pet: { kind: 'fish' }, phone: '5' };

const params = z.object({ id: z.coerce.number().int() });
const app = new OpenAPIHono()
  .openapi(
    createRoute({ method: 'get', path: '/homes/{id}', request: { params }, responses: { 200: json(Home) } }),
    c => c.json(c.req.header('x-drift') ? DRIFTED : HOMES[c.req.valid('param').id]),
  )
  .openapi(
    createRoute({ method: 'post', path: '/homes', request: { body: json(Home) }, responses: { 201: json(Home) } }),
    c => c.json(c.req.valid('json'), 201),
  );
const info = { title: 'Homes', version: '1' };
app.doc('/3.0', { openapi: '3.0.0', info });
app.doc31('/3.1', { openapi: '3.1.0', info });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.argv[2]) });
