import { camelCase, createApi, events, lines, paginate, send, verbs, type AnyNode } from 'awaitpoint';
import type { components, paths } from '../generated/shop.js';
import { typeOf } from './exactly.js';

type User = components['schemas']['User'];
type Order = components['schemas']['Order'];

export const shop = createApi<paths>('http://h');

// Each path has its own type.
typeOf(await shop.users).is<User[]>();
typeOf(await shop.users(1)).is<User>();
typeOf(await shop.users[1]).is<User>();
typeOf(await shop('users', 1n)).is<User>();
typeOf(await shop.users.me).is<boolean>();
typeOf(await shop.users('me')).is<boolean>();
typeOf(await shop.users(1, { timeout: 5 }).past_orders).is<Order[] | undefined>();
typeOf(await shop.users(1).delete()).is<undefined>();
typeOf(await shop.u(1)).is<number>();
typeOf(await shop.u(1)._POST).is<boolean>();
typeOf(await shop.u(1)._METHOD('post')).is<boolean>();
typeOf(await shop.u(1)({ method: 'POST' })).is<boolean>();
typeOf(await shop.u(1, { method: 'POST' })).is<boolean>();
typeOf((await shop.tree).child?.child?.leaf_size).is<number | undefined>();
typeOf(await shop.users(1).__root.users).is<User[]>();
typeOf(await shop.users._URL('/x').any).is<unknown>();

// _PATH reaches what dots cannot.
typeOf(await shop._PATH('book/{id}.json', { id: 1, lang: 'en' })).is<boolean>();
typeOf(await shop.grid._PATH('/{x},{y}', { x: 1, y: 2 })).is<number>();
typeOf(await shop._PATH('/search', { q: 'a' })).is<number>();
typeOf(await shop._PATH('users').post({ first_name: 'a' })).is<User>();

// Segments with the names of verbs and of a function's properties.
typeOf(await shop.files.get).is<number>();
typeOf(await shop.files.get()).is<boolean>();
typeOf(await shop.files.get.get()).is<number>();
typeOf(await shop.files.delete._POST).is<number>();
typeOf(await shop.files.name).is<string>();
typeOf(await shop.files.length).is<number>();
typeOf(await shop.files('then')).is<number>();

// Bodies and replies that are not JSON.
typeOf(await shop.login._POST({ form: { user: 'a' } })).is<string>();
typeOf(await shop.login.post(new URLSearchParams())).is<string>();
typeOf(await shop.files._POST({ form: { file: new Blob() } })).is<Uint8Array<ArrayBuffer>>();
typeOf(await shop.files.post(new FormData())).is<Uint8Array<ArrayBuffer>>();

// A request described in steps.
export const create = shop.users._POST;
export const search = shop.search.get();
typeOf(await create({ json: { first_name: 'a' } })).is<User>();
typeOf(await shop.users({ json: { first_name: 'a' } })._POST).is<User>();
typeOf(await shop.users.post()._HEADERS({ a: '1' })({ json: { first_name: 'a' } })).is<User>();
typeOf(await search._QUERY({ q: 'a' })).is<number>();
typeOf(await search({ query: { q: 'a' } })).is<number>();
typeOf(await shop._QUERY({ q: 'a' }).search).is<number>();
typeOf(await shop.search.get({ q: 'a' })).is<number>();
typeOf(await shop.search.get<Date>({ q: 'a' })).is<Date>();
declare const filter: { role?: 'admin' };
typeOf(await shop.users.get(filter, { query: { per_page: undefined } })).is<User[]>();

// A result narrows by status.
const result = await shop.users(1)._AS('result');
if (result.ok) typeOf(result.body).is<User>();
if (result.status === 200) typeOf(result.body).is<User>();
if (result.status === 404) typeOf(result.body).is<components['schemas']['Problem']>();
if (result.status === 503) typeOf(result.body).is<string>();
if (result.status === 401) typeOf(result.body).is<unknown>();
typeOf(await shop._AS('text').users).is<string>();
typeOf(await shop.users._AS('json')).is<User[]>();
typeOf(await shop._AS<Date>().users).is<User[]>();

// A node is a value like any other.
export const names = shop.users._CHAIN(users => users.map(user => user.first_name));
export const named = shop.files.get;
export const verb = shop.users.post;
export const promised: Promise<User> = shop.users(1);
export const anyNode: AnyNode = shop.users(1);
const totalOf = async (orders: PromiseLike<Order[] | undefined>) => (await orders)?.length;
typeOf(await totalOf(shop.users(1).past_orders)).is<number | undefined>();
typeOf(await Promise.all([shop.users(1), names])).is<[User, string[]]>();
typeOf(send(names)).is<Promise<string[]>>();

let filtered = shop.users;
filtered = filtered._QUERY({ role: 'admin' });
export const sameNode: typeof filtered = shop('users');
export const mixed = [filtered, shop.users(1), create];

// Plugins.
export const camel = shop._USE(camelCase(), verbs({ create: 'post' }));
const created = await camel.users.create({ firstName: 'a' });
typeOf(created).is<{ id: number; firstName: string; userMeta?: { line_1?: string; zipCode?: string } }>();
typeOf((await camel.users.get({ perPage: 1 }))[0].firstName).is<string>();
typeOf(await camel.users(1).pastOrders).is<Order[] | undefined>();
typeOf((await camel.tree).child?.child?.leafSize).is<number | undefined>();
typeOf((await shop._USE(camelCase({ exclude: ['userMeta'] })).users(1)).userMeta).is<User['user_meta']>();
export const extended = shop._USE({
  at: '/users/{user}',
  methods: { link: (node, text: string) => [text, node.__url] },
});
typeOf(extended.users(1).link('a')).is<string[]>();

// Items follow from the node.
for await (const user of paginate(shop.users)) typeOf(user).is<User>();
for await (const order of paginate(shop.users(1).past_orders)) typeOf(order).is<Order>();
for await (const order of lines(shop.feed._CHAIN(String))) typeOf(order).is<Order>();
for await (const { data } of events(shop.feed)) typeOf(data).is<string>();
for await (const { data } of events(shop.feed._AS('json'))) typeOf(data).is<Order>();
