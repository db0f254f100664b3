import { createApi } from 'awaitpoint';
import type { components, paths } from '../generated/shop.js';
import { typeOf } from './exactly.js';

// The compiler goes over a verb's overloads twice, and strictly at first. Each right body must get the right one.

type User = components['schemas']['User'];

const shop = createApi<paths>('http://h');
const open = createApi('http://h');

declare const parsed: ReturnType<typeof JSON.parse>;
declare const narrower: { first_name: string };
declare const wider: { first_name: string; note: number };
declare const options: { timeout: number };

typeOf(await shop.users.post(parsed)).is<User>();
typeOf(await shop.users.post(parsed, parsed)).is<User>();
typeOf(await shop.users.post({ first_name: parsed })).is<User>();
typeOf(await shop.users.post(narrower)).is<User>();
typeOf(await shop.users.post(wider, options)).is<User>();
typeOf(await shop.users.post({ ...narrower }, options)).is<User>();
typeOf(await shop.users.post(narrower, { headers: { 'content-type': 'application/json' } })).is<User>();
typeOf(await shop.users.post<Date>(narrower)).is<Date>();
typeOf(await shop.users.post<Date>(parsed)).is<Date>();

typeOf(await open.users.post(parsed)).is<unknown>();
typeOf(await open.users.post(parsed, parsed)).is<unknown>();
typeOf(await open.users.post(narrower, options)).is<unknown>();
typeOf(await open.users.post(undefined, options)).is<unknown>();
typeOf(await open.users.post<Date>(narrower, options)).is<Date>();
typeOf(await open.users.post<Date>(null, parsed)).is<Date>();

const { post } = shop.users;
typeOf(await post({ first_name: 'a' })).is<User>();
typeOf(await { post }.post(narrower)).is<User>();
