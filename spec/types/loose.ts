// Compiled with no strict option.
import { createApi } from 'awaitpoint';
import type { paths } from './generated/shop.js';

const shop = createApi<paths>('');

export const name: string = (await shop.users.get({ role: 'admin' }))[0].first_name;
await shop.users._QUERY({ per_page: 1 });
await shop.users({ query: { role: 'admin' } });
await shop.search.get({ q: 'a' });
await shop.users.post({ first_name: 'a' });
await shop.users(1).delete();
await shop.login._POST({ form: { user: 'a' } });
await createApi('').users(1).post({ a: 1 });
// @ts-expect-error a wrong key is still refused
await shop.users.get({ rol: 'admin' });
