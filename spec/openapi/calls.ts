// Each call is sent by wire.spec.ts, and compiled by the type tests.
import type * as exactly from '../types/cases/exactly.js';
import { createClient as withSegments } from './version-1-segments.js';
import { createClient, type components, type operations } from './version-1.js';

declare const typeOf: typeof exactly.typeOf;

const api = createClient();
const FORM = 'application/x-www-form-urlencoded';

/** A node, and its method, path, content type and body. */
export const CALLS = [
  [api.users.post({ name: 'a', password: 'b' }), 'POST /users application/json {"name":"a","password":"b"}'],
  [api.merge.patch({ x: 1 }), 'PATCH /merge application/merge-patch+json {"x":1}'],
  [api.merge.patch({ x: 1 }, { headers: { 'content-type': 'a/b+json' } }), 'PATCH /merge a/b+json {"x":1}'],
  [
    api.either.patch([], { headers: { 'Content-Type': 'application/json-patch+json' } }),
    'PATCH /either application/json-patch+json []',
  ],
  [
    api.form.post({ tags: ['a', 'b'], ids: ['1', '2'], at: { x: 1 }, meta: { x: 1 } }),
    `POST /form ${FORM} tags=a&tags=b&ids=1,2&at%5Bx%5D=1&meta=%7B%22x%22%3A1%7D`,
  ],
  [api.form._POST({ form: { ids: ['1', '2'] }, queryStyle: 'repeat' }), `POST /form ${FORM} ids=1&ids=2`],
  [api.note.put('# a\n'), 'PUT /note text/markdown # a\n'],
  [api.image.put(new Uint8Array([1, 2])), 'PUT /image image/png 1,2'],
  [api.search.get({ repeat: ['a', 'b'], comma: ['a,', 'b'] }), 'GET /search?repeat=a&repeat=b&comma=a%2C,b'],
  [api.search.get({ space: ['a', 'b'], pipe: ['a', 'b'] }), 'GET /search?space=a%20b&pipe=a%7Cb'],
  [api.search.get({ deep: { x: 1 }, spread: { y: 2 }, pairs: { x: 3 } }), 'GET /search?deep%5Bx%5D=1&y=2&pairs=x,3'],
  [api.search.get({ filter: { x: 1 }, link: 'a/b&c' }), 'GET /search?filter=%7B%22x%22%3A1%7D&link=a/b%26c'],
  [api.search.get({ comma: ['a', 'b'] }, { queryStyle: 'repeat' }), 'GET /search?comma=a&comma=b'],
  [api.sites, 'GET /sites/'],
  [api.sites('a'), 'GET /sites/a/'],
  [api.sites.all, 'GET /sites/all'],
  [api.sites({ trailingSlash: false }), 'GET /sites'],
  [api.both, 'GET /both'],
  [api._PATH('both/'), 'GET /both/'],
  [api.chat.post(), 'POST /chat?beta=true'],
  [api.bucket, 'GET /bucket'],
  [api.bucket.get({ acl: '' }), 'GET /bucket?acl='],
  [api.Calls, 'GET /Calls.json'],
  [api['Calls.json'], 'GET /Calls.json'],
  [api.Calls('a.json'), 'GET /Calls/a.json.json'],
  [api._PATH('Calls/{Sid}.json', { Sid: 'a' }), 'GET /Calls/a.json'],
  [api.Calls({ extension: 'xml' }), 'GET /Calls.xml'],
  [api.feed, 'GET /feed'],
  [api['feed.json'], 'GET /feed.json'],
  [api.files('a/b c?'), 'GET /files/a/b%20c%3F'],
  [api._PATH('v1/{name}:cancel', { name: 'projects/a' }).post(), 'POST /v1/projects/a:cancel'],
  [api.map(1), 'GET /map/;at=1'],
] as const;

type Schemas = components['schemas'];

export async function onlyCompiled(pet: Schemas['Pet']) {
  await Promise.resolve<readonly (readonly [Promise<unknown>, string])[]>(CALLS);
  const user = await api.users.post({ name: 'a', password: 'b' });
  if (typeof user !== 'string') {
    typeOf(user).is<{ readonly id: number; name: string; role: 'member' | 'admin'; note?: string | null }>();
  }
  await api.upload.post({ title: 'a', file: new Blob() });
  // @ts-expect-error a writeOnly field is still required
  await api.users.post({ name: 'a' });
  // @ts-expect-error it needs a content type
  await api.either.patch({ x: 1 });

  // @ts-expect-error it needs a header
  await api.private;
  await api._HEADERS({ 'x-tenant': 'a' }).private;
  await api.private({ headers: { 'X-Tenant': () => 'a' } });
  await api.private.get(null, { headers: new Headers() });
  await createClient(undefined, { headers: { 'x-tenant': 'a' } }).private;

  typeOf(await withSegments('http://h').Calls('CA1')).is<number>();
  // @ts-expect-error the module lists no such segment
  await withSegments('http://h').Call;

  if (pet.kind === 'cat') typeOf(pet.lives).is<number>();
  else typeOf([pet.kind, pet.barks] as const).is<readonly ['Dog', true]>();
  typeOf<Schemas['Json']>(['a', [null]]);
  typeOf<Schemas['Pair']>(['a', 1]).is<[string, number]>();
  typeOf<Schemas['Free']>({}).is<{ [key: string]: unknown }>();
  typeOf<Schemas['Counts']>({}).is<{ [key: string]: number }>();
  typeOf<keyof operations['createUser']['responses']>(201).is<201>();
}
