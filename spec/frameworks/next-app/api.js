import { createApi } from 'awaitpoint';

export const api = createApi(process.env.API_URL);

export const fresh = api.stock({ cache: 'no-store' });
export const cached = api.prices({ cache: 'force-cache' });
export const revalidated = api.news({ init: { next: { revalidate: 1 } } });
