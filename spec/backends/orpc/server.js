import { createServer } from 'node:http';
import { OpenAPIGenerator } from '@orpc/openapi';
import { OpenAPIHandler } from '@orpc/openapi/node';
import { eventIterator, os } from '@orpc/server';
import { ZodToJsonSchemaConverter } from '@orpc/zod/zod4';
import { z } from 'zod';

const Job = z.object({ id: z.int(), name: z.string().min(1), at: z.iso.datetime(), tries: z.int().default(3) });
const job = id => ({ id, name: 'Build', at: new Date(0).toISOString(), tries: 3 });
const byId = z.object({ id: z.coerce.number().int() });

const router = {
  find: os
    .route({ method: 'GET', path: '/jobs/{id}' })
    .input(byId)
    .output(Job)
    .handler(({ input }) => job(input.id)),
  create: os
    .route({ method: 'POST', path: '/jobs' })
    .errors({ CONFLICT: { data: z.object({ name: z.string() }) } })
    .input(Job.omit({ id: true }))
    .output(Job)
    .handler(({ input, errors }) => {
      if (input.name === 'Build') throw errors.CONFLICT({ data: { name: input.name } });
      return { ...input, id: 2 };
    }),
  watch: os
    .route({ method: 'GET', path: '/jobs/{id}/progress' })
    .input(byId)
    .output(eventIterator(z.object({ percent: z.int() }), z.object({ seconds: z.number() })))
    .handler(async function* () {
      yield* [{ percent: 50 }, { percent: 100 }];
      return { seconds: 1.5 };
    }),
};

const generator = new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] });
const document = await generator.generate(router, { info: { title: 'Jobs', version: '1' } });
const handler = new OpenAPIHandler(router);

createServer((request, response) => {
  const own =
    request.url === '/openapi.json' ? document : request.headers['x-drift'] && { ...job(1), at: '2026-01-02T03:04:05' };
  if (own) response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(own));
  else void handler.handle(request, response);
}).listen(process.argv[2], '127.0.0.1');
