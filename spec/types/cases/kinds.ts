import { createReadStream } from 'node:fs';
import { createApi, events, queryOptions } from 'awaitpoint';
import dayjs from 'dayjs';
import PackageFormData from 'form-data';
import type { paths } from '../generated/kinds.js';
import type { components, paths as Shop } from '../generated/shop.js';
import { typeOf } from './exactly.js';

const [api, shop, open] = [createApi<paths>(''), createApi<Shop>(''), createApi('')];

// JSON beside events.
typeOf(await api.chat.post()).is<{ text: string }>();
for await (const { data } of events(api.chat.post()._AS('json'))) typeOf(data).is<{ delta: string }>();

// Files, and bodies under a content type.
await api.photos._POST({ form: { file: [new Blob(), Buffer.from('a'), createReadStream('a')] } });
await api.photos._POST({ form: { file: new Blob() } });
await api.photos.post(new PackageFormData());
await api.notes.put('a', { headers: { 'content-type': 'text/plain' } });
await open.post(new PackageFormData());
await open._POST({ body: new PackageFormData() });

// Values with a toJSON.
declare const id: { toJSON(): string };
await api.sites.get({ since: dayjs() });
await open.users(id).get(null, { queryStyle: 'pipe' });
await open._PATH('{id}', { id });
// @ts-expect-error a Date is no id
await open.users(new Date());
// @ts-expect-error nor is a node
await open.users(open.me);

// An extension.
typeOf(await createApi<paths>('', { extension: 'json' }).Calls).is<number>();
typeOf(await api({ extension: 'json' }).Calls(id)).is<boolean>();
typeOf(await api['Calls.json']).is<number>();
// @ts-expect-error it needs the option
await api.Calls;

// A query that the method does not take, and undefined for what is required.
await api.sites.get().delete();
let sites = api.sites.get({ name: 'a' });
await sites;
sites = api.sites.get();
await sites;
// @ts-expect-error DELETE takes no query
await api.sites.get({ name: 'a' }).delete();
// @ts-expect-error DELETE takes no query
await api.sites._QUERY({ name: 'a' }).delete();
// @ts-expect-error q is required
await shop.search.get({ q: undefined });
// @ts-expect-error the body is required
await shop.users._POST({ json: undefined });
// @ts-expect-error the body is required
await shop.users.post(undefined);

// What explains a wrong call changes nothing for a right one.
type NewUser = Parameters<typeof shop.users.post>[0];
export const createUser = <User extends NewUser>(user: User) => shop.users.post(user);
typeOf<NewUser['first_name']>('').is<string>();
const { post } = shop.users;
await post({ first_name: 'a' });

typeOf(await queryOptions(shop.users(1)).queryFn()).is<components['schemas']['User']>();
await open({
  timeout: { idle: 1 },
  fetch: 'global',
  proxy: 'env',
  tls: { ca: '' },
  retry: { when: error => error.name === 'a', delay: attempt => attempt },
});

const service = { create: shop.users.post };
await service.create({ first_name: 'a' });

// A declaration file can name all of these.
export const named = api.sites.get({ name: 'a' });
export const options = queryOptions(named);
export const { get, _QUERY, _HEADERS } = api.sites;
