import {
  APIFactory,
  bearer,
  camelCase,
  createApi,
  events,
  HTTPError,
  lines,
  paginate,
  resources,
  routes,
  verbs,
  whitelist,
  type ApiNode,
  type Endpoints,
  type Plugin,
  type Result,
} from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';
import axios, { type AxiosRequestConfig } from 'axios';
import got from 'got';
import nodeFetch, { type Response as NodeResponse } from 'node-fetch';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from './exactly.js';

export interface User {
  name: string;
}

export const api = createApi('http://h', { fetch: undiciTransport(), cache: 'no-store' });
export const others = [api({ fetch }), api({ fetch: nodeFetch }), api({ fetch: (url, init) => fetch(url, init) })];

// Any path compiles, and its result is unknown.
typeOf(await api.any[7].path('a', 1, { query: { a: 1 } })).is<unknown>();
typeOf(await api.name.length.call.apply.get.post._POST).is<unknown>();
typeOf(
  api
    .users(1)
    ._QUERY({ a: 1 })
    ._POST._USE(whitelist([]), bearer({ token: 'a' })),
).is<ApiNode>();
typeOf(api.__url).is<string>();
typeOf(createApi(() => 'http://h').a.__url).is<Promise<string>>();

export const widened: ApiNode[] = [api.me._AS<User>(), api._USE(camelCase()), api._AS('text')];

// Narrowing.
typeOf(await api.me._AS<User>()._QUERY({ a: 1 })).is<User>();
typeOf(await api.me._AS<User>().child).is<unknown>();
typeOf(await api.me.get<User>()).is<User>();
typeOf(await api.me.post<User>({ a: 1 })).is<User>();
typeOf(await api._AS('result').me.get<User>()).is<Result<User>>();
typeOf(await api._AS('bytes').child).is<Uint8Array<ArrayBuffer>>();
typeOf(await api._AS('response')).is<Response>();
typeOf(await api._AS(z.object({ id: z.string().transform(Number) }))).is<{ id: number }>();
typeOf(await api._AS(v.array(v.string()))).is<string[]>();
typeOf(await api._AS(z.string())(1)).is<unknown>();
typeOf(
  await api._AS<User>()._CHAIN(
    user => Promise.resolve(user.name),
    name => name.length,
  ).child,
).is<number>();
typeOf(await api._CHAIN(String)._AS(z.number())).is<string>();
export const edited = api._EDIT<{ tags: string[] }>(options => options.json.tags.push('x'));
export const status = api.catch(error => (error instanceof HTTPError ? error.status : 0));
export const caught = api.then(undefined, (error: Error) => error.message);

// By hand.
export type Api = Endpoints<{
  'GET /users': { query: { role?: string }; result: User[] };
  'GET /users/{id}': { result: User };
  'POST /users': { json: User; result: User };
  'DELETE /users/{id}': { result: undefined };
  'GET /config-vars': { result: { a_b: 1; point_x_y: 2; a_b_cd: 3; line_1: 4; _id: 5; c_d: 6; cD: 7 } };
}>;
export const byHand = createApi<Api>('http://h');
typeOf(await byHand.users).is<User[]>();
typeOf(await byHand.users.get({ role: 'a' })).is<User[]>();
typeOf(await byHand.users('a')).is<User>();
typeOf(await byHand.users.post({ name: 'a' })).is<User>();
typeOf(await byHand.users(1).delete()).is<undefined>();
typeOf(await byHand._USE(camelCase({ path: 'kebab' })).configVars).is<{
  aB: 1;
  point_x_y: 2;
  aBCd: 3;
  line_1: 4;
  _id: 5;
  c_d: 6;
  cD: 7;
}>();

// APIFactory takes its options and result from the function.
export const fetched = APIFactory(fetch)('http://h', { cache: 'no-store' });
typeOf(await fetched.users.get._POST({ json: 1, mode: 'cors' })).is<Response>();
typeOf(
  await fetched
    ._USE(verbs())
    .users.post({ a: 1 })
    ._CHAIN(response => response.status),
).is<number>();
typeOf(await APIFactory(nodeFetch)('http://h', { compress: false })).is<NodeResponse>();
typeOf(
  await APIFactory((options: { uri: string; json?: boolean }) => Promise.resolve([options.uri]))({
    uri: 'http://h',
    json: true,
  }).a,
).is<string[]>();
typeOf(await APIFactory(axios)({ url: 'http://h', timeout: 5 }).a({ data: 1 })).is<unknown>();
typeOf(
  await APIFactory((url: string, config: AxiosRequestConfig) => axios(url, config))('http://h', {
    timeout: 5,
  }).a._CHAIN(response => response.status),
).is<number>();
typeOf(
  await APIFactory(got)('http://h', { responseType: 'json' })
    ._AS<{ body: User }>()
    ._CHAIN(response => response.body),
).is<User>();

// Plugin methods, the later one winning.
const first = { methods: { ping: () => 1 } } satisfies Plugin;
typeOf(api._USE(first).a.ping()).is<number>();
typeOf(api._USE(first, { methods: { ping: (node, id: number) => node(id).__path } }).a.ping(1)).is<string>();
typeOf(await api._USE((request, next) => next(request), verbs({ create: 'post' })).a.create<User>({})).is<User>();
export const routed = api.users._USE(routes({ edit: 'POST edit/{id}' }));
typeOf(await routed.edit<User>({ id: 1, sort: 'asc' }, { name: 'a' })).is<User>();
export const all = resources({ default: { host: 'http://h' }, users: { routing: { ban: 'POST {id}/ban' } } });
typeOf(await all.users.ban({ id: 1 })).is<unknown>();
typeOf(await all.other.get<User>({ id: 1 })).is<User>();

// Items follow from the node.
const feed = api.feed._AS<{ data: User[]; cursor?: string }>();
for await (const user of paginate(feed, {
  items: body => body.data,
  next: ({ body, node }) => body.cursor && node._QUERY({ cursor: body.cursor }),
})) {
  typeOf(user).is<User>();
}
for await (const item of paginate(api.list)) typeOf(item).is<unknown>();
for await (const user of lines(api.export._AS<User>())) typeOf(user).is<User>();
for await (const { data } of events(api.feed._AS<User>())) typeOf(data).is<string>();
for await (const { data } of events(api.feed._AS(z.number()))) typeOf(data).is<number>();
